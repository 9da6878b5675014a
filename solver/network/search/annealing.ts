/**
 * Simulated annealing on designs, in rounds that grow longer. The dearest design that a move could
 * still be accepted with is drawn first, so the judge can give up on most after one shortest-path search.
 */
import { sumOf } from '../../core/arithmetic.ts';
import type { Random } from '../../core/random.ts';
import { doubtAbout } from './doubt.ts';
import type { Judge, Verdict } from './judge.ts';
import { Moves } from './moves.ts';

/** As shares of an open lane's mean fixed cost. */
const HEAT = {
  least: 0.05,
  most: 0.4,
  last: 0.01,
};
/** In moves for each lane. */
const LENGTH = { first: 3, longest: 300, growth: 1.4 };
/** A sample that misleads about a design does so every time, so this share of the moves does without. */
const THOROUGH = 0.1;
const NOVELTY = 0.1;
const EFFORT_AT_A_TIME = 2000;

export class Annealing {
  readonly #judge: Judge;
  readonly #random: Random;
  readonly #moves: Moves;
  #current: Verdict | undefined;
  #suggested: Verdict | undefined;
  #length: number;
  #movesLeft = 0;
  #temperature = 0;
  #cooling = 1;
  #proposals = 0;

  constructor(judge: Judge, random: Random) {
    this.#judge = judge;
    this.#random = random;
    this.#moves = new Moves(judge, random);
    this.#length = LENGTH.first * judge.problem.arcs.length;
  }

  /** Rough microseconds so far, apart from the judge's. */
  get effort(): number {
    return this.#moves.rerouting.effort + 2 * this.#proposals;
  }

  /** Moves will lean towards a relaxation in which each lane is open so far. */
  guide(shares: Float64Array): void {
    const own = this.#moves.shares;
    shares.forEach((share, lane) => (own[lane] += NOVELTY * (share - own[lane])));
  }

  /** The next round starts from the cheapest design that is suggested before it. */
  suggest(verdict: Verdict): void {
    if (verdict.cost < (this.#suggested?.cost ?? Infinity)) this.#suggested = verdict;
  }

  /** The judge must have a plan, and some lane must be free. */
  advance(): void {
    if (this.#movesLeft <= 0) this.#startRound();
    const enough = this.#judge.effort + this.effort + EFFORT_AT_A_TIME;
    while (this.#current && this.#movesLeft > 0 && this.#judge.effort + this.effort < enough) {
      const limit = this.#current.cost - this.#temperature * Math.log(1 - this.#random.fraction());
      const design = this.#moves.neighbourOf(this.#current.design);
      const isThorough = this.#random.chance(THOROUGH);
      const doubt = isThorough ? undefined : doubtAbout(design, this.#current, limit, this.#judge);
      const verdict = this.#judge.judge(design, limit, doubt);
      if (verdict.cost < limit && verdict.cost !== this.#current.cost) this.#current = verdict;
      this.#temperature *= this.#cooling;
      this.#movesLeft--;
      this.#proposals++;
    }
  }

  #startRound(): void {
    const { best, problem } = this.#judge;
    if (!best) return;
    const isAfresh = this.#suggested && this.#random.chance(0.5);
    this.#current = isAfresh ? this.#suggested : this.#judge.judge(best.design, Infinity);
    if (isAfresh) this.#suggested = undefined;

    const fixed = sumOf(best.design, (open, arc) => open * Math.abs(problem.fixedCosts[arc]));
    const scale = fixed / sumOf(best.design, Number) || Math.abs(best.cost) / problem.arcs.length;
    const heat = HEAT.least * (HEAT.most / HEAT.least) ** this.#random.fraction();
    this.#movesLeft = this.#length;
    this.#temperature = heat * scale;
    this.#cooling = (HEAT.last / heat) ** (1 / this.#length);
    this.#length = Math.min(LENGTH.growth * this.#length, LENGTH.longest * problem.arcs.length);
  }
}
