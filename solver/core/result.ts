import type { Resource } from './resources.ts';
import type { Tables, Units } from './table.ts';

export type Status = 'optimal' | 'feasible' | 'partial' | 'infeasible' | 'unknown';
export type Figures = Readonly<Record<string, number>>;

/** The `method` of a plan that the planner has changed. */
export const BY_HAND = 'by hand';

export interface RunOptions {
  readonly method: string;
  readonly seconds: number;
  readonly seed: number;
  readonly threads: number;
  /** Steps for each thread. A run that ends on this limit, not on time, can be repeated exactly. */
  readonly work?: number;
}

/** The 95% confidence interval of a cost that was measured on a sample. */
export interface Estimate {
  readonly low: number;
  readonly high: number;
}

/** A checked plan. This is also the JSON of `stowage solve --json`, so it is public interface. */
export interface Result {
  readonly model: string;
  readonly status: Status;
  readonly objective: number | null;
  readonly bound: number | null;
  readonly gap: number | null;
  /** Present if the objective is only an estimate. There is then no bound. */
  readonly estimate?: Estimate;
  readonly seconds: number;
  readonly method: string;
  readonly seed: number;
  readonly decision: string;
  readonly warnings: readonly string[];
  readonly units: Units;
  /** Empty where the input names none. Plans stored by earlier versions lack this and `rules`. */
  readonly resources?: readonly Resource[];
  /** The rules in force, in the planner's words. */
  readonly rules?: readonly string[];
  /** Where the planner has made the main decision, the plans that the bound is about: "with this booking". */
  readonly scope?: string;
  /** What the objective is, where it is no cost: "Largest load". */
  readonly criterion?: string;
  readonly figures: Figures;
  readonly tables: Tables;
}

/** A point of the live chart. */
export interface Progress {
  readonly seconds: number;
  readonly objective: number | null;
  readonly bound: number | null;
}

/** (objective − bound) / |objective|, or null where that has no value. */
export function gapOf(objective: number | null, bound: number | null): number | null {
  if (objective === null || bound === null) return null;
  if (bound >= objective) return 0;
  return objective === 0 ? null : (objective - bound) / Math.abs(objective);
}
