import { largestOf, sumOf } from '../core/arithmetic.ts';
import { toUnits } from '../core/decimal.ts';
import { axesOf } from './instance/axes.ts';
import { kindsOf } from './instance/kinds.ts';
import type { Kind } from './instance/kinds.ts';
import { Gauge, parcelsOf } from './instance/parcels.ts';
import type { Parcel, Shape } from './instance/parcels.ts';
import { reductionOf } from './instance/reduce.ts';
import type { Reduction } from './instance/reduce.ts';
import { clashesWithItself, segregationsOf } from './instance/segregation.ts';
import type { Order } from './order.ts';
import { problemOf } from './problem.ts';
import type { BinType, ItemClass, Problem, Segregation, Tier } from './problem.ts';
import { MOST_BINS, tooManyBins } from './scales.ts';

/** A problem with the way back to the order it came from. */
export interface Instance {
  readonly order: Order;
  readonly problem: Problem;
  /** For each class, its parcels in the order in which they are packed. */
  readonly members: readonly (readonly Parcel[])[];
  /** For each of the problem's types, the order's bin types in it. */
  readonly kinds: readonly Kind[];
  /** What no plan can pack. It never reaches the search. */
  readonly excluded: readonly Parcel[];
  /** On each axis, what the compulsory pieces take, in the units of the kinds' limits. */
  readonly volumes: readonly number[];
}

/** A class in the making. */
interface Group {
  readonly needs: readonly number[];
  readonly weight: number;
  readonly needsByType: ItemClass['needsByType'];
  readonly segregation: Segregation | undefined;
  readonly parcels: Parcel[];
}

/**
 * An `open` instance is one whose prices, stock and quantities will be changed afterwards. Each of
 * its types stays apart, and no limit is dropped because this order is too small to reach it.
 */
export function buildInstance(order: Order, { open = false } = {}): Instance {
  const axes = axesOf(order);
  const kinds = kindsOf(order, axes, open);
  const gauge = new Gauge(order, axes, kinds);
  const isTorn = clashesWithItself(order);

  const parcels: Parcel[] = [];
  const shapes: Shape[] = [];
  const excluded: Parcel[] = [];
  for (const parcel of parcelsOf(order)) {
    const shape = isTorn(parcel) ? null : gauge.shapeOf(parcel);
    (shape ? parcels : excluded).push(parcel);
    if (shape) shapes.push(shape);
  }

  const reduction = reductionOf(parcels, shapes, kinds, open);
  const groups = mergeAlike(parcels, shapes, segregationsOf(order, parcels), reduction);
  const pieces = sumOf(parcels, (parcel) => parcel.count);
  const types = typesOf(order, kinds, reduction, pieces);
  const mostUseful = Math.min(
    sumOf(types, (type) => type.max),
    sumOf(types, (type) => type.min) + pieces,
  );
  const maxBins = open || order.maxBins < mostUseful ? order.maxBins : Infinity;
  const problem = problemOf(groups.map(classOf), types, maxBins);
  refuseTooManyBins(problem);
  const volumes = axes.map((_, axis) =>
    sumOf(parcels, (parcel, at) =>
      isOptional(parcel) ? 0 : shapes[at].needs[axis] * parcel.count,
    ),
  );
  const members = groups.map((group) => group.parcels);
  return { order, problem, members, kinds, excluded, volumes };
}

function mergeAlike(
  parcels: readonly Parcel[],
  shapes: readonly Shape[],
  segregations: readonly (Segregation | undefined)[],
  reduction: Reduction,
): Group[] {
  const byKey = new Map<string | number, Group>();
  parcels.forEach((parcel, at) => {
    const needs = reduction.needs(shapes[at].needs);
    const needsByType = shapes[at].needsByType?.map((own) => own && reduction.needs(own));
    const segregation = segregations.at(at);
    const key =
      needsByType || segregation
        ? JSON.stringify([needs, parcel.shortfall, needsByType, segregation])
        : plainKey(needs, parcel.shortfall);
    const earlier = byKey.get(key);
    if (earlier) earlier.parcels.push(parcel);
    else byKey.set(key, { needs, weight: needs[0], needsByType, segregation, parcels: [parcel] });
  });
  const groups = [...byKey.values()];
  for (const { parcels } of groups) if (parcels.some(isOptional)) parcels.sort(byClaim);
  return groups.sort((a, b) => b.weight - a.weight);
}

/** A number is much the quicker key, and the largest orders have one resource and no kerf. */
function plainKey(needs: readonly number[], shortfall: number): string | number {
  return needs.length === 1 && needs[0] === shortfall ? shortfall : `${needs.join()} ${shortfall}`;
}

function isOptional({ profit }: Parcel): boolean {
  return profit !== null;
}

/** Compulsory parcels first, and then by falling profit. */
function byClaim(a: Parcel, b: Parcel): number {
  return (b.profit ?? Number.MAX_VALUE) - (a.profit ?? Number.MAX_VALUE);
}

function classOf({ needs, weight, needsByType, segregation, parcels }: Group): ItemClass {
  const tiers: Tier[] = [];
  let demand = 0;
  let compulsory = 0;
  for (const { profit, count } of parcels) {
    demand += count;
    if (profit === null) {
      compulsory += count;
    } else {
      const earlier = tiers.at(-1)?.profit === profit ? tiers.pop() : undefined;
      tiers.push({ profit, count: count + (earlier?.count ?? 0) });
    }
  }
  const { shortfall } = parcels[0];
  return {
    needs,
    weight,
    needsByType,
    demand,
    compulsory,
    tiers,
    shortfall,
    segregation,
  };
}

function typesOf(
  order: Order,
  kinds: readonly Kind[],
  reduction: Reduction,
  pieces: number,
): BinType[] {
  return kinds.map(({ bin, min, max }, at) => {
    const limits = reduction.limits(at);
    return {
      limits,
      capacity: limits[0],
      cost: toUnits(bin.cost, order.moneyScale),
      min,
      max: Math.min(max, Math.max(min, pieces)),
      leastLoads: reduction.leastLoads(at),
    };
  });
}

function refuseTooManyBins({ classes, types, maxBins }: Problem): void {
  const byVolume = largestOf(types[0].limits.keys(), (resource) => {
    const due = sumOf(classes, ({ needs, compulsory }) => needs[resource] * compulsory);
    return due && due / largestOf(types, ({ limits, max }) => (max > 0 ? limits[resource] : 0));
  });
  const available = sumOf(types, (type) => type.max);
  const committed = sumOf(types, (type) => type.min);
  if (Math.max(Math.min(byVolume, available, maxBins), committed) > MOST_BINS) throw tooManyBins();
}
