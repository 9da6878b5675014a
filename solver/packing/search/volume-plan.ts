import { indexesOf, sumOf } from '../../core/arithmetic.ts';
import { isOneDimensional } from '../hold.ts';
import { scoreOf } from '../pattern.ts';
import type { Problem } from '../problem.ts';
import type { Board } from './board.ts';
import { fillExactly } from './exact-fill.ts';
import { cheapestFleet } from './fleet.ts';

const MOST_ATTEMPTS = 24;
const MOST_CLASSES = 300;

/** Tries to pack the cheapest bins that have the volume, for as long as the attempts come close. */
export function packByVolume(board: Board): void {
  const { problem, random } = board;
  if (!suitsExactFill(problem) || problem.classes.length > MOST_CLASSES) return;
  const { classes, types } = problem;
  const volume = sumOf(classes, ({ weight, demand }) => weight * demand);
  let farMisses = 0;
  for (let attempt = 0; attempt < MOST_ATTEMPTS && farMisses < 3 && board.proceed(); attempt++) {
    // Of equally good buys, large bins are the easiest to fill.
    const order = indexesOf(types).sort((a, b) => types[b].capacity - types[a].capacity);
    if (attempt % 2 === 1) random.shuffle(order);
    const counts = cheapestFleet(
      order.map((type) => ({ ...types[type], available: types[type].max })),
      volume,
    );
    if (!counts) return;
    // Free bins are all taken, since room to spare makes the fills easier.
    const fleet = types.map(({ cost, max }, type) =>
      cost > 0 ? counts[order.indexOf(type)] : max,
    );
    const packing = fillExactly(problem, fleet, attempt > 1 ? random : undefined);
    const { shortfall } = scoreOf(problem, packing);
    if (shortfall === 0) return void board.offer(packing);
    if (shortfall > classes[0].shortfall) farMisses++;
  }
}

export function suitsExactFill(problem: Problem): boolean {
  return (
    isOneDimensional(problem) &&
    problem.classes.every(({ tiers }) => tiers.length === 0) &&
    problem.types.every(({ leastLoads }) => !leastLoads)
  );
}
