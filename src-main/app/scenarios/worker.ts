/** Makes scenarios off the application's thread, so that a long history does not freeze it. */
import { parentPort, workerData } from 'node:worker_threads';
import { decodeDataset } from '../../store/datasets.ts';
import { previewScenarios } from './preview.ts';
import type { PreviewJob } from './previewer.ts';

const { dataset, settings, asSolve } = workerData as PreviewJob;
parentPort?.postMessage(previewScenarios({ ...decodeDataset(dataset), settings }, asSolve));
