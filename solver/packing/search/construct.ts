/**
 * The constructive start: first fit decreasing, one bin at a time. Each available type is filled
 * around the largest piece left, the best buy is kept, and its pattern is repeated for as long as
 * the pieces last. The work grows with the number of patterns, never with the quantities.
 */
import { isFullEnough } from '../fit.ts';
import { Bulk, Hold } from '../hold.ts';
import { timesAvailable } from '../pattern.ts';
import type { Packing, Pattern } from '../pattern.ts';
import type { Residual } from '../residual.ts';
import { FirstFitIndex } from './first-fit-index.ts';

/** With several resources, a piece can pass the index and still not fit. A bin tries only so many. */
const MOST_MISSES = 200;
/** Makes a bin that misses its least fill the last resort. It may yet be repaired. */
const UNDERFILLED = 1e30;

/** The residual's fixed bins, and bins for as much of the rest as possible. It ignores pairings. */
export function construct(start: Residual): Packing {
  const residual = start.copy();
  const queue = new Queue(residual);
  for (let head = queue.head(); head >= 0; head = queue.head()) {
    const pattern = bestBuy(residual, (type) => queue.firstFit(head, type));
    if (pattern) residual.fix(pattern, timesAtThisPrice(residual, pattern));
    else queue.remove(head);
  }
  return residual.fixed;
}

/** How often a pattern can be repeated before its pieces or its bins are worth something else. */
export function timesAtThisPrice(residual: Residual, pattern: Pattern): number {
  let times = Math.min(
    timesAvailable(pattern, residual.demand),
    residual.min[pattern.type] || Infinity,
  );
  for (const { item, count } of pattern.portions) {
    if (residual.problem.classes[item].tiers.length === 0) continue;
    const alike = residual.compulsoryLeft(item) || (residual.optionalLots(item).at(0)?.count ?? 0);
    times = Math.min(times, Math.floor(alike / count));
  }
  return Math.max(1, times);
}

/**
 * The fill that costs least for each unit of compulsory load. One with optional pieces alone must
 * earn more than it costs. `distort` lets chance decide close calls.
 */
export function bestBuy(
  residual: Residual,
  fill: (type: number) => Pattern | undefined,
  distort = (price: number): number => price,
): Pattern | undefined {
  const { problem } = residual;
  let best = { pattern: undefined as Pattern | undefined, price: Infinity, served: 0 };
  problem.types.forEach(({ cost }, type) => {
    const pattern = residual.available(type) > 0 ? fill(type) : undefined;
    if (!pattern) return;
    const { profit, served } = residual.worthOf(pattern);
    const net = (residual.min[type] > 0 ? 0 : cost) - profit;
    const fullEnough = isFullEnough(problem, pattern);
    if (served === 0 && (net >= 0 || !fullEnough)) return;
    const price = fullEnough ? distort(net / (served || 1)) : UNDERFILLED;
    if (price < best.price || (price === best.price && served > best.served))
      best = { pattern, price, served };
  });
  return best.pattern;
}

/** A stretch of a class's line. It is used up when the class has placed `end` pieces. */
export interface Want {
  readonly item: number;
  readonly bulk: number;
  /** Infinity for compulsory pieces. */
  readonly profit: number;
  readonly end: number;
}

/** Compulsory pieces by falling bulk, and then optional ones by falling profit for their bulk. */
export function wantsOf(residual: Residual, bulks: Bulk): Want[] {
  const compulsory: Want[] = [];
  const optional: Want[] = [];
  const { classes, types } = residual.problem;
  const fillersHelp = types.some((type) => type.leastLoads);
  classes.forEach((itemClass, item) => {
    if (residual.demand[item] === 0) return;
    const bulk = bulks.ofClass(itemClass);
    const lots = residual.optionalLots(item);
    let end = lots.reduce(
      (position, lot) => position - lot.count,
      residual.placed[item] + residual.demand[item],
    );
    if (end > residual.placed[item]) compulsory.push({ item, bulk, profit: Infinity, end });
    for (const { count, profit } of lots) {
      end += count;
      if (profit > 0 || fillersHelp) optional.push({ item, bulk, profit, end });
    }
  });
  const rate = ({ profit, bulk }: Want): number => profit / (bulk || Number.EPSILON);
  return [
    ...compulsory.sort((a, b) => b.bulk - a.bulk),
    ...optional.sort((a, b) => rate(b) - rate(a)),
  ];
}

class Queue {
  readonly #residual: Residual;
  readonly #bulk: Bulk;
  readonly #wants: Want[];
  readonly #index: FirstFitIndex;
  /** By class, the pieces in the bin that is being filled. */
  readonly #inBin: number[];

  constructor(residual: Residual) {
    this.#residual = residual;
    this.#bulk = new Bulk(residual.problem);
    this.#wants = wantsOf(residual, this.#bulk);
    this.#index = new FirstFitIndex(this.#wants.map((want) => want.bulk));
    this.#inBin = residual.demand.map(() => 0);
  }

  /** The position of the first want that has pieces left, or -1. */
  head(): number {
    return this.#find(Number.MAX_VALUE, 0);
  }

  remove(position: number): void {
    this.#index.remove(position);
  }

  /** Undefined if the type cannot take the head. */
  firstFit(head: number, type: number): Pattern | undefined {
    const hold = new Hold(this.#residual.problem, type);
    if (hold.takes(this.#wants[head].item, 1) === 0) return undefined;
    let misses = 0;
    for (
      let at = head;
      at >= 0 && misses < MOST_MISSES;
      at = this.#find(this.#roomIn(hold), at + 1)
    ) {
      const { item, end } = this.#wants[at];
      const count = hold.takes(item, end - this.#residual.placed[item] - this.#inBin[item]);
      if (count === 0) {
        misses++;
        continue;
      }
      hold.add(item, count);
      this.#inBin[item] += count;
    }
    for (const { item } of hold.portions) this.#inBin[item] = 0;
    return hold.pattern;
  }

  /** A shade generous, so that rounding never hides a piece that fits exactly. */
  #roomIn(hold: Hold): number {
    return this.#bulk.of(hold.room) * (1 + 1e-14);
  }

  #find(room: number, from: number): number {
    for (let at = this.#index.find(room, from); at >= 0; at = this.#index.find(room, at + 1)) {
      const { item, end } = this.#wants[at];
      if (this.#residual.placed[item] < end) return at;
      this.#index.remove(at);
    }
    return -1;
  }
}
