/** What the searches see: pieces with whole, positive sizes, and a number of equal bins. */
import { indexesOf, sumOf } from '../core/arithmetic.ts';
import type { Portion } from '../packing/pattern.ts';

export interface Instance {
  /** The largest first. */
  readonly sizes: Float64Array;
  readonly bins: number;
}

/** The bin of each piece. */
export type Assignment = Int32Array;

export function totalOf({ sizes }: Instance): number {
  return sumOf(sizes, Number);
}

export function loadsOf({ sizes, bins }: Instance, assignment: Assignment): Float64Array {
  const loads = new Float64Array(bins);
  for (let piece = 0; piece < sizes.length; piece++) loads[assignment[piece]] += sizes[piece];
  return loads;
}

/** The sum of the squared loads, which ranks plans as the squared deviation does. It can pass 2⁵³. */
export function squaresOf(loads: Iterable<number>): bigint {
  let sum = 0n;
  for (const load of loads) sum += BigInt(load) ** 2n;
  return sum;
}

/** Those of a perfect pack, in which no two loads differ by more than 1. No plan has fewer. */
export function perfectSquares(total: number, bins: number): bigint {
  if (bins === 0) return 0n;
  const fuller = total % bins;
  const low = BigInt((total - fuller) / bins);
  return BigInt(bins - fuller) * low ** 2n + BigInt(fuller) * (low + 1n) ** 2n;
}

/**
 * A piece that is at least the mean load of what is left has a bin to itself in some best plan, by
 * either objective: anything beside it would do as well in the lightest bin.
 */
export function countLoners(instance: Instance): number {
  const { sizes, bins } = instance;
  let [loners, rest] = [0, totalOf(instance)];
  while (loners < sizes.length && bins - loners > 1 && sizes[loners] >= rest / (bins - loners)) {
    rest -= sizes[loners++];
  }
  return loners;
}

/** Pieces of one size. They stand together, from `first` on. */
export interface SizeClass {
  readonly size: number;
  readonly first: number;
  readonly count: number;
}

export function classesOf({ sizes }: Instance): SizeClass[] {
  const firsts = indexesOf(sizes).filter((piece) => sizes[piece] !== sizes[piece - 1]);
  return firsts.map((first, at) => ({
    size: sizes[first],
    first,
    count: (firsts[at + 1] ?? sizes.length) - first,
  }));
}

/** From what each bin holds of each class. Together, they must hold every piece. */
export function assignmentOf(
  classes: readonly SizeClass[],
  loads: readonly (readonly Portion[])[],
): Assignment {
  const assignment = new Int32Array(sumOf(classes, ({ count }) => count));
  const next = classes.map(({ first }) => first);
  loads.forEach((portions, bin) => {
    for (const { item, count } of portions) {
      assignment.fill(bin, next[item], next[item] + count);
      next[item] += count;
    }
  });
  return assignment;
}
