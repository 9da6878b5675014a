import { generate } from '../../../solver/capacity/generator.ts';
import type { Recipe } from '../../../solver/capacity/generator.ts';
import { capacity } from '../../../solver/capacity/model.ts';
import type { Input } from '../../../solver/core/model.ts';
import { Random } from '../../../solver/core/random.ts';
import type { RunOptions } from '../../../solver/core/result.ts';
import { defaultOptions } from '../../../src-main/runs/run.ts';
import { solveInProcess } from '../measure.ts';
import type { Observed } from '../measure.ts';

export interface CapacityFlags {
  readonly time?: number;
  readonly threads?: number;
  readonly seed: number;
  readonly perClass: number;
  readonly verbose?: boolean;
}

/** `stream` tells the classes apart, so that they do not share their prices. */
export function instancesOf(
  recipe: Recipe,
  stream: number,
  { seed, perClass }: CapacityFlags,
): Input[] {
  return Array.from({ length: perClass }, (_, copy) =>
    generate(new Random(seed, 1000 * stream + copy), recipe),
  );
}

export function withoutAnalysis(input: Input): Input {
  return { ...input, settings: { analysis: 'no' } };
}

export async function runCapacity(
  input: Input,
  flags: CapacityFlags,
  options: Partial<RunOptions> & Pick<RunOptions, 'seconds'>,
): Promise<Observed> {
  const defaults = defaultOptions(capacity);
  const all = {
    ...defaults,
    seed: flags.seed,
    threads: flags.threads ?? defaults.threads,
    ...options,
    seconds: flags.time ?? options.seconds,
  };
  const run = await solveInProcess(input, all, { model: 'capacity', large: true });
  const { method, status, objective, bound, seconds } = run.result;
  if (flags.verbose) {
    console.error(
      `${method}: ${status}, cost ${objective}, bound ${bound}, ${run.proof} s of ${seconds}`,
    );
  }
  return run;
}

export function medianOf<T>(values: readonly T[], term: (value: T) => number): number {
  const sorted = values.map(term).sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}
