import { indexesOf, largestOf, sumOf } from '../../core/arithmetic.ts';
import { isOneDimensional } from '../hold.ts';
import { knapsackFor } from '../knapsack/cargo.ts';
import type { Knapsack } from '../knapsack/cargo.ts';
import { compatibleParts } from '../knapsack/compatible.ts';
import { FillSearch } from '../knapsack/fill-search.ts';
import type { Walk } from '../knapsack/fill-search.ts';
import type { Good } from '../knapsack/goods.ts';
import { KnapsackTable } from '../knapsack/table.ts';
import { patternOf } from '../pattern.ts';
import type { Pattern } from '../pattern.ts';
import { needsIn } from '../problem.ts';
import type { Residual } from '../residual.ts';
import type { Certificate } from './bound.ts';
import { goodsAt, valueOf } from './prices.ts';
import type { Prices } from './prices.ts';

export interface Pricing extends Certificate {
  /** Patterns worth more than their type's break-even value. */
  readonly patterns: readonly Pattern[];
  readonly effort: number;
}

/** Finds valuable ways to fill each bin type at given prices, and proves a ceiling on them. */
export interface Pricer {
  /** `breakEven` is, for each type, the value above which a pattern would improve the LP. */
  price(residual: Residual, prices: Prices, breakEven: readonly number[]): Pricing;
}

/** About 5 ms. Past it, a search with a coarse table is quicker. */
const MOST_TABLE_CELLS = 5e6;
const EXTRA_PATTERNS_PER_TYPE = 12;
/** Search effort: enough to find good patterns, and then enough to prove that there are none. */
const QUICK = 60_000;
const THOROUGH = 3_000_000;
const COARSE_TABLE_CELLS = 1.5e6;

/** Picks the algorithm by the instance: an exact table where it is small, and else a search. */
export class AdaptivePricer implements Pricer {
  readonly #table = new KnapsackTable();
  readonly #mostEffort: number;

  /** With less effort for each search, the LP ends sooner and its bound may be weaker. */
  constructor(mostEffort = THOROUGH) {
    this.#mostEffort = mostEffort;
  }

