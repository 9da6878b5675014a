/** What the searches see. Every number is a finite whole number, unless its comment says otherwise. */
import { commonDivisor } from '../core/arithmetic.ts';

/** Optional pieces of one class that earn the same. */
export interface Tier {
  readonly profit: number;
  readonly count: number;
}

/**
 * Pieces that no rule can tell apart, merged into one demand. They may differ in what they earn, so
 * they stand in a line: the compulsory ones, and then the tiers. A plan that packs n pieces of a
 * class packs the first n.
 */
export interface ItemClass {
  /** What one piece takes of each resource. Kerf is included; a limit on pieces is a resource. */
  readonly needs: readonly number[];
  /** `needs[0]`, which is all that the one-dimensional methods look at. */
  readonly weight: number;
  /** Only where the bin type matters: the needs in each type, or null where it may not go. */
  readonly needsByType?: readonly (readonly number[] | null)[];
  /** All pieces: the compulsory ones and the tiers together. */
  readonly demand: number;
  readonly compulsory: number;
  /** By falling profit. */
  readonly tiers: readonly Tier[];
  /** What leaving out a compulsory piece adds to the shortfall. At least 1. */
  readonly shortfall: number;
  /** Only where some other piece may not share its bin. */
  readonly segregation?: Segregation;
}

export interface Segregation {
  /** Pieces of different families never share a bin. -1 belongs to none, and mixes with all. */
  readonly family: number;
  readonly labels: readonly number[];
  /** Labels that no other piece in the bin may have. The relation is stated on both sides. */
  readonly avoids: readonly number[];
}

export interface BinType {
  /** The capacity in each resource. With kerf it is one kerf more, as n pieces need n − 1 gaps. */
  readonly limits: readonly number[];
  /** `limits[0]`. */
  readonly capacity: number;
  readonly cost: number;
  readonly min: number;
  readonly max: number;
  /**
   * Only where there is a least fill: a bin that is not empty must reach this load in at least one
   * resource. It is Infinity for a resource that does not count.
   */
  readonly leastLoads?: readonly number[];
}

export interface Problem {
  /** Heaviest first, by `weight`. A piece of each fits some type that has bins available. */
  readonly classes: readonly ItemClass[];
  readonly types: readonly BinType[];
  /** The limit on all bins together, or Infinity. It is never below the total of the `min`s. */
  readonly maxBins: number;
  /** Every plan's objective is a multiple of this, so a bound can be rounded up to one. */
  readonly costStep: number;
}

export function problemOf(
  classes: readonly ItemClass[],
  types: readonly BinType[],
  maxBins = Infinity,
): Problem {
  const profits = classes.flatMap(({ tiers }) => tiers.map((tier) => tier.profit));
  const costStep = commonDivisor([...types.map((type) => type.cost), ...profits]);
  return { classes, types, maxBins, costStep };
}

/** The cost of any set of bins is a multiple of this, which is itself a multiple of `costStep`. */
export function spendStepOf({ types, costStep }: Problem): number {
  return types.some(({ cost }) => cost > 0)
    ? commonDivisor(types.map(({ cost }) => cost))
    : costStep;
}

/** Null where the class may not go in the type. */
export function needsIn(itemClass: ItemClass, type: number): readonly number[] | null {
  return itemClass.needsByType ? itemClass.needsByType[type] : itemClass.needs;
}

/** Whether a piece of each may not share a bin. With one class twice, it asks about two pieces. */
export function clash({ segregation: a }: ItemClass, { segregation: b }: ItemClass): boolean {
  if (!a || !b) return false;
  if (a.family >= 0 && b.family >= 0 && a.family !== b.family) return true;
  return a.avoids.some((label) => b.labels.includes(label));
}

/** How many of `available` pieces go into `room`. */
export function piecesThatFit(room: number, weight: number, available: number): number {
  return weight === 0 ? available : Math.min(available, Math.floor(room / weight));
}
