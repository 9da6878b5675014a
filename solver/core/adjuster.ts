/** Working on a plan by hand, for a model whose result has `bins`, `assignments` and `unpacked`. */
import type { Tables } from './table.ts';

/** Pieces to pick up. Null stands for what is left out. */
export interface Pieces {
  readonly item: string;
  readonly quantity: number;
  readonly from: string | null;
}

export type Step =
  | (Pieces & { readonly kind: 'move'; readonly to: string | null })
  /** It opens the bin, if the plan does not have it yet. */
  | { readonly kind: 'type'; readonly bin: string; readonly type: string };

/** A broken rule, and the bin that breaks it if a single one does. */
export interface Fault {
  readonly bin: string | null;
  readonly cause: string;
}

/** What would become of a bin if it took some pieces. */
export interface Destination {
  readonly bin: string;
  readonly type: string;
  readonly isNew: boolean;
  /** Null where the bin has none of a resource that the pieces need. */
  readonly fill: number | null;
  readonly obstacle: string | null;
}

/** A plan in the making. It may break rules on the way, as a swap does halfway through. */
export interface Draft {
  /** Throws an InputError for a step that names what is not there. */
  after(steps: readonly Step[]): Draft;
  readonly objective: number;
  faults(): Fault[];
  destinations(pieces: Pieces): Destination[];
  /** The rows of the given bins, empty or not, and of all that is left out. */
  rowsOf(bins: ReadonlySet<string>): Tables;
  /** The whole plan, without the empty bins that it can do without. */
  tables(): Tables;
}

export interface Adjuster<Problem> {
  /** The plan may be older than the problem. The notes say what had to give way. */
  open(problem: Problem, tables: Tables): { draft: Draft; notes: string[] };
  /** What is left to solve beside the locked bins. Throws an InputError if they break a rule. */
  without(problem: Problem, locked: Tables): Problem;
  /** What the locked bins add to the objective. */
  objectiveOf(problem: Problem, locked: Tables): number;
  /** One plan from the locked bins, which keep their numbers, and a plan for the rest. */
  join(problem: Problem, locked: Tables, rest: Tables): Tables;
  /** Whether a plan leaves out no more of what must be served than another does. */
  servesAsMuch(problem: Problem, tables: Tables, other: Tables): boolean;
}
