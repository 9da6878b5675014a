/** A scenario with a list of offers is a packing problem, in which each offer is a bin type. */
import { indexesOf } from '../../core/arithmetic.ts';
import { totalPieces } from '../../packing/hold.ts';
import { mergeBatches } from '../../packing/pattern.ts';
import type { Batch, Packing } from '../../packing/pattern.ts';
import { problemOf } from '../../packing/problem.ts';
import type { Problem } from '../../packing/problem.ts';
import type { Offer } from '../problem.ts';

export function withOffers(problem: Problem, offers: readonly Offer[]): Problem {
  const pieces = totalPieces(problem);
  const types = offers.map(({ type, cost, available }) => ({
    ...problem.types[type],
    cost,
    max: Math.min(available, pieces),
  }));
  const classes = problem.classes.map((itemClass) => {
    const { needsByType } = itemClass;
    if (!needsByType) return itemClass;
    return { ...itemClass, needsByType: offers.map(({ type }) => needsByType[type]) };
  });
  return problemOf(classes, types, problem.maxBins);
}

/** From a packing by offer to one by bin type. */
export function byType(packing: Packing, offers: readonly Offer[]): Packing {
  return mergeBatches(
    packing.map(({ pattern, bins }) => ({
      pattern: { ...pattern, type: offers[pattern.type].type },
      bins,
    })),
  );
}

/** The other way, with the cheapest offers first. Bins that no offer has are dropped. */
export function byOffer(packing: Packing, offers: readonly Offer[]): Packing {
  const left = offers.map(({ available }) => available);
  const cheapestFirst = indexesOf(offers).sort((a, b) => offers[a].cost - offers[b].cost);
  const batches: Batch[] = [];
  for (const { pattern, bins: wanted } of packing) {
    let missing = wanted;
    for (const offer of cheapestFirst.filter((at) => offers[at].type === pattern.type)) {
      const bins = Math.min(missing, left[offer]);
      if (bins > 0) batches.push({ pattern: { ...pattern, type: offer }, bins });
      left[offer] -= bins;
      missing -= bins;
    }
  }
  return batches;
}

/** How many bins of each type, or of each offer, a packing uses. */
export function binsIn(packing: Packing, types: number): number[] {
  const counts = new Array<number>(types).fill(0);
  for (const { pattern, bins } of packing) counts[pattern.type] += bins;
  return counts;
}

/** The same mix of pieces, in other quantities. What rounding leaves is passed on to the next class. */
export function scaledBy(problem: Problem, factor: number): Problem {
  let carry = 0.5;
  function scale(count: number): number {
    const exact = count * factor + carry;
    carry = exact % 1;
    return Math.floor(exact);
  }
  const classes = problem.classes.map((itemClass) => {
    const compulsory = scale(itemClass.compulsory);
    const tiers = itemClass.tiers
      .map(({ profit, count }) => ({ profit, count: scale(count) }))
      .filter(({ count }) => count > 0);
    const demand = tiers.reduce((total, { count }) => total + count, compulsory);
    return { ...itemClass, compulsory, tiers, demand };
  });
  return { ...problem, classes: classes.filter(({ demand }) => demand > 0) };
}
