/** Both ends of a thread that does one job, so that the application answers meanwhile. */
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { isUsersToMend, UserError } from './user-error.ts';

/** An error loses its class between threads, so one that is the user's to mend comes as text. */
type Report<Reply> = { readonly reply: Reply } | { readonly refusal: string };

export async function askWorker<Reply>(script: string, job: unknown): Promise<Reply> {
  const worker = new Worker(script, { workerData: job });
  const { promise, resolve, reject } = Promise.withResolvers<Report<Reply>>();
  // An answer that no window is left to receive must not hold up a quit.
  worker.once('message', resolve).once('error', reject).unref();
  const report = await promise;
  if ('refusal' in report) throw new UserError(report.refusal);
  return report.reply;
}

export function answerJob(work: (job: never) => unknown): void {
  try {
    parentPort?.postMessage({ reply: work(workerData as never) });
  } catch (error) {
    if (!isUsersToMend(error)) throw error;
    parentPort?.postMessage({ refusal: error.message });
  }
}
