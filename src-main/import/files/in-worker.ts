import { Worker } from 'node:worker_threads';
import { messageOf } from '../../../solver/core/problems.ts';
import type { SourceFile } from '../sheet.ts';
import type { ReadFiles } from './read.ts';

/** `readFiles`, on a thread of its own. A file that kills the thread becomes a problem. */
export function readFilesInWorker(
  script: string,
  files: readonly SourceFile[],
): Promise<ReadFiles> {
  return new Promise((resolve) => {
    const worker = new Worker(script, { workerData: files });
    worker.once('message', resolve);
    worker.once('error', (error) => {
      const file = files.map(({ name }) => name).join(', ');
      resolve({
        sheets: [],
        problems: [{ file, cause: `It could not be read: ${messageOf(error)}` }],
      });
    });
  });
}
