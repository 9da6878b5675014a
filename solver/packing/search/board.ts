import type { RunContext } from '../../core/context.ts';
import type { Random } from '../../core/random.ts';
import { isBetter } from '../../core/score.ts';
import type { Score } from '../../core/score.ts';
import { scoreOf } from '../pattern.ts';
import type { Packing } from '../pattern.ts';
import type { Problem } from '../problem.ts';
import { finish } from './finish.ts';

export interface ScoredPacking extends Score {
  readonly packing: Packing;
}

export interface Link {
  readonly share: number;
  readonly lift?: (packing: Packing) => Packing;
  readonly asIs?: boolean;
  readonly onBound?: (bound: Score) => void;
  /** The nested search ends when this turns false. */
  readonly wanted?: () => boolean;
}

/**
 * Where the searches post their plans and bounds. They count money in whole units; the run counts
 * it as the user does. The conversion keeps order, so comparisons are exact on both sides.
 */
export class Board {
  readonly problem: Problem;
  readonly context: RunContext<Packing>;
  readonly #toMoney: (units: number) => number;
  #best: ScoredPacking | null = null;
  #wanted = (): boolean => true;

  constructor(problem: Problem, context: RunContext<Packing>, toMoney = (units: number) => units) {
    this.problem = problem;
    this.context = context;
    this.#toMoney = toMoney;
  }

  get random(): Random {
    return this.context.random;
  }

  /** The best plan of any thread. One must have been offered. */
  get best(): ScoredPacking {
    const packing = this.context.best?.solution;
    if (!packing) throw new Error('No packing has been offered yet.');
    if (this.#best?.packing !== packing)
      this.#best = { packing, ...scoreOf(this.problem, packing) };
    return this.#best;
  }

  /** No plan can leave out less than the best one does. */
  get shortfallProved(): boolean {
    return this.best.shortfall <= this.context.bound.shortfall;
  }

  /** No plan that packs as much as the best one can cost less. */
  get costProved(): boolean {
    return this.provesOptimal(this.best.objective);
  }

  provesOptimal(units: number): boolean {
    return this.#toMoney(units) <= this.context.bound.objective;
  }

  /** Whether the best plan is proved to be within a fraction of the optimum. */
  isWithin(gap: number): boolean {
    const cost = this.#toMoney(this.best.objective);
    return cost - this.context.bound.objective <= gap * Math.abs(cost);
  }

  /** For a caller that may know enough before the plan is proved. */
  goOnWhile(wanted: () => boolean): void {
    this.#wanted = wanted;
  }

  /** Counts a step, and says whether there is both time and reason to go on. */
  proceed(): boolean {
    return this.context.step() && !(this.costProved && this.shortfallProved) && this.#wanted();
  }

  /**
   * Takes any set of bins that hold their patterns; surplus pieces and bins are dropped. Loads move
   * to cheaper types where they can, unless the draft is to stay `asIs`.
   */
  offer(draft: Packing, { asIs = false } = {}): boolean {
    const solution = finish(this.problem, draft, asIs);
    const score = scoreOf(this.problem, solution);
    if (this.context.best && !isBetter(score, this.best)) return false;
    return this.context.offer({ ...score, objective: this.#toMoney(score.objective), solution });
  }

  /** Replaces the best plan with a tidier one of the same bins and pieces. */
  offerPolished(solution: Packing): void {
    const score = scoreOf(this.problem, solution);
    this.context.offer({
      ...score,
      objective: this.#toMoney(score.objective),
      solution,
      polished: true,
    });
  }

  /**
   * A board for a related problem, with a share of the budget. Its plans come back here through
   * `lift`. Its bounds go to `onBound` alone, since only the caller knows what they prove.
   */
  nested(problem: Problem, link: Link): Board {
    const context = this.context.nested<Packing>(link.share, (finding) => {
      if (finding.kind === 'bound') link.onBound?.(finding.bound);
      else if (finding.kind === 'plan' && link.lift)
        this.offer(link.lift(finding.candidate.solution), { asIs: link.asIs });
    });
    const inner = new Board(problem, context);
    inner.goOnWhile(() => this.proceed() && (link.wanted?.() ?? true));
    return inner;
  }

  proveCost(units: number): void {
    this.context.prove({ objective: this.#toMoney(units) });
  }
}
