/** For a two-stage model with a search of its own: its scenarios as blocks, solved by the crew. */
import { sumOf } from '../core/arithmetic.ts';
import type { Budget } from '../core/budget.ts';
import type { RunContext } from '../core/context.ts';
import { ALONE } from '../core/crew.ts';
import { gapOf } from '../core/result.ts';
import type { Analysis } from '../core/score.ts';
import { hedge } from './hedge.ts';
import type { Log } from './log.ts';
import { bundlesOf } from './partition.ts';
import type { Arrival, Decision, Dispatch, Hedgeable, Subproblem, Traits } from './problem.ts';
import type { Recipe } from './recipe.ts';

/** The rest is kept for a last bound, or a last search for plans. */
const SHARE_FOR_ITERATIONS = 0.75;

export interface BlockTask {
  readonly kind: 'block';
  readonly scenarios: readonly number[];
  /** For each of them, its probability within the block. */
  readonly shares: readonly number[];
  readonly subproblem: Subproblem;
  /** The block's latest values, brought within the limits. */
  readonly start: readonly number[];
}

/** Money is counted as the user counts it. */
export interface TwoStage extends Pick<
  Hedgeable,
  'costs' | 'lower' | 'upper' | 'integer' | 'traits' | 'consider'
> {
  /** For each scenario. */
  readonly probabilities: readonly number[];
  /** For each scenario, if the traits say so: numbers that are close where scenarios are alike. */
  readonly features?: readonly (readonly number[])[];
  /** Of the variables that the planner is shown, which come first. */
  readonly names: readonly string[];
  /** The values of a plan, which has been offered already. */
  readonly start: readonly number[];
  /** The relative gap within which a plan is proved. */
  readonly tolerance: number;
  /** What the helper threads do with a task too. Null if the run must stop. */
  readonly decide: (task: BlockTask) => Promise<Decision | null>;
  /** Hears of each solution of a block, for a model that can judge them all as plans. */
  readonly onSolution?: (values: readonly number[]) => void;
  /** Looks for the best plan within the limits, for just these scenarios. */
  settle(
    lower: readonly number[],
    upper: readonly number[],
    scenarios: readonly number[],
  ): Promise<void>;
}

export const TWO_STAGES = {
  stages: 2,
  hasIntegers: true,
  canBundle: true,
  canHedgeAllStages: false,
} as const satisfies Partial<Traits>;

/** A better plan sweeps an analysis away, so the caller explains this one after its last offer. */
export async function hedgeTwoStages(
  model: TwoStage,
  recipe: Recipe,
  context: RunContext<unknown>,
): Promise<Analysis> {
  const bundles = bundlesOf(model.probabilities.length, recipe, context.random, model.features);
  const blocks = new Blocks(model, bundles, context);
  const analysisOf = (log: Log): Analysis => {
    const analysis = log.analysis(model.names);
    return { ...analysis, figures: { ...analysis.figures, subproblems: blocks.solved } };
  };
  const show = (log: Log): void => context.explain(analysisOf(log));
  return analysisOf(await hedge(blocks, recipe, context.random, show));
}

/** Whether a search may end, since its plan is within the subproblem's gap of its bound. */
export function isCloseEnough({ gap = 0 }: Subproblem, cost: number, bound: number): boolean {
  return gap > 0 && cost < Infinity && cost - bound <= gap * Math.abs(cost);
}

class Blocks implements Hedgeable {
  solved = 0;
  readonly probabilities: readonly number[];
  readonly costs: readonly number[];
  readonly lower: readonly number[];
  readonly upper: readonly number[];
  readonly integer: readonly boolean[];
  readonly traits: Traits;
  readonly #model: TwoStage;
  readonly #bundles: readonly (readonly number[])[];
  readonly #context: RunContext<unknown>;
  readonly #forIterations: Budget;
  readonly #latest: (readonly number[])[];

  constructor(
    model: TwoStage,
    bundles: readonly (readonly number[])[],
    context: RunContext<unknown>,
  ) {
    this.probabilities = bundles.map((bundle) => sumOf(bundle, (at) => model.probabilities[at]));
    this.costs = model.costs;
    this.lower = model.lower;
    this.upper = model.upper;
    this.integer = model.integer;
    this.traits = model.traits;
    this.#model = model;
    this.#bundles = bundles;
    this.#context = context;
    this.#forIterations = context.budget.share(SHARE_FOR_ITERATIONS);
    this.#latest = bundles.map(() => model.start);
  }

  get bestCost(): number {
    return this.#context.best?.objective ?? Infinity;
  }

  get gap(): number {
    const { best, bound } = this.#context;
    const gap = gapOf(best?.objective ?? null, bound.objective) ?? Infinity;
    return gap <= this.#model.tolerance ? 0 : gap;
  }

  get isLate(): boolean {
    return this.#forIterations.exhausted;
  }

  async solve(subproblems: readonly Subproblem[]): Promise<Decision[] | null> {
    const { budget, crew } = this.#context;
    if (budget.exhausted) return null;
    const tasks = subproblems.map((subproblem) => this.#taskOf(subproblem));
    const answers = await crew.share(tasks, this.#model.decide);
    answers.forEach((answer, at) => this.#take(subproblems[at], answer));
    return answers.every((answer) => answer !== null) ? answers : null;
  }

  /** The order of arrivals depends on timing, so under a work limit the lead solves them in turn. */
  stream(dispatch: Dispatch, arrive: Arrival): Promise<void> {
    const { budget, crew } = this.#context;
    const next = (): BlockTask | undefined => {
      const subproblem = dispatch();
      return subproblem && this.#taskOf(subproblem);
    };
    return (budget.isCounted ? ALONE : crew).stream(
      next,
      this.#model.decide,
      ({ subproblem }, answer) => {
        this.#take(subproblem, answer);
        arrive(subproblem, budget.exhausted ? null : answer);
      },
    );
  }

  async consider(target: readonly number[]): Promise<readonly number[] | null> {
    return this.#context.budget.exhausted ? null : this.#model.consider(target);
  }

  async settle(
    lower: readonly number[],
    upper: readonly number[],
    selection: readonly number[],
  ): Promise<void> {
    const scenarios = this.#bundles.filter((_, block) => selection[block] === 1).flat();
    if (scenarios.length === 0 || this.#context.budget.exhausted) return;
    await this.#model.settle(lower, upper, scenarios);
  }

  prove(bound: number): void {
    this.#context.prove({ objective: bound });
  }

  #taskOf(subproblem: Subproblem): BlockTask {
    const { scenario: block, lower, upper } = subproblem;
    const [scenarios, mass] = [this.#bundles[block], this.probabilities[block]];
    return {
      kind: 'block',
      scenarios,
      shares: scenarios.map((at) => this.#model.probabilities[at] / mass),
      subproblem,
      start: within(this.#latest[block], lower, upper),
    };
  }

  #take({ scenario: block }: Subproblem, answer: Decision | null): void {
    this.#forIterations.spendStep();
    if (!answer) return;
    this.solved++;
    if (answer.cost === Infinity) return;
    this.#latest[block] = answer.values;
    this.#model.onSolution?.(answer.values);
  }
}

export function within(
  values: readonly number[],
  lower: readonly number[],
  upper: readonly number[],
): number[] {
  return values.map((value, at) => Math.max(lower[at], Math.min(upper[at], value)));
}
