/** Simulated annealing over balanced timetables. The cost that a change may have is drawn first, so most are ruled out unrouted. */
import { sumOf } from '../../core/arithmetic.ts';
import type { Budget } from '../../core/budget.ts';
import type { Random } from '../../core/random.ts';
import type { Judge, Priced } from './judge.ts';
import { Neighbours } from './neighbours.ts';

export interface Schedule {
  readonly trials: number;
  /** The first temperature, as a share of the cost of a move that runs. */
  readonly heat: number;
}

const LAST_HEAT = 0.02;
const TRIALS_FOR_A_STEP = 100;
const CONSTRUCTIONS = 20;

export class Annealing {
  readonly #judge: Judge;
  readonly #random: Random;
  readonly #neighbours: Neighbours;

  constructor(judge: Judge, random: Random) {
    this.#judge = judge;
    this.#random = random;
    this.#neighbours = new Neighbours(judge.problem, random);
  }

  construct(budget: Budget): void {
    for (let turn = 0; turn < CONSTRUCTIONS && !budget.exhausted; turn++) {
      const counts = this.#neighbours.construct();
      if (counts) this.#judge.judge(counts, this.#judge.cutoff, budget);
    }
  }

  /** Cools once, faster if the time would not last. Gives the best timetable on its way. */
  cool(start: Priced, { trials, heat }: Schedule, budget: Budget): Priced {
    const scale = this.#costOfMove(start);
    const seconds = budget.isCounted ? Infinity : budget.secondsLeft;
    let [current, best] = [start, start];
    for (let trial = 0; trial < trials && !budget.exhausted; trial++) {
      if (trial % TRIALS_FOR_A_STEP === 0) budget.spendStep();
      const elapsed = seconds < Infinity ? 1 - budget.secondsLeft / seconds : 0;
      const temperature = scale * heat * (LAST_HEAT / heat) ** Math.max(trial / trials, elapsed);
      const counts = this.#neighbours.draw(current);
      if (!counts || counts.every((count, leg) => count === current.counts[leg])) continue;
      const cutoff = current.cost - temperature * Math.log(1 - this.#random.fraction());
      current = this.#judge.judge(counts, cutoff, budget) ?? current;
      if (current.cost < best.cost) best = current;
    }
    return best;
  }

  #costOfMove({ counts }: Priced): number {
    const moves = this.#judge.problem.links.filter(({ isWait }, leg) => !isWait && counts[leg] > 0);
    const links = moves.length > 0 ? moves : this.#judge.problem.links;
    return sumOf(links, ({ cost }) => cost) / links.length;
  }
}
