/** Unpacks a study file and checks its plans off the application's thread. */
import { answerJob } from '../one-off-worker.ts';
import { readStudyFile } from './read.ts';

await answerJob(readStudyFile);
