import { indexesOf } from '../../core/arithmetic.ts';
import type { Random } from '../../core/random.ts';
import { Bulk, Hold, isOneDimensional } from '../hold.ts';
import { segregationIn } from '../knapsack/cargo.ts';
import { bestFill, FillSearch } from '../knapsack/fill-search.ts';
import type { Good } from '../knapsack/goods.ts';
import { searchKnapsack } from '../knapsack/search.ts';
import type { Packing, Pattern, Portion } from '../pattern.ts';
import { needsIn } from '../problem.ts';
import type { Problem } from '../problem.ts';
import { Residual } from '../residual.ts';
import { bestBuy, timesAtThisPrice, wantsOf } from './construct.ts';
import type { Want } from './construct.ts';

const NODES_PER_FILL = 60;
const MOST_TYPES_TRIED = 6;
/** Turns a bulk, which is a fraction, into a whole value. */
const BULK_UNITS = 1e6;

/**
 * Packs a small problem one bin at a time, each as full as a short search can make it. Chance
 * decides ties and close calls, so that each call gives another packing.
 */
export function refill(problem: Problem, random: Random): Packing {
  const residual = Residual.whole(problem);
  const wants = wantsOf(residual, new Bulk(problem));
  const compulsory = wants.filter(({ profit }) => profit === Infinity);
  const optional = wants.slice(compulsory.length);
  if (random.chance(0.3)) random.shuffle(compulsory);
  const anchors = random.chance(0.1) ? [...compulsory, ...optional] : wants;
  const noise = random.pick([0, 0.02, 0.1, 0.4]);
  const filler = new Filler(residual, [compulsory, optional]);

  for (const { item, end } of anchors) {
    while (residual.placed[item] < end) {
      const tried = typesToTry(residual, item, random);
      const pattern = bestBuy(
        residual,
        (type) => (tried.includes(type) ? filler.fillAround(item, type) : undefined),
        (price) => price * (1 + noise * random.fraction()),
      );
      if (!pattern) break;
      residual.fix(pattern, Math.ceil(timesAtThisPrice(residual, pattern) / 4));
    }
  }
  return residual.fixed;
}

function typesToTry(residual: Residual, item: number, random: Random): number[] {
  const { problem } = residual;
  const usable = indexesOf(problem.types).filter(
    (type) => residual.available(type) > 0 && new Hold(problem, type).takes(item, 1) > 0,
  );
  return usable.length > MOST_TYPES_TRIED
    ? random.shuffle(usable).slice(0, MOST_TYPES_TRIED)
    : usable;
}

class Filler {
  readonly #residual: Residual;
  /** Each stage fills the room that the stages before it leave. */
  readonly #stages: readonly (readonly Want[])[];
  readonly #oneDimensional: boolean;

  constructor(residual: Residual, stages: readonly (readonly Want[])[]) {
    this.#residual = residual;
    this.#stages = stages.filter((stage) => stage.length > 0);
    this.#oneDimensional = isOneDimensional(residual.problem);
  }

  fillAround(anchor: number, type: number): Pattern {
    const hold = new Hold(this.#residual.problem, type);
    hold.add(anchor, 1);
    for (const stage of this.#stages) {
      const goods = this.#goodsOf(stage, hold);
      const portions = this.#oneDimensional
        ? searchKnapsack(goods, hold.room[0], NODES_PER_FILL).portions
        : this.#searchWithRules(goods, hold, type);
      for (const { item, count } of portions) hold.add(item, count);
    }
    return hold.pattern;
  }

  #goodsOf(stage: readonly Want[], hold: Hold): Good[] {
    const { problem, placed } = this.#residual;
    const claimed = [...placed];
    for (const { item, count } of hold.portions) claimed[item] += count;
    const goods: Good[] = [];
    for (const { item, bulk, profit, end } of stage) {
      const available = end > claimed[item] ? hold.takes(item, end - claimed[item]) : 0;
      if (available === 0) continue;
      claimed[item] += available;
      const { weight } = problem.classes[item];
      const size = this.#oneDimensional ? weight : Math.round(bulk * BULK_UNITS);
      // Without a value, a piece that takes no room would never be taken.
      goods.push({ item, weight, value: (profit === Infinity ? size : profit) || 1, available });
    }
    return goods;
  }

  #searchWithRules(goods: readonly Good[], hold: Hold, type: number): readonly Portion[] {
    const { problem } = this.#residual;
    const cargo = goods.map(({ item, value, available }) => ({
      items: [item],
      needs: needsIn(problem.classes[item], type) ?? [],
      value,
      available,
    }));
    const knapsack = { cargo, limits: hold.room, conflict: segregationIn(problem) };
    const search = new FillSearch(knapsack, { tableWidth: 0, surrogateRounds: 0 });
    return bestFill(search, NODES_PER_FILL * (4 + cargo.length / 2)).portions;
  }
}
