import { sumOf } from '../../core/arithmetic.ts';
import type { Budget } from '../../core/budget.ts';
import { dearestUnit } from '../problem.ts';
import type { Problem, Siting } from '../problem.ts';
import { valueAt } from '../relaxation/cut.ts';
import type { Cut } from '../relaxation/cut.ts';
import { isAllowed } from '../sitings.ts';

/** What a siting costs, and what that says about the others. */
export interface Costed<Detail> {
  /** Infinity if no routing was found. */
  readonly cost: number;
  readonly cuts: readonly Cut[];
  readonly barriers: readonly Cut[];
  readonly detail: Detail;
  /** Rough microseconds. */
  readonly effort: number;
}

/** Null if it was stopped. An essential one may overrun the time limit. */
export type Costing<Detail> = (
  siting: Siting,
  isEssential: boolean,
) => Promise<Costed<Detail> | null>;

export interface Bracket {
  readonly cost: number;
  /** Proved: the siting costs no less. */
  readonly lower: number;
}

export interface Best<Detail> {
  readonly siting: Siting;
  readonly cost: number;
  readonly detail: Detail;
}

/** Costs that differ by less than this share count as equal. It is half of the model's tolerance. */
export const PRECISION = 5e-8;

const MOST_ESSENTIAL = 5;

/** Costs sitings, remembers them and their cuts, and holds the best. */
export class Judge<Detail = unknown> {
  best: Best<Detail> | null = null;
  /** It may be replaced, to go on under another. */
  budget: Budget;
  effort = 0;
  readonly problem: Problem;
  readonly cuts: Cut[] = [];
  readonly barriers: Cut[] = [];
  readonly #costing: Costing<Detail>;
  readonly #announce: () => void;
  readonly #verdicts = new Map<string, Bracket>();
  /** More than any plan costs. */
  readonly #ceiling: number;

  constructor(
    problem: Problem,
    budget: Budget,
    costing: Costing<Detail>,
    onBest: (best: Best<Detail>) => void = () => undefined,
  ) {
    this.problem = problem;
    this.budget = budget;
    this.#costing = costing;
    this.#announce = () => this.best && onBest(this.best);
    const fixed = sumOf(problem.facilities, ({ fixedCost }) => Math.abs(fixedCost));
    this.#ceiling = 2 * (fixed + problem.total * dearestUnit(problem)) + 1;
  }

  get cutoff(): number {
    return this.best?.cost ?? this.#ceiling;
  }

  isPromising(cost: number): boolean {
    return cost < this.cutoff - PRECISION * Math.abs(this.cutoff);
  }

  /** Counts a step, and says whether to go on. */
  proceed(): boolean {
    this.budget.spendStep();
    return !this.budget.exhausted;
  }

  verdictOn(siting: Siting): Bracket | undefined {
    return this.#verdicts.get(siting.join(''));
  }

  /** By the cuts so far. */
  lowerAt(siting: Siting): number {
    if (this.barriers.some((barrier) => valueAt(barrier, siting) > 0)) return Infinity;
    return this.cuts.reduce((most, cut) => Math.max(most, valueAt(cut, siting)), -Infinity);
  }

  /** Undefined if it was stopped. */
  async judge(siting: Siting): Promise<Bracket | undefined> {
    const known = this.verdictOn(siting);
    if (known) return known;
    const costed = await this.#costing(siting, !this.best && this.#verdicts.size < MOST_ESSENTIAL);
    if (!costed) return undefined;
    const { cost, cuts, barriers, detail, effort } = costed;
    this.effort += effort;
    this.cuts.push(...cuts);
    this.barriers.push(...barriers);
    const isBarred = barriers.some((barrier) => valueAt(barrier, siting) > 0);
    const lower = isBarred ? Infinity : Math.max(...cuts.map((cut) => valueAt(cut, siting)));
    this.#verdicts.set(siting.join(''), { cost, lower });
    if (
      cost < this.cutoff &&
      (!this.best || this.isPromising(cost)) &&
      isAllowed(this.problem, siting)
    ) {
      this.best = { siting, cost, detail };
      this.#announce();
    }
    return { cost, lower };
  }

  /** Judges it only if it is allowed, and the cuts leave it a chance. */
  async try(siting: Siting): Promise<void> {
    if (isAllowed(this.problem, siting) && this.isPromising(this.lowerAt(siting)))
      await this.judge(siting);
  }
}
