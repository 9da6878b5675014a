/**
 * Subset-row cuts on three classes. However bins are filled, they hold no more whole pairs of these
 * classes' pieces than there are: for three single pieces, at most one bin has two of them.
 */
import { sumOf } from '../../core/arithmetic.ts';
import { countOf } from '../pattern.ts';
import type { Batch, Pattern } from '../pattern.ts';

export type Triplet = readonly [number, number, number];

const LEAST_VIOLATION = 0.02;

export function pairsIn(pattern: Pattern, triplet: Triplet): number {
  return Math.floor(sumOf(triplet, (item) => countOf(pattern, item)) / 2);
}

export function pairsAvailable(demand: readonly number[], triplet: Triplet): number {
  return Math.floor(sumOf(triplet, (item) => demand[item]) / 2);
}

/** The most violated cuts, no two of which share more than one class. */
export function violatedTriplets(
  batches: readonly Batch[],
  demand: readonly number[],
  most: number,
): Triplet[] {
  const batchesOf = demand.map((): Batch[] => []);
  for (const batch of batches) {
    for (const { item } of batch.pattern.portions) batchesOf[item].push(batch);
  }
  const violated = candidateTriplets(batchesOf, demand)
    .map((triplet) => {
      const touching = new Set(triplet.flatMap((item) => batchesOf[item]));
      const used = sumOf(touching, ({ pattern, bins }) => bins * pairsIn(pattern, triplet));
      return { triplet, violation: used - pairsAvailable(demand, triplet) };
    })
    .filter(({ violation }) => violation > LEAST_VIOLATION)
    .sort((a, b) => b.violation - a.violation);

  const chosen: Triplet[] = [];
  for (const { triplet } of violated) {
    if (chosen.length === most) break;
    if (chosen.every((other) => other.filter((item) => triplet.includes(item)).length < 2))
      chosen.push(triplet);
  }
  return chosen;
}

/** Three classes with an odd number of pieces, each two of which share a bin somewhere. */
function candidateTriplets(batchesOf: readonly Batch[][], demand: readonly number[]): Triplet[] {
  const laterNeighbours = batchesOf.map((batches, item) => {
    const fractional = demand[item] > 0 ? batches.filter(({ bins }) => bins % 1 > 1e-6) : [];
    const others = fractional.flatMap(({ pattern }) =>
      pattern.portions.map((portion) => portion.item),
    );
    return new Set(others.filter((other) => other > item && demand[other] > 0));
  });
  const triplets: Triplet[] = [];
  laterNeighbours.forEach((neighbours, a) => {
    for (const b of neighbours) {
      for (const c of laterNeighbours[b]) {
        if (neighbours.has(c) && (demand[a] + demand[b] + demand[c]) % 2 === 1)
          triplets.push([a, b, c]);
      }
    }
  });
  return triplets;
}
