import { sumOf } from '../core/arithmetic.ts';
import type { Score } from '../core/score.ts';
import { profitOf } from './lots.ts';
import type { Problem } from './problem.ts';

export interface Portion {
  /** An index into the problem's classes. */
  readonly item: number;
  readonly count: number;
}

/** One way to fill a bin. Its portions are in rising class order, so equal patterns look equal. */
export interface Pattern {
  readonly type: number;
  readonly portions: readonly Portion[];
}

/** Several bins filled the same way. */
export interface Batch {
  readonly pattern: Pattern;
  readonly bins: number;
}

/** A solution. Pieces that are in no batch are left out. */
export type Packing = readonly Batch[];

export function patternOf(type: number, portions: readonly Portion[]): Pattern {
  const merged: Portion[] = [];
  // Sorting is slow even for two portions, and most lists come in order.
  const isSorted = portions.every(({ item }, at) => at === 0 || portions[at - 1].item <= item);
  for (const { item, count } of isSorted ? portions : portions.toSorted(byItem)) {
    const earlier = merged.at(-1)?.item === item ? merged.pop() : undefined;
    const total = count + (earlier?.count ?? 0);
    if (total > 0) merged.push({ item, count: total });
  }
  return { type, portions: merged };
}

function byItem(a: Portion, b: Portion): number {
  return a.item - b.item;
}

export function keyOf({ type, portions }: Pattern): string {
  let key = String(type);
  for (const { item, count } of portions) key += ` ${item}x${count}`;
  return key;
}

export function loadOf(problem: Problem, { portions }: Pattern): number {
  let load = 0;
  for (const { item, count } of portions) load += problem.classes[item].weight * count;
  return load;
}

/** The pattern without the pieces that `demand` does not ask for. */
export function clip({ type, portions }: Pattern, demand: ArrayLike<number>): Pattern {
  const wanted = portions.map(({ item, count }) => ({
    item,
    count: Math.min(count, demand[item]),
  }));
  return { type, portions: wanted.filter(({ count }) => count > 0) };
}

/** How many bins can be filled this way from `demand`. */
export function timesAvailable({ portions }: Pattern, demand: ArrayLike<number>): number {
  let times = Infinity;
  for (const { item, count } of portions) times = Math.min(times, Math.floor(demand[item] / count));
  return times;
}

/** The pieces packed of each class. */
export function piecesIn(problem: Problem, packing: Packing): number[] {
  const pieces = problem.classes.map(() => 0);
  for (const { pattern, bins } of packing) {
    for (const { item, count } of pattern.portions) pieces[item] += count * bins;
  }
  return pieces;
}

/** The packing must not hold more of a class than its demand. */
export function scoreOf(problem: Problem, packing: Packing): Score {
  let shortfall = 0;
  let objective = sumOf(packing, ({ pattern, bins }) => problem.types[pattern.type].cost * bins);
  piecesIn(problem, packing).forEach((packed, item) => {
    const itemClass = problem.classes[item];
    shortfall += itemClass.shortfall * Math.max(0, itemClass.compulsory - packed);
    objective -= profitOf(itemClass, 0, packed);
  });
  return { shortfall, objective };
}

export function countOf({ portions }: Pattern, item: number): number {
  return portions.find((portion) => portion.item === item)?.count ?? 0;
}

/** The packing in another problem's class numbers. */
export function renumber(packing: Packing, itemOf: (item: number) => number): Packing {
  return packing.map(({ pattern, bins }) => {
    const portions = pattern.portions.map(({ item, count }) => ({ item: itemOf(item), count }));
    return { pattern: patternOf(pattern.type, portions), bins };
  });
}

/** The same packing, with one batch for each distinct pattern. */
export function mergeBatches(packing: Packing): Packing {
  // By a hash, with the next free number on a collision. Text keys take five times as long.
  const batches = new Map<number, Batch>();
  for (const batch of packing) {
    const { pattern, bins } = batch;
    let slot = hashOf(pattern);
    let earlier = batches.get(slot);
    while (earlier && !isSame(earlier.pattern, pattern)) earlier = batches.get(++slot);
    batches.set(slot, earlier ? { pattern, bins: bins + earlier.bins } : batch);
  }
  return [...batches.values()];
}

function hashOf({ type, portions }: Pattern): number {
  let hash = type;
  for (const { item, count } of portions) hash = Math.imul(hash ^ item, 0x9e3779b1) + count;
  return hash >>> 2;
}

function isSame(a: Pattern, b: Pattern): boolean {
  if (a.type !== b.type || a.portions.length !== b.portions.length) return false;
  return a.portions.every(
    ({ item, count }, at) => b.portions[at].item === item && b.portions[at].count === count,
  );
}
