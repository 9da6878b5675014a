import { resolve } from 'node:path';
import type { Input } from '../../solver/core/model.ts';
import type { Result, RunOptions } from '../../solver/core/result.ts';
import { forkSolver } from '../../src-main/hosts/node/spawn-solver.ts';
import { installationAt } from '../../src-main/installation.ts';
import { Run } from '../../src-main/runs/run.ts';
import type { Reference } from './references.ts';

export interface Measurement {
  readonly name: string;
  readonly result: Omit<Result, 'tables'>;
  readonly reference: Reference | undefined;
}

export const spawnSolver = forkSolver(installationAt(resolve(import.meta.dirname, '..', '..')));

/** In the built solver process, exactly as the application solves. */
export async function solveInProcess(input: Input, options: RunOptions): Promise<Result> {
  const { result, failure } = await new Run(spawnSolver, { model: 'packing', input, options })
    .outcome;
  if (failure || !result) throw new Error(failure?.message ?? 'The run gave no result.');
  return result;
}

/** A result that cannot be true if the published values are. */
export function contradiction({ result, reference }: Measurement): string | undefined {
  if ((result.bound ?? -Infinity) > (reference?.objective ?? Infinity)) {
    return `our bound ${result.bound} is above the published plan of ${reference?.objective}`;
  }
  if (
    result.status !== 'partial' &&
    (result.objective ?? Infinity) < (reference?.bound ?? -Infinity)
  ) {
    return `our plan of ${result.objective} is below the published bound ${reference?.bound}`;
  }
  return undefined;
}
