import { indexesOf } from '../../core/arithmetic.ts';
import type { Random } from '../../core/random.ts';
import type { Good } from '../knapsack/goods.ts';
import { searchKnapsack } from '../knapsack/search.ts';
import { loadOf, patternOf, timesAvailable } from '../pattern.ts';
import type { Packing, Pattern, Portion } from '../pattern.ts';
import type { Problem } from '../problem.ts';
import { Residual } from '../residual.ts';
import { byFallingProfitRate, priceOfFill } from './construct.ts';

const NODES_PER_FILL = 60;
const MOST_TYPES_TRIED = 6;

/**
 * Packs a small problem one bin at a time, each as full as a short subset-sum search can make it.
 * Chance decides ties and close calls, so that each call gives another packing.
 */
export function refill(problem: Problem, random: Random): Packing {
  const { classes } = problem;
  const residual = Residual.whole(problem);
  const compulsory = indexesOf(classes).filter((item) => !classes[item].optional);
  const optional = indexesOf(classes)
    .filter((item) => classes[item].profit > 0)
    .sort((a, b) => byFallingProfitRate(classes[a], classes[b]));
  const noise = random.pick([0, 0.02, 0.1, 0.4]);
  const anchors = [...compulsory, ...optional];
  if (random.chance(0.3)) random.shuffle(compulsory);
  if (random.chance(0.1)) anchors.splice(0, compulsory.length, ...compulsory);

  function fillAround(anchor: number, type: number): Pattern {
    const goodsOf = (items: number[], worth: 'weight' | 'profit'): Good[] =>
      items.map((item) => ({
        item,
        weight: classes[item].weight,
        // Without a value, a piece that takes no room would never be taken.
        value: classes[item][worth] || 1,
        available: residual.demand[item] - (item === anchor ? 1 : 0),
      }));
    const portions: Portion[] = [{ item: anchor, count: 1 }];
    for (const goods of [goodsOf(compulsory, 'weight'), goodsOf(optional, 'profit')]) {
      const room = problem.types[type].capacity - loadOf(problem, { type, portions });
      const open = goods.filter((good) => good.available > 0 && good.weight <= room);
      portions.push(...searchKnapsack(open, room, NODES_PER_FILL).portions);
    }
    return patternOf(type, portions);
  }

  function bestBuy(anchor: number): Pattern | undefined {
    let best: Pattern | undefined;
    let lowestPrice = classes[anchor].optional ? 0 : Infinity;
    for (const type of typesFor(residual, classes[anchor].weight, random)) {
      const pattern = fillAround(anchor, type);
      const price = priceOfFill(residual, pattern) * (1 + noise * random.fraction());
      if (price >= lowestPrice) continue;
      best = pattern;
      lowestPrice = price;
    }
    return best;
  }

  for (const anchor of anchors) {
    while (residual.demand[anchor] > 0) {
      const pattern = bestBuy(anchor);
      if (!pattern) break;
      residual.fix(pattern, Math.ceil(timesAvailable(pattern, residual.demand) / 4));
    }
  }
  return residual.fixed;
}

function typesFor({ problem, max }: Residual, weight: number, random: Random): number[] {
  const { types } = problem;
  const usable = indexesOf(types).filter((type) => max[type] > 0 && types[type].capacity >= weight);
  return random.shuffle(usable).slice(0, MOST_TYPES_TRIED);
}
