/** Pricing by three oracles of rising cost (section 5.3). Each gives at most one pattern a type. */
import type { Cargo, Knapsack } from '../../knapsack/cargo.ts';
import { bestFill, FillSearch } from '../../knapsack/fill-search.ts';
import type { Portion } from '../../pattern.ts';
import { priceEachType, searchOf } from '../../relaxation/pricing.ts';
import type { Pricer, TypePricing } from '../../relaxation/pricing.ts';

/** About half a second, so that Stop is heard. A search cut short gives a weaker ceiling. */
const EXACT_EFFORT = 5e7;

export const threeOracles: Pricer = {
  price: (residual, prices, breakEven) => priceEachType(residual, prices, breakEven, priceType),
};

function priceType(knapsack: Knapsack, breakEven: number): TypePricing {
  const sorted = new FillSearch(knapsack, { tableWidth: 0, surrogateRounds: 0 });
  const greedy = greedyFill(sorted.cargo, knapsack);
  if (greedy.value > breakEven)
    return { ceiling: sorted.ceiling, fills: [greedy.portions], effort: sorted.cargo.length };

  const relaxed = exactFill({ ...knapsack, conflict: undefined }, breakEven);
  const breaksConflict = relaxed.fills.some((portions) => hasConflict(knapsack, portions));
  return breaksConflict ? exactFill(knapsack, breakEven) : relaxed;
}

/** Each cargo is a single piece or a tied group, so it is taken once or not at all. */
function greedyFill(
  cargo: readonly Cargo[],
  { limits, conflict }: Knapsack,
): { portions: Portion[]; value: number } {
  const taken: Cargo[] = [];
  let [room] = limits;
  let value = 0;
  for (const unit of cargo) {
    if (unit.needs[0] > room || taken.some((other) => conflict?.(unit, other))) continue;
    taken.push(unit);
    room -= unit.needs[0];
    value += unit.value;
  }
  return {
    portions: taken.flatMap(({ items }) => items.map((item) => ({ item, count: 1 }))),
    value,
  };
}

function exactFill(knapsack: Knapsack, breakEven: number): TypePricing {
  const search = searchOf(knapsack);
  const { portions, value, proved } = bestFill(search, EXACT_EFFORT);
  return {
    ceiling: proved ? value : search.ceiling,
    fills: value > breakEven ? [portions] : [],
    effort: search.effort / 100,
  };
}

function hasConflict({ cargo, conflict }: Knapsack, portions: readonly Portion[]): boolean {
  const taken = cargo.filter(({ items }) => portions.some(({ item }) => item === items[0]));
  return taken.some((unit, at) => taken.slice(at + 1).some((other) => conflict?.(unit, other)));
}
