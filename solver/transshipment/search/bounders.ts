/** Two ways to bound a node of the tree. */
import type { Program } from '../../core/highs.ts';
import type { Fixings } from '../problem.ts';
import { Ascent, startingPrices } from '../relaxation/ascent.ts';
import { lowestOf } from '../relaxation/cut.ts';
import type { Cut } from '../relaxation/cut.ts';
import { Master } from '../relaxation/master.ts';
import { mayBalance, roundShares } from '../sitings.ts';
import type { Judge } from './judge.ts';
import type { Bounder, Relaxed } from './tree.ts';

const NODE_PACE = {
  stride: 0.3,
  novelty: 0.2,
  patience: 5,
};
const STEPS_PER_NODE = 80;
const WHOLE = 1e-6;

/** Goes on from the parent's prices. It costs nothing to keep, and suits many facilities. */
export class AscentBounder implements Bounder {
  effort = 0;
  readonly #judge: Judge;
  #judging = 0;

  constructor(judge: Judge) {
    this.#judge = judge;
  }

  async relax(fixings: Fixings, prices?: Float64Array): Promise<Relaxed> {
    const judge = this.#judge;
    const { problem } = judge;
    const ascent = new Ascent(problem, fixings, prices ?? startingPrices(problem), NODE_PACE);
    const isOpen = (): boolean => judge.isPromising(ascent.best.value);
    for (
      let step = 0;
      step < STEPS_PER_NODE && isOpen() && !ascent.isStalled && !judge.budget.exhausted;
      step++
    ) {
      ascent.step(judge.cutoff + 1e-3 * Math.abs(judge.cutoff));
    }
    this.effort += ascent.effort;
    // A routing can cost far more than a node, so roundings get only a share of the time.
    if (isOpen() && this.#judging <= this.effort / 2) {
      const before = judge.effort;
      await judge.try(roundShares(problem, fixings, ascent.shares));
      this.#judging += judge.effort - before;
    }
    return { cut: ascent.best.cut, shares: ascent.shares, prices: ascent.best.prices };
  }
}

/** Combines the cuts of all sitings judged so far, and has each whole solution judged in turn. */
export class BendersBounder implements Bounder {
  readonly #judge: Judge;
  readonly #master: Master;
  #known = { cuts: 0, barriers: 0 };

  /** `seeds` are cuts that hold within the problem's own fixings. */
  constructor(judge: Judge, program: Program, seeds: readonly Cut[]) {
    this.#judge = judge;
    this.#master = new Master(judge.problem, program, judge.cutoff);
    this.#master.add(seeds, []);
  }

  get effort(): number {
    return this.#master.effort;
  }

  async relax(fixings: Fixings): Promise<Relaxed | null> {
    const judge = this.#judge;
    for (;;) {
      const relaxed = this.#solve(fixings);
      if (!relaxed || !judge.isPromising(lowestOf(relaxed.cut, fixings, judge.problem).value))
        return relaxed;
      const siting = relaxed.shares.map((share) => Number(share > 0.5));
      const isWhole = siting.every((isOpen, at) => Math.abs(isOpen - relaxed.shares[at]) < WHOLE);
      if (!isWhole || judge.verdictOn(siting) || !mayBalance(judge.problem, siting)) return relaxed;
      if (!judge.proceed() || !(await judge.judge(siting))) return relaxed;
    }
  }

  #solve(fixings: Fixings): Relaxed | null {
    const { cuts, barriers, budget } = this.#judge;
    this.#master.add(cuts.slice(this.#known.cuts), barriers.slice(this.#known.barriers));
    this.#known = { cuts: cuts.length, barriers: barriers.length };
    return this.#master.solve(fixings, budget);
  }
}
