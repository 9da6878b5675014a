/** The least possible largest load. Whether some limit is enough is a question of bin packing. */
import { solveAuto } from '../../packing/auto.ts';
import type { Packing } from '../../packing/pattern.ts';
import { problemOf } from '../../packing/problem.ts';
import type { Problem } from '../../packing/problem.ts';
import { Board } from '../../packing/search/board.ts';
import type { Desk } from '../desk.ts';
import { assignmentOf, classesOf, totalOf } from '../instance.ts';
import type { Instance, SizeClass } from '../instance.ts';

/** The mean load; and of the k·bins + 1 largest pieces, some bin has k + 1. */
export function leastLargest(instance: Instance): number {
  const { sizes, bins } = instance;
  const sums = [0];
  for (const size of sizes) sums.push(sums[sums.length - 1] + size);
  let least = Math.ceil(totalOf(instance) / bins);
  for (let k = 0; k * bins < sizes.length; k++) {
    least = Math.max(least, sums[k * bins + 1] - sums[k * bins - k]);
  }
  return least;
}

/** Narrows the range of the largest load by bisection, with the packing solver. */
export class LimitSearch {
  readonly #desk: Desk;
  readonly #classes: readonly SizeClass[];
  /** Every lower limit is proved too low. */
  #least: number;

  constructor(desk: Desk) {
    this.#desk = desk;
    this.#classes = classesOf(desk.instance);
    this.#least = leastLargest(desk.instance);
  }

  /** Each limit gets this many steps. After one that stays open, it tries higher ones. */
  async advance(steps: number): Promise<void> {
    const desk = this.#desk;
    let from = this.#least;
    while (from < desk.best.largest && desk.proceed()) {
      const limit = Math.floor((from + desk.best.largest - 1) / 2);
      const outcome = await this.#pack(limit, steps);
      if (outcome === 'too low') desk.proveLargest((this.#least = limit + 1));
      if (outcome !== 'enough') from = limit + 1;
    }
  }

  async #pack(limit: number, steps: number): Promise<'enough' | 'too low' | 'open'> {
    const desk = this.#desk;
    const { bins } = desk.instance;
    const context = desk.context.forTask<Packing>(desk.context.random.integer(0, 2 ** 30), steps);
    const isOpen = (): boolean =>
      (context.best?.objective ?? Infinity) > bins && context.bound.objective <= bins;
    const board = new Board(this.#problemAt(limit), context);
    board.goOnWhile(() => isOpen() && desk.proceed() && desk.best.largest > limit);
    await solveAuto(board);
    if (isOpen()) return 'open';
    if (context.bound.objective > bins) return 'too low';
    const loads = board.best.packing.flatMap(({ pattern, bins: count }) =>
      Array.from({ length: count }, () => pattern.portions),
    );
    desk.offer(assignmentOf(this.#classes, loads));
    return 'enough';
  }

  #problemAt(limit: number): Problem {
    const classes = this.#classes.map(({ size, count }) => ({
      needs: [size],
      weight: size,
      demand: count,
      compulsory: count,
      tiers: [],
      shortfall: size,
    }));
    const max = this.#desk.instance.sizes.length;
    return problemOf(classes, [{ limits: [limit], capacity: limit, cost: 1, min: 0, max }]);
  }
}
