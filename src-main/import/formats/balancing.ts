import type { Input } from '../../../solver/core/model.ts';
import type { Tokens } from './tokens.ts';

/** Identical parallel machines: the numbers of jobs and machines, and then each job's time. */
export function readPcmax(tokens: Tokens): Pick<Input, 'tables' | 'settings'> {
  const jobs = tokens.count('the number of jobs');
  const bins = tokens.number('the number of machines');
  const items = Array.from({ length: jobs }, (_, at) => ({
    item: String(at + 1),
    size: tokens.number(`the time of job ${at + 1}`),
  }));
  return { tables: { items }, settings: { bins, objective: 'largest' } };
}
