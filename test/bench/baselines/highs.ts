import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { OVERRUN_SECONDS } from './mip.ts';
import type { Mip, Outcome } from './mip.ts';

export type HighsReport =
  | { readonly kind: 'started' }
  | { readonly kind: 'plan'; readonly objective: number }
  | { readonly kind: 'done'; readonly outcome: Outcome };

/** In a worker, since HiGHS can overrun its limit. One that does, or aborts, keeps its best plan. */
export async function solveInHighs(mip: Mip, seconds: number, relativeGap = 0): Promise<Outcome> {
  const script = join(import.meta.dirname, 'highs-worker.ts');
  const worker = new Worker(script, { workerData: { mip, seconds, relativeGap } });
  const { promise, resolve, reject } = Promise.withResolvers<Outcome>();
  let objective: number | null = null;
  let timer: NodeJS.Timeout | undefined;
  const giveUp = (): void => resolve({ objective, bound: null, proved: false, seconds });

  worker.on('message', (report: HighsReport) => {
    if (report.kind === 'started') timer = setTimeout(giveUp, (seconds + OVERRUN_SECONDS) * 1000);
    else if (report.kind === 'plan') objective = report.objective;
    else resolve(report.outcome);
  });
  worker.on('error', (error: Error) => (error.name === 'HighsAbort' ? giveUp() : reject(error)));
  try {
    return await promise;
  } finally {
    clearTimeout(timer);
    await worker.terminate();
  }
}
