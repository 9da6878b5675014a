import type { Random } from '../../../core/random.ts';
import type { Packing, Portion } from '../../pattern.ts';
import type { Problem } from '../../problem.ts';
import { FirstFitIndex } from '../../search/first-fit-index.ts';
import type { Proceed } from '../heuristic-run.ts';
import { piecesOf } from './pieces.ts';
import { plansByStartingType } from './subset-sum.ts';
import type { Load } from './workbench.ts';

/** One pass of SSP4 with randomised first fit decreasing in place of the subset sums (§3). */
export function randomFirstFitPlans(
  problem: Problem,
  random: Random,
  proceed: Proceed,
): Generator<Packing | null> {
  return plansByStartingType(problem, (bench, type) => {
    const { capacity } = problem.types[type];
    const fitting = piecesOf(bench.goods.filter(({ weight }) => weight <= capacity));
    for (const load of firstFit(problem, drawFromTwoHeaviest(fitting, random), capacity)) {
      if (bench.stock.spare(type) === 0) break;
      if (!proceed()) return false;
      bench.commit(bench.stock.cheapestFor(load.weight) ?? type, load, 1);
    }
    return true;
  });
}

/** Reorders in place. A piece that is passed over stays one of the two heaviest. */
export function drawFromTwoHeaviest(pieces: number[], random: Random): number[] {
  for (let at = 0; at + 1 < pieces.length; at++) {
    if (random.chance(0.5)) [pieces[at], pieces[at + 1]] = [pieces[at + 1], pieces[at]];
  }
  return pieces;
}

/** Filling one bin at a time from the whole line gives the same bins as placing piece by piece. */
function* firstFit({ classes }: Problem, line: number[], capacity: number): Generator<Load> {
  const index = new FirstFitIndex(line.map((item) => classes[item].weight));
  while (index.find(capacity, 0) >= 0) {
    const portions: Portion[] = [];
    let room = capacity;
    for (let at = index.find(room, 0); at >= 0; at = index.find(room, at + 1)) {
      portions.push({ item: line[at], count: 1 });
      room -= classes[line[at]].weight;
      index.remove(at);
    }
    yield { portions, weight: capacity - room };
  }
}
