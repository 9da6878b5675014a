/** What the reports of the models with scenarios have in common. */
import type { Input } from '../../solver/core/model.ts';
import type { Result, RunOptions } from '../../solver/core/result.ts';
import { solve } from '../../solver/core/solve.ts';
import type { SolveOptions } from '../../solver/core/solve.ts';
import { findModel } from '../../solver/registry.ts';
import { defaultOptions } from '../../src-main/runs/run.ts';
import { runtime } from '../support/highs.ts';
import { solveInProcess } from './measure.ts';
import type { Observed } from './measure.ts';

export interface ReportFlags {
  readonly time?: number;
  readonly threads?: number;
  readonly seed: number;
  readonly perClass: number;
  readonly baselineTime: number;
  readonly verbose?: boolean;
}

export type Report = (flags: ReportFlags, dataDir: string) => Promise<string>;

export function withoutAnalysis(input: Input): Input {
  return { ...input, settings: { analysis: 'no' } };
}

/** With `enough`, the run is stopped on reaching that gap. */
export async function runModel(
  model: string,
  input: Input,
  flags: ReportFlags,
  { enough, ...options }: Partial<RunOptions> & { seconds: number; enough?: number },
): Promise<Observed> {
  const defaults = defaultOptions(findModel(model));
  const all = {
    ...defaults,
    seed: flags.seed,
    threads: flags.threads ?? defaults.threads,
    ...options,
    seconds: flags.time ?? options.seconds,
  };
  const run = await solveInProcess(input, all, { model, enough, large: true });
  const { method, status, objective, bound, seconds } = run.result;
  if (flags.verbose) {
    console.error(
      `${method}: ${status}, cost ${objective}, bound ${bound}, ${run.proof} s of ${seconds}`,
    );
  }
  return run;
}

/** On this thread alone, for many short runs and for reports that read a result's tables. */
export function solveHere(
  model: string,
  input: Input,
  options: Omit<SolveOptions, 'runtime'>,
): Promise<Result> {
  return solve(findModel(model), input, { runtime, ...options });
}

export function medianOf<T>(values: readonly T[], term: (value: T) => number): number {
  const sorted = values.map(term).sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

export function inSeconds(time: number): string {
  return `${time.toFixed(2)} s`;
}
