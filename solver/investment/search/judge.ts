import { dot } from '../../linear/program.ts';
import type { Desk, Iteration } from '../desk.ts';
import { Estimator } from '../operations/estimator.ts';
import { Operator } from '../operations/operator.ts';
import type { Cut, Precision } from '../operations/operator.ts';
import { TOLERANCE } from '../problem.ts';
import type { Build } from '../system.ts';
import type { Proposal } from './master.ts';

export interface Judgement {
  readonly cut: Cut;
  /** With the cost of the build. It is an estimate if the judge `isSampled`. */
  readonly cost: number;
  readonly entry: Partial<Iteration>;
}

/** The gap at which the paper's methods stop, unless another is set. */
const USUAL_TARGET = 0.01;
/** An evaluation may leave open this share of the target gap. */
const SLACK = 0.1;

/**
 * Evaluates builds for the paper's methods, on samples or on all periods. Only a build that has been
 * run through every period becomes a plan, so the sampled favourite is run from time to time.
 */
export class Judge {
  readonly targetGap: number;
  readonly #desk: Desk;
  readonly #operator: Operator;
  readonly #estimator: Estimator | undefined;
  #favourite: { proposal: Proposal; cost: number; isRun: boolean } | undefined;
  #estimates = 0;

  /** With `whole`, it is for the extensive form, which takes no samples and goes for a proof. */
  constructor(desk: Desk, { whole = false } = {}) {
    const { options, year } = desk;
    const samples =
      !whole && options.evaluation !== 'exact' && year.weights.length > options.batchSize;
    this.targetGap = options.targetGap ?? (whole ? 0 : USUAL_TARGET);
    this.#desk = desk;
    this.#operator = new Operator(desk.grid, desk.context, year);
    this.#estimator = samples ? new Estimator(desk) : undefined;
  }

  get isSampled(): boolean {
    return this.#estimator !== undefined;
  }

  /** The least cost so far, true or estimated. */
  get least(): number {
    return this.#favourite?.cost ?? this.#desk.best;
  }

  /** `isPlan` is false for a build with parts of upgrades that must be whole. */
  async judge(proposal: Proposal, isPlan: boolean): Promise<Judgement | undefined> {
    if (!this.#estimator) return this.#run(proposal, isPlan);
    const estimate = await this.#estimator.estimate(proposal.build, this.#precisionFor(proposal));
    if (!estimate) return undefined;
    const cost = this.#buildCost(proposal.build) + estimate.cost;
    if (!isPlan) return { cut: estimate.cut, cost, entry: {} };
    if (cost < (this.#favourite?.cost ?? Infinity))
      this.#favourite = { proposal, cost, isRun: false };
    if (Number.isInteger(Math.log2(++this.#estimates))) await this.#runFavourite();
    return { cut: estimate.cut, cost, entry: { estimatedCost: cost, margin: estimate.margin } };
  }

  /** Makes the favourite a plan, and estimates it once more on batches that had no say in choosing it. */
  async conclude(): Promise<void> {
    if (!this.#estimator || !this.#favourite) return;
    await this.#runFavourite();
    const { proposal } = this.#favourite;
    this.#estimator.redraw();
    const fresh = await this.#estimator.estimate(proposal.build, this.#precisionFor(proposal));
    if (fresh) this.#desk.noteEstimate(this.#buildCost(proposal.build) + fresh.cost, fresh.margin);
  }

  async #runFavourite(): Promise<void> {
    if (!this.#favourite || this.#favourite.isRun) return;
    this.#favourite.isRun = true;
    await this.#run(this.#favourite.proposal, true);
  }

  async #run(proposal: Proposal, isPlan: boolean): Promise<Judgement | undefined> {
    const evaluation = await this.#operator.evaluate(proposal.build, this.#precisionFor(proposal));
    if (!evaluation) return undefined;
    const cost = this.#buildCost(proposal.build) + evaluation.cost;
    if (isPlan && cost < this.#desk.best) {
      this.#desk.offer(proposal.build, evaluation.operations());
      this.#desk.notePrices(proposal.prices);
    }
    return { cut: evaluation.cut, cost, entry: isPlan ? { cost } : {} };
  }

  #precisionFor({ prices, bound }: Proposal): Precision {
    return {
      prices,
      slack: SLACK * Math.max(TOLERANCE, this.targetGap) * Math.max(bound, this.#desk.bound),
    };
  }

  #buildCost(build: Build): number {
    return dot(this.#desk.buildCosts, build);
  }
}
