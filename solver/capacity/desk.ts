import type { RunContext } from '../core/context.ts';
import type { Reporter } from './plans.ts';
import type { Plan } from './problem.ts';
import type { Dispatcher } from './recourse/dispatcher.ts';
import type { Ledger } from './recourse/ledger.ts';
import type { Brief } from './study.ts';

/** What the lead thread of any method works with. */
export interface Desk {
  readonly brief: Brief;
  readonly context: RunContext<Plan>;
  readonly reporter: Reporter;
  readonly dispatcher: Dispatcher;
  /** One for each scenario that decides. */
  readonly ledgers: readonly Ledger[];
}
