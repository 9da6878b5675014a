/** The constructive heuristics of Haouari and Serairi (2009), §2. */
import { indexesOf } from '../../../core/arithmetic.ts';
import type { Packing } from '../../pattern.ts';
import type { Problem } from '../../problem.ts';
import type { Heuristic, Proceed } from '../heuristic-run.ts';
import { Workbench } from './workbench.ts';
import type { Load } from './workbench.ts';

/** What a bin has to do with the heaviest piece left: SSP1, SSP2 and SSP3 in turn. */
export type HeaviestRule = 'ignore' | 'hold' | 'pack';

/**
 * SSP1 to SSP3; null if stopped. Taking pieces away makes no other fill better, so the best buy
 * stays the best for as long as it can be repeated.
 */
export function packByBestBuy(
  bench: Workbench,
  rule: HeaviestRule,
  proceed: Proceed,
): Packing | null {
  while (bench.goods.length > 0) {
    if (!proceed()) return null;
    const buy = bestBuy(bench, rule);
    if (buy) bench.commit(buy.type, buy.load);
    else bench.leaveOutHeaviest();
  }
  return bench.batches;
}

function byBestBuy(rule: HeaviestRule): Heuristic {
  return function* (problem, proceed) {
    yield packByBestBuy(Workbench.whole(problem), rule, proceed);
  };
}

export const ssp1 = byBestBuy('ignore');
export const ssp2 = byBestBuy('hold');
export const ssp3 = byBestBuy('pack');

/** A bin with no load to speak of comes after every other. */
export function costPerLoad(cost: number, load: number): number {
  return cost / (load || Number.EPSILON);
}

/** Of equal buys it takes the larger load, which leaves fewer pieces to place. */
function bestBuy(bench: Workbench, rule: HeaviestRule): { type: number; load: Load } | undefined {
  const needed = rule === 'ignore' ? 0 : bench.goods[0].weight;
  let best: { type: number; load: Load; price: number } | undefined;
  bench.stock.types.forEach(({ capacity, cost }, type) => {
    if (!bench.stock.canHold(type, needed)) return;
    if (best && costPerLoad(cost, capacity) > best.price) return;
    const load = bench.fullestLoad(capacity, rule === 'pack');
    if (load.portions.length === 0) return;
    const price = costPerLoad(cost, load.weight);
    if (!best || price < best.price || (price === best.price && load.weight > best.load.weight)) {
      best = { type, load, price };
    }
  });
  return best;
}

/** Packs what fits a type into bins of that type or cheaper ones. False if stopped. */
export type TypePacker = (bench: Workbench, type: number) => boolean;

/** The frame of SSP4: a plan from each starting type. */
export function* plansByStartingType(
  problem: Problem,
  packType: TypePacker,
): Generator<Packing | null> {
  const { types } = problem;
  const rising = indexesOf(types)
    .filter((type) => types[type].max > 0)
    .sort((a, b) => types[a].capacity - types[b].capacity);
  for (let start = 0; start < rising.length; start++) {
    const bench = Workbench.whole(problem);
    // The smaller types get a turn only if the larger ones run out.
    const turns = [...rising.slice(start), ...rising.slice(0, start).reverse()];
    yield turns.every((type) => packType(bench, type)) ? bench.batches : null;
  }
}

export function ssp4(problem: Problem, proceed: Proceed): Generator<Packing | null> {
  return plansByStartingType(problem, (bench, type) => {
    while (bench.stock.spare(type) > 0) {
      const load = bench.fullestLoad(problem.types[type].capacity);
      if (load.portions.length === 0) break;
      if (!proceed()) return false;
      bench.commit(bench.stock.cheapestFor(load.weight) ?? type, load);
    }
    return true;
  });
}

/** Every plan of SSP1 to SSP4. SSP3 is first, as the best to have if time runs out. */
export function* subsetSumPlans(problem: Problem, proceed: Proceed): Generator<Packing | null> {
  for (const plansOf of [ssp3, ssp2, ssp1, ssp4]) yield* plansOf(problem, proceed);
}
