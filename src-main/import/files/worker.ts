/** Parses files off the application's thread, so that a large workbook does not freeze it. */
import { parentPort, workerData } from 'node:worker_threads';
import type { SourceFile } from '../sheet.ts';
import { readFiles } from './read.ts';

parentPort?.postMessage(readFiles(workerData as SourceFile[]));
