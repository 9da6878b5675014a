/**
 * Fewer distinct patterns first, and then each class in fewer bins. It tries random trades, mostly
 * between layouts that share a class, and takes each that does no harm, so that it can cross plateaus.
 */
import type { Random } from '../../core/random.ts';
import { holds, isAllowed } from '../fit.ts';
import { patternOf } from '../pattern.ts';
import type { Portion } from '../pattern.ts';
import type { Problem } from '../problem.ts';
import type { Effort } from './effort.ts';
import { countIn, pairsOf, tradeOf } from './layouts.ts';
import type { Layout, Layouts, Trade } from './layouts.ts';

/** Trials for each layout, without a gain, after which there is little left to find. */
const PATIENCE = 150;
/** The first trials only save patterns, before a trade that gathers a class can spoil the chance. */
const TRIALS_FOR_PATTERNS = 300;
const MOST_RETURNED_CLASSES = 3;

export function tidy(problem: Problem, layouts: Layouts, random: Random, effort: Effort): void {
  const directory = new Directory(layouts.inUse(), random);
  const patience = TRIALS_FOR_PATTERNS + PATIENCE * layouts.all.length;

  function propose(giver: Layout, taker: Layout, item: number): Trade | null {
    const draw = random.fraction();
    if (draw < 0.5) return gather(problem, giver, taker, item, random);
    if (draw < 0.6) return halve(giver, taker);
    if (draw < 0.8) return imitate(giver, taker, directory.holding(item));
    return swap(giver, taker, item, random);
  }

  for (let trial = 0, idle = 0; idle < patience && effort.remains; trial++, idle++) {
    const giver = directory.any();
    if (giver.pattern.portions.length === 0) continue;
    const { item } = random.pick(giver.pattern.portions);
    const taker = random.chance(0.75) ? directory.holding(item) : directory.any();
    effort.spendOn(giver, taker);
    const trade = pairsOf(giver, taker) > 0 ? propose(giver, taker, item) : null;
    if (!trade?.to.every((pattern) => isAllowed(problem, pattern))) continue;

    effort.spendOn(giver, taker);
    const patternsAdded = layouts.patternsAddedBy(trade);
    if (trial < TRIALS_FOR_PATTERNS && patternsAdded >= 0) continue;
    const harm = patternsAdded || portionsAddedBy(trade);
    if (harm > 0) continue;
    if (harm < 0) idle = 0;
    for (const layout of layouts.apply(trade)) directory.add(layout);
  }
}

function portionsAddedBy({ from, to }: Trade): number {
  const before = from[0].pattern.portions.length + from[1].pattern.portions.length;
  return to[0].portions.length + to[1].portions.length - before;
}

/** Hands over all of a class, and takes back other pieces until there is room for it. */
function gather(
  problem: Problem,
  giver: Layout,
  taker: Layout,
  item: number,
  random: Random,
): Trade {
  const given = [{ item, count: countIn(giver.pattern, item) }];
  const others = random.shuffle(taker.pattern.portions.filter((other) => other.item !== item));
  const returned: Portion[] = [];
  let trade = tradeOf(giver, taker, given);
  for (const other of others.slice(0, MOST_RETURNED_CLASSES)) {
    if (holds(problem, trade.to[1])) break;
    const weight = problem.classes[item].weight * given[0].count;
    const asHeavy = Math.ceil(weight / problem.classes[other.item].weight) || 1;
    returned.push(random.chance(0.5) ? other : { ...other, count: Math.min(other.count, asHeavy) });
    trade = tradeOf(giver, taker, given, returned);
  }
  return trade;
}

/** Makes two bins alike. */
function halve(first: Layout, second: Layout): Trade | null {
  const pool = poolOf(first, second);
  if (pool.some(({ count }) => count % 2 === 1)) return null;
  const portions = pool.map(({ item, count }) => ({ item, count: count / 2 }));
  const to = [
    { type: first.pattern.type, portions },
    { type: second.pattern.type, portions },
  ] as const;
  return { from: [first, second], to };
}

/** Makes the giver like the model, and leaves the rest to the taker. */
function imitate(giver: Layout, taker: Layout, { pattern: model }: Layout): Trade | null {
  if (model.type !== giver.pattern.type) return null;
  const pool = new Map(poolOf(giver, taker).map(({ item, count }) => [item, count]));
  if (model.portions.some(({ item, count }) => count > (pool.get(item) ?? 0))) return null;
  return tradeOf(giver, taker, giver.pattern.portions, model.portions);
}

function swap(giver: Layout, taker: Layout, item: number, random: Random): Trade {
  const given = [{ item, count: random.integer(1, countIn(giver.pattern, item)) }];
  if (taker.pattern.portions.length === 0 || random.chance(0.3))
    return tradeOf(giver, taker, given);
  const other = random.pick(taker.pattern.portions);
  return tradeOf(giver, taker, given, [{ ...other, count: random.integer(1, other.count) }]);
}

function poolOf({ pattern: first }: Layout, { pattern: second }: Layout): readonly Portion[] {
  return patternOf(first.type, [...first.portions, ...second.portions]).portions;
}

/** Draws layouts that are in use. Spent ones are struck off when they turn up. */
class Directory {
  readonly #random: Random;
  readonly #all: Layout[] = [];
  readonly #byClass = new Map<number, Layout[]>();

  constructor(layouts: readonly Layout[], random: Random) {
    this.#random = random;
    for (const layout of layouts) this.add(layout);
  }

  add(layout: Layout): void {
    this.#all.push(layout);
    for (const { item } of layout.pattern.portions) {
      const holders = this.#byClass.get(item);
      if (holders) holders.push(layout);
      else this.#byClass.set(item, [layout]);
    }
  }

  any(): Layout {
    return this.#draw(this.#all);
  }

  holding(item: number): Layout {
    return this.#draw(this.#byClass.get(item) ?? this.#all);
  }

  #draw(layouts: Layout[]): Layout {
    for (;;) {
      const at = this.#random.integer(0, layouts.length - 1);
      if (layouts[at].bins > 0) return layouts[at];
      layouts[at] = layouts[layouts.length - 1];
      layouts.pop();
    }
  }
}
