/** Imports off the application's thread, so that a large workbook does not freeze it. */
import { parentPort, workerData } from 'node:worker_threads';
import { messageOf } from '../../../solver/core/problems.ts';
import { isUsersToMend } from '../../user-error.ts';
import { ImportDesk } from '../drafts/desk.ts';
import type { DeskMessage, DeskRequest } from '../drafts/protocol.ts';
import type { SourceFile } from '../sheet.ts';
import { readFiles } from './read.ts';

function serve(): void {
  const send = (message: DeskMessage): void => parentPort?.postMessage(message);
  const desk = new ImportDesk((name, share) => send({ name, share }));
  parentPort?.on('message', ({ method, job }: DeskRequest) => {
    try {
      send({ reply: desk[method](job as never) });
    } catch (error) {
      send({ error: messageOf(error), isUsers: isUsersToMend(error) });
    }
  });
}

// `readFilesInWorker` starts it with files to read, and `ImportThread` with nothing.
if (workerData) parentPort?.postMessage(readFiles(workerData as SourceFile[]));
else serve();
