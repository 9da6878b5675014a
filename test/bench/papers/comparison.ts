/** Named methods on generated instances, measured against what `auto` proves. */
import type { Input } from '../../../solver/core/model.ts';
import type { Result } from '../../../solver/core/result.ts';
import { solve } from '../../../solver/core/solve.ts';
import { packing } from '../../../solver/packing/model.ts';
import { runtime } from '../../support/highs.ts';
import { meanOf } from '../report.ts';

export interface ReportOptions {
  readonly perClass: number;
  readonly seconds: number;
  readonly seed: number;
}

export interface Outcome {
  /** Infinity for a plan that leaves something out. */
  readonly cost: number;
  readonly bound: number;
  readonly seconds: number;
}

/** One instance's outcomes, by method. */
export type Trial = Readonly<Record<string, Outcome>>;

/** Runs the methods on `perClass` instances of each class. */
export async function runTrials<Class>(
  classes: readonly Class[],
  generate: (instanceClass: Class) => Input,
  methods: readonly string[],
  { perClass, seconds, seed }: ReportOptions,
): Promise<Trial[]> {
  const trials: Trial[] = [];
  for (const instanceClass of classes) {
    for (let copy = 0; copy < perClass; copy++) {
      const input = generate(instanceClass);
      const trial: Record<string, Outcome> = {};
      for (const method of methods) {
        trial[method] = outcomeOf(await solve(packing, input, { runtime, method, seconds, seed }));
      }
      refuseContradiction(trial);
      trials.push(trial);
    }
  }
  return trials;
}

function outcomeOf({ status, objective, bound, seconds }: Result): Outcome {
  const cost = status === 'partial' ? Infinity : (objective ?? Infinity);
  return { cost, bound: bound ?? 0, seconds };
}

function refuseContradiction(trial: Trial): void {
  const cheapest = Math.min(...Object.values(trial).map(({ cost }) => cost));
  for (const [method, { bound }] of Object.entries(trial)) {
    if (bound > cheapest)
      throw new Error(`${method} proves ${bound}, but ${cheapest} is possible.`);
  }
}

/** The mean percentage by which a method's plans lie above another's bound. */
export function planGap(trials: readonly Trial[], method: string, reference = 'auto'): number {
  return 100 * meanOf(trials, (trial) => trial[method].cost / trial[reference].bound - 1);
}

/** The mean percentage by which a method's bounds lie below the best bound of any. */
export function boundGap(trials: readonly Trial[], method: string): number {
  return 100 * meanOf(trials, (trial) => 1 - trial[method].bound / bestBound(trial));
}

export function bestBound(trial: Trial): number {
  return Math.max(...Object.values(trial).map(({ bound }) => bound));
}

export function share(trials: readonly Trial[], test: (trial: Trial) => boolean): string {
  return `${trials.filter(test).length}/${trials.length}`;
}

export function provedShare(trials: readonly Trial[]): string {
  return share(trials, ({ auto }) => auto.cost === auto.bound);
}

/** Ours, with the paper's in brackets. */
export function beside(ours: number, published: number, digits = 2): string {
  const text = Number.isFinite(ours) ? ours.toFixed(digits) : 'incomplete';
  return `${text} (${published.toFixed(digits)})`;
}

export function legend({ perClass, seconds }: ReportOptions): string {
  return (
    `Mean gaps in %, with the paper's in brackets. The instances are regenerated, ${perClass} a ` +
    `class, and each run has ${seconds} s. Our reference is the optimum where \`auto\` proves it ` +
    '("Proved"), and the bound otherwise.'
  );
}

export function combinations<A, B>(first: readonly A[], second: readonly B[]): [A, B][] {
  return first.flatMap((a) => second.map((b): [A, B] => [a, b]));
}
