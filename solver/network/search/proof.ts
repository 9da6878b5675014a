/** Climbs the ladder of bounds, and then grows a tree on the lowest rung that is nearly as good as the highest. */
import { Ascent } from '../relaxation/ascent.ts';
import { carriedUp, groupCountsOf, rungOf } from '../relaxation/ladder.ts';
import type { Rung } from '../relaxation/ladder.ts';
import type { Judge } from './judge.ts';
import { Tree } from './tree.ts';

const PACE = {
  stride: 0.1,
  novelty: 0.15,
  patience: 20,
};
const STEPS = { atATime: 25, between: 250, most: 5000 };
/** A rung is left once a look finds less than this share of the gap closed. */
const LEAST_PROGRESS = 0.005;
/** A lower rung may leave this much more of a gap. */
const MOST_LOSS = 0.25;

interface Climb {
  readonly rung: Rung;
  readonly ascent: Ascent;
}

export class Proof {
  tree: Tree | undefined;
  readonly #judge: Judge;
  readonly #onShares: (shares: Float64Array) => void;
  readonly #counts: number[];
  readonly #climbs: Climb[] = [];
  #steps = 0;
  #before = -Infinity;

  /** `onShares` hears how far each lane is open in a relaxation, which may lead to a plan. */
  constructor(judge: Judge, onShares: (shares: Float64Array) => void) {
    this.#judge = judge;
    this.#onShares = onShares;
    this.#counts = groupCountsOf(judge.problem);
    const rung = rungOf(judge.problem, 1);
    this.#climb(rung, rung.lagrangian.startingPrices());
  }

  /** No design costs less, but for the precision of a comparison. */
  get bound(): number {
    const highest = Math.max(this.tree?.bound ?? -Infinity, ...this.#climbs.map(valueOf));
    return this.#judge.isPromising(highest) ? highest : this.#judge.cutoff;
  }

  get hasWork(): boolean {
    return this.#judge.isPromising(this.bound) && (this.tree?.hasWork ?? true);
  }

  /** Rough microseconds so far, apart from the judge's. */
  get effort(): number {
    return this.#climbs.reduce((total, { rung }) => total + rung.lagrangian.effort, 0);
  }

  /** The judge must have a plan. */
  advance(): void {
    if (this.tree) return this.tree.advance();
    const judge = this.#judge;
    const { rung, ascent } = this.#climbs[this.#climbs.length - 1];
    for (
      let step = 0;
      step < STEPS.atATime && !ascent.isStalled && !judge.budget.exhausted;
      step++
    ) {
      ascent.step(Math.max(judge.cutoff, ascent.best.value) + 0.01 * Math.abs(judge.cutoff));
    }
    this.#onShares(ascent.shares);
    if (!this.#hasLevelledOff(ascent)) return;
    const count = this.#counts.at(this.#climbs.length);
    if (count === undefined) return this.#plant();
    const next = rungOf(judge.problem, count);
    this.#climb(next, carriedUp(ascent.prices, rung, next));
  }

  #climb(rung: Rung, prices: Float64Array): void {
    const ascent = new Ascent(rung.lagrangian, this.#judge.problem.fixings, prices, PACE);
    this.#climbs.push({ rung, ascent });
    [this.#steps, this.#before] = [0, -Infinity];
  }

  #hasLevelledOff({ best: { value }, isStalled }: Ascent): boolean {
    this.#steps += STEPS.atATime;
    if (isStalled || this.#steps >= STEPS.most) return true;
    if (this.#steps % STEPS.between !== 0) return false;
    const rise = value - this.#before;
    this.#before = value;
    return rise < LEAST_PROGRESS * (this.#judge.cutoff - value);
  }

  #plant(): void {
    const { bound } = this;
    const enough = bound - MOST_LOSS * (this.#judge.cutoff - bound);
    const { rung, ascent } =
      this.#climbs.find((climb) => valueOf(climb) >= enough) ?? this.#climbs[0];
    this.tree = new Tree(
      this.#judge,
      rung.lagrangian,
      { bound, prices: ascent.prices },
      this.#onShares,
    );
  }
}

function valueOf({ ascent }: Climb): number {
  return ascent.best.value;
}
