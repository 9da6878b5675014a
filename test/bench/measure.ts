import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { largestOf } from '../../solver/core/arithmetic.ts';
import { gapOf } from '../../solver/core/result.ts';
import type { Input } from '../../solver/core/model.ts';
import type { Result, RunOptions } from '../../solver/core/result.ts';
import { forkSolver } from '../../src-main/hosts/node/spawn-solver.ts';
import { installationAt } from '../../src-main/installation.ts';
import { Run } from '../../src-main/runs/run.ts';
import type { Family } from './families.ts';
import type { Reference } from './references.ts';

export interface Observed {
  readonly result: Omit<Result, 'tables'>;
  /** Seconds to the first checked plan. */
  readonly firstPlan: number;
  /** Seconds until the bound met the plan, or the whole run's if it never did. */
  readonly proof: number;
  /** The solver process's largest resident size seen, if it was watched. */
  readonly megabytes: number;
}

export interface Measurement extends Observed {
  readonly name: string;
  readonly reference: Reference | undefined;
}

const spawnSolver = forkSolver(installationAt(resolve(import.meta.dirname, '..', '..')));

/** In the built solver process, exactly as the application solves. */
export async function solveInProcess(
  input: Input,
  options: RunOptions,
  { enough, large, model = 'packing' }: Pick<Family, 'enough' | 'large'> & { model?: string },
): Promise<Observed> {
  let firstPlan = Infinity;
  let megabytes = 0;
  const run = new Run(spawnSolver, { model, input, options }, ({ progress, result }) => {
    if (result) firstPlan = Math.min(firstPlan, progress.seconds);
    if (enough && (gapOf(progress.objective, progress.bound) ?? 1) <= enough) run.stop();
  });
  const watch = large
    ? setInterval(() => (megabytes = Math.max(megabytes, childMegabytes())), 250)
    : undefined;
  const { result, failure, provedAfter } = await run.outcome;
  clearInterval(watch);
  if (failure || !result) throw new Error(failure?.message ?? 'The run gave no result.');
  // The tables of a few hundred runs would not fit in memory.
  const summary = { ...result, tables: {} };
  const proof = provedAfter ?? result.seconds;
  return { result: summary, firstPlan: Math.min(firstPlan, result.seconds), proof, megabytes };
}

function childMegabytes(): number {
  if (process.platform === 'win32') return 0;
  const lines = execFileSync('ps', ['-A', '-o', 'ppid=,rss='], { encoding: 'utf8' })
    .trim()
    .split('\n');
  const sizes = lines.map((line) => line.trim().split(/\s+/).map(Number));
  return largestOf(sizes, ([parent, kilobytes]) => (parent === process.pid ? kilobytes / 1024 : 0));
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