  price(residual: Residual, prices: Prices, breakEven: readonly number[]): Pricing {
    const plain =
      isOneDimensional(residual.problem) &&
      residual.pairings.length + prices.penalties.length === 0;
    return (
      (plain && this.#byTable(residual, prices, breakEven)) ||
      priceEachType(residual, prices, breakEven, (knapsack, least) =>
        byParts(knapsack, least, this.#mostEffort),
      )
    );
  }

  #byTable(residual: Residual, prices: Prices, breakEven: readonly number[]): Pricing | undefined {
    const goods = goodsAt(residual, prices.values);
    // No bin needs more room than all the goods take, however large it is.
    const totalWeight = sumOf(goods, (good) => good.weight * good.available);
    const capacities = residual.problem.types.map(({ capacity }, type) =>
      residual.max[type] > 0 ? Math.min(capacity, totalWeight) : 0,
    );
    const largest = largestOf(capacities, (capacity) => capacity);
    const cells = KnapsackTable.cellsFor(goods, largest);
    if (cells > MOST_TABLE_CELLS * Math.sqrt(capacities.length)) return undefined;

    this.#table.solve(goods, largest);
    return {
      prices,
      ceilings: capacities.map((capacity) => this.#table.valueWithin(capacity)),
      patterns: capacities.flatMap((capacity, type) =>
        residual.max[type] > 0
          ? patternsFromTable(this.#table, goods, type, capacity, breakEven[type])
          : [],
      ),
      effort: cells / 800,
    };
  }
}

/**
 * The best fill, and more that the table gives for free: one piece, with the best fill of the room
 * beside it. Many columns a round make for far fewer rounds.
 */
function patternsFromTable(
  table: KnapsackTable,
  goods: readonly Good[],
  type: number,
  capacity: number,
  threshold: number,
): Pattern[] {
  if (table.valueWithin(capacity) <= threshold) return [];
  const patterns = [patternOf(type, table.fillWithin(capacity).portions)];
  const seen = new Set(patterns[0].portions.map(({ item }) => item));
  const seeds = goods
    .filter((good) => good.weight <= capacity)
    .map((good) => ({ good, value: good.value + table.valueWithin(capacity - good.weight) }))
    .filter(({ value }) => value > threshold)
    .sort((a, b) => b.value - a.value);

  for (const { good } of seeds) {
    if (patterns.length > EXTRA_PATTERNS_PER_TYPE + goods.length / 10) break;
    if (seen.has(good.item)) continue;
    const rest = table.fillWithin(capacity - good.weight).portions;
    const pattern = patternOf(type, [{ item: good.item, count: 1 }, ...rest]);
    const overdrawn = pattern.portions.some(
      ({ item, count }) => item === good.item && count > good.available,
    );
    if (overdrawn) continue;
    patterns.push(pattern);
    for (const { item } of pattern.portions) seen.add(item);
  }
  return patterns;
}

/** What pricing finds for one type. */
export interface TypePricing {
  readonly ceiling: number;
  readonly fills: readonly Pattern['portions'][];
  readonly effort: number;
}

export type Oracle = (knapsack: Knapsack, breakEven: number) => TypePricing;

export function priceEachType(
  residual: Residual,
  prices: Prices,
  breakEven: readonly number[],
  oracle: Oracle,
): Pricing {
  const ceilings = residual.max.map(() => 0);
  const patterns: Pattern[] = [];
  let effort = 0;
  for (const twins of twinTypes(residual)) {
    const [first, ...others] = twins.sort((a, b) => breakEven[a] - breakEven[b]);
    const knapsack = knapsackFor(residual, first, prices.values);
    const cargo = knapsack.cargo.filter(({ value }) => value > 0);
    const found = oracle({ ...knapsack, cargo, penalties: prices.penalties }, breakEven[first]);
    effort += found.effort;
    for (const type of twins) ceilings[type] = found.ceiling;
    for (const portions of found.fills) {
      const pattern = patternOf(first, portions);
      const takers = others.filter((type) => valueOf(prices, pattern) > breakEven[type]);
      patterns.push(pattern, ...takers.map((type) => ({ ...pattern, type })));
    }
  }
  return { prices, ceilings, patterns, effort };
}

/** The types that have bins, in groups that are one bin at several prices. */
function twinTypes({ problem: { classes, types }, max }: Residual): number[][] {
  const groups: number[][] = [];
  for (const type of indexesOf(types).filter((at) => max[at] > 0)) {
    const isTwin = (other: number): boolean =>
      types[other].limits === types[type].limits &&
      classes.every((itemClass) => needsIn(itemClass, other) === needsIn(itemClass, type));
    const group = groups.find(([other]) => isTwin(other));
    if (group) group.push(type);
    else groups.push([type]);
  }
  return groups;
}

export function searchOf(knapsack: Knapsack): FillSearch {
  const widest = knapsack.limits.length === 1 ? Infinity : 256;
  const tableWidth = Math.min(widest, Math.ceil(COARSE_TABLE_CELLS / (knapsack.cargo.length + 20)));
  return new FillSearch(knapsack, { tableWidth, surrogateRounds: 16 });
}

function byParts(knapsack: Knapsack, breakEven: number, mostEffort: number): TypePricing {
  const parts = compatibleParts(knapsack).map((part) => bySearch(part, breakEven, mostEffort));
  return {
    ceiling: largestOf(parts, ({ ceiling }) => ceiling),
    fills: parts.flatMap(({ fills }) => fills),
    effort: sumOf(parts, ({ effort }) => effort),
  };
}

/** Looks briefly first, since early rounds need good patterns rather than the best. */
function bySearch(knapsack: Knapsack, breakEven: number, mostEffort: number): TypePricing {
  const search = searchOf(knapsack);
  const floor = Math.max(0, Math.floor(breakEven));
  let best = improve(search, floor, QUICK);
  const fills =
    best.proved && !best.portions ? [] : fillsAroundAnchors(search, floor, best.portions);
  if (!best.proved && fills.length < 3) {
    const thorough = improve(search, Math.max(floor, best.value), mostEffort);
    if (thorough.portions) fills.push(thorough.portions);
    best = thorough;
  }
  // The break-even value has the LP's tolerance in it, so the true best makes a tighter ceiling.
  const exact =
    best.proved && !best.portions ? improve(search, Math.floor(floor * 0.999), QUICK) : best;
  const ceiling = Math.min(
    search.ceiling,
    ...[best, exact].filter(({ proved }) => proved).map(({ value }) => value),
  );
  return { ceiling, fills, effort: knapsack.cargo.length * 3 + search.effort / 100 };
}

interface Improvement {
  readonly portions?: Pattern['portions'];
  /** If `proved`, no fill is worth more. */
  readonly value: number;
  readonly proved: boolean;
}

function improve(
  search: FillSearch,
  floor: number,
  effortLimit: number,
  anchor?: number,
): Improvement {
  let best: Omit<Improvement, 'proved'> = { value: floor };
  const walk: Walk = {
    threshold: floor + 1,
    effortLimit,
    anchor,
    visit(value) {
      best = { portions: search.portions, value };
      walk.threshold = value + 1;
      return true;
    },
  };
  const proved = search.walk(walk);
  return { ...best, proved };
}

/** A good fill around each of some pieces that the fills so far leave out. */
function fillsAroundAnchors(
  search: FillSearch,
  floor: number,
  first?: Pattern['portions'],
): Pattern['portions'][] {
  const fills = first ? [first] : [];
  const seen = new Set(first?.map(({ item }) => item));
  const wanted = EXTRA_PATTERNS_PER_TYPE + search.cargo.length / 10;
  const effortLimit = search.effort + 6 * QUICK;
  for (const [anchor, { items }] of search.cargo.entries()) {
    if (fills.length >= wanted || search.effort > effortLimit) break;
    if (seen.has(items[0])) continue;
    const { portions } = improve(search, floor, QUICK / 12, anchor);
    if (!portions) continue;
    fills.push(portions);
    for (const { item } of portions) seen.add(item);
  }
  return fills;
}
