/** Both ends of a thread that does one job, so that the application answers meanwhile. */
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { isUsersToMend, UserError } from './user-error.ts';

/** An error loses its class between threads, so one that is the user's to mend comes as text. */
type Report<Reply> = { readonly reply: Reply } | { readonly refusal: string };

/** A `detached` thread does not keep the process alive: an answer that no window awaits must not hold up a quit. */
export async function askWorker<Reply>(
  script: string,
  job: unknown,
  { detached = true } = {},
): Promise<Reply> {
  const worker = new Worker(script, { workerData: job });
  const { promise, resolve, reject } = Promise.withResolvers<Report<Reply>>();
  worker.once('message', resolve).once('error', reject);
  if (detached) worker.unref();
  const report = await promise;
  if ('refusal' in report) throw new UserError(report.refusal);
  return report.reply;
}

export async function answerJob(work: (job: never) => unknown): Promise<void> {
  try {
    parentPort?.postMessage({ reply: await work(workerData as never) });
  } catch (error) {
    if (!isUsersToMend(error)) throw error;
    parentPort?.postMessage({ refusal: error.message });
  }
}
