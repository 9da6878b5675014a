/** The work that the threads of a run share out. Each task starts cold, so it goes alike on any of them. */
import type { RunContext } from '../../core/context.ts';
import type { Decision } from '../../hedging/problem.ts';
import { QuadraticSolver } from '../../linear/quadratic/solver.ts';
import { withSolver } from '../../linear/solver.ts';
import type { Brief } from '../brief.ts';
import type { Tree } from '../tree/tree.ts';
import { decide } from './blocks.ts';
import type { BlockJob } from './blocks.ts';
import { complete } from './completion.ts';
import type { Completion, CompletionJob } from './completion.ts';
import { findCuts } from './cuts.ts';
import type { Cut, CutJob } from './cuts.ts';

export type Job =
  | { readonly kind: 'blocks'; readonly blocks: readonly BlockJob[] }
  | ({ readonly kind: 'completion' } & CompletionJob)
  | ({ readonly kind: 'cuts' } & CutJob);

export interface Outcomes {
  readonly blocks: (Decision | null)[];
  readonly completion: Completion | null;
  readonly cuts: Cut[] | null;
}

export interface Task {
  readonly job: Job;
  /** 0 for the brief's own tree, and then its samples. */
  readonly tree: number;
  /** How long before the deadline it must end. Below zero, it may go on after it. */
  readonly reserve: number;
}

const FEWEST_CHUNKS = 16;
const MOST_CHUNKS = 64;
const SHORTEST_CHUNK = 12;

export class Workshop {
  readonly trees: readonly Tree[];
  readonly #context: RunContext<unknown>;
  readonly #quadratic = new QuadraticSolver();

  constructor({ tree, samples }: Brief, context: RunContext<unknown>) {
    this.trees = [tree, ...samples];
    this.#context = context;
  }

  get secondsLeft(): number {
    return this.#context.budget.secondsLeft;
  }

  readonly perform = async ({
    job,
    tree: index,
    reserve,
  }: Task): Promise<Outcomes[Job['kind']]> => {
    const tree = this.trees[index];
    const budget = this.#context.budget.apart(Infinity, reserve);
    return withSolver(await this.#context.highs(), budget, (linear) => {
      if (job.kind === 'cuts') return findCuts(tree, job, linear);
      if (job.kind === 'completion') return complete(tree, job, linear);
      return job.blocks.map((block) => decide(tree, block, { linear, quadratic: this.#quadratic }));
    });
  };
}

/** Enough to keep the threads busy, and long enough for warm starts. The number of threads has no say. */
export function inChunks<T>(items: readonly T[], weight = items.length): T[][] {
  const wanted = Math.min(
    MOST_CHUNKS,
    Math.max(FEWEST_CHUNKS, Math.floor(weight / SHORTEST_CHUNK)),
  );
  return splitInto(items, wanted);
}

export function splitInto<T>(items: readonly T[], parts: number): T[][] {
  const count = Math.min(parts, items.length);
  const edge = (part: number): number => Math.round((part * items.length) / count);
  return Array.from({ length: count }, (_, part) => items.slice(edge(part), edge(part + 1)));
}
