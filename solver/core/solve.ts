import { Budget } from './budget.ts';
import type { Limits } from './budget.ts';
import { RunContext } from './context.ts';
import type { HighsRuntime } from './highs.ts';
import { refereeFor } from './locked-referee.ts';
import type { Input, Model } from './model.ts';
import { Random } from './random.ts';
import type { Progress, Result } from './result.ts';
import type { Finding } from './score.ts';

export interface SolveOptions extends Partial<Limits> {
  readonly runtime: HighsRuntime;
  readonly method?: string;
  readonly seed?: number;
  /** The rows of bins that the plan must have just as they are. */
  readonly locked?: Result['tables'];
  readonly onProgress?: (progress: Progress) => void;
}

/** Solves on the calling thread. The application spreads the same parts over a process's threads. */
export async function solve<Problem, Solution>(
  model: Model<Problem, Solution>,
  input: Input,
  options: SolveOptions,
): Promise<Result> {
  const { runtime, method = model.methods[0].name, seed = 1, seconds = Infinity, work } = options;
  const start = performance.now();
  const elapsed = (): number => (performance.now() - start) / 1000;
  const budget = new Budget({ seconds, work });
  const run = { method, seed, seconds, threads: 1 };
  const referee = refereeFor(model, { input, options: run, locked: options.locked });

  const publish = (finding: Finding<Solution>): void => {
    if (referee.absorb(finding)) options.onProgress?.(referee.progress(elapsed()));
  };
  const resources = { budget, runtime, random: new Random(seed), thread: { index: 0, count: 1 } };
  await referee.method.solve(referee.problem, new RunContext(resources, { publish }));
  return referee.result(elapsed());
}
