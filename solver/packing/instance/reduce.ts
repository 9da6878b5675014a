/** Makes the numbers small, and the resources few, without changing what may go in a bin. */
import { commonDivisor, indexesOf, largestOf, sumOf } from '../../core/arithmetic.ts';
import { LARGEST_TOTAL } from '../../core/decimal.ts';
import { fits } from './axes.ts';
import type { Kind } from './kinds.ts';
import type { Parcel, Shape } from './parcels.ts';

export interface Reduction {
  needs(needs: readonly number[]): readonly number[];
  limits(kind: number): number[];
  leastLoads(kind: number): number[] | undefined;
}

/** Covers the rounding of one division and one product. */
const SAFETY = 1 + 1e-12;

export function reductionOf(
  parcels: readonly Parcel[],
  shapes: readonly Shape[],
  kinds: readonly Kind[],
  mayGrow = false,
): Reduction {
  const axes = indexesOf(kinds[0].limits);
  const allNeeds = needsAmong(shapes);
  const totals = axes.map((axis) =>
    mayGrow
      ? LARGEST_TOTAL
      : sumOf(shapes, (shape, at) => mostNeeded(shape, axis) * parcels[at].count),
  );
  const leastLoads = kinds.map((kind, at) => leastLoadsThatMatter(kind, at, shapes));
  const carriesLeastFill = (axis: number): boolean =>
    leastLoads.some((loads) => loads && loads[axis] < Infinity);

  let kept = axes;
  for (const axis of axes.toReversed()) {
    const others = kept.filter((other) => other !== axis);
    if (others.length === 0 || carriesLeastFill(axis)) continue;
    if (!canBind(axis, others, totals[axis], allNeeds, kinds)) kept = others;
  }

  // Loads are multiples of the needs' divisor, so dividing by it shrinks tables and loses nothing.
  const divisors = axes.map((axis) => commonDivisor(allNeeds.map((needs) => needs[axis])));
  const unchanged = kept === axes && divisors.every((divisor) => divisor === 1);
  return {
    needs: (needs) => (unchanged ? needs : kept.map((axis) => needs[axis] / divisors[axis])),
    limits: (kind) =>
      kept.map((axis) => {
        const limit = kinds[kind].limits[axis];
        return Math.floor((limit < Infinity ? limit : totals[axis]) / divisors[axis]);
      }),
    leastLoads(kind) {
      const loads = leastLoads[kind];
      return loads && kept.map((axis) => Math.ceil(loads[axis] / divisors[axis]));
    },
  };
}

function needsAmong(shapes: readonly Shape[]): (readonly number[])[] {
  const all: (readonly number[])[] = [];
  for (const { needs, needsByType } of shapes) {
    if (needsByType) all.push(...needsByType.filter((own) => own !== null));
    else all.push(needs);
  }
  return all;
}

function mostNeeded({ needs, needsByType }: Shape, axis: number): number {
  return needsByType ? largestOf(needsByType, (own) => own?.[axis] ?? 0) : needs[axis];
}

/** A least fill that every piece meets by itself is no rule. */
function leastLoadsThatMatter(
  { leastLoads, limits, max }: Kind,
  kind: number,
  shapes: readonly Shape[],
): readonly number[] | undefined {
  if (!leastLoads || max === 0) return undefined;
  const matters = shapes.some((shape) => {
    const needs = shape.needsByType ? shape.needsByType[kind] : shape.needs;
    return needs && fits(needs, limits) && needs.every((need, axis) => need < leastLoads[axis]);
  });
  return matters ? leastLoads : undefined;
}

/** It cannot where the whole order is within its limit, or where another axis always fills first. */
function canBind(
  axis: number,
  others: readonly number[],
  total: number,
  allNeeds: readonly (readonly number[])[],
  kinds: readonly Kind[],
): boolean {
  const ratios = others.map((other) =>
    largestOf(allNeeds, (needs) => (needs[axis] === 0 ? 0 : needs[axis] / needs[other])),
  );
  return kinds.some(({ limits, max }) => {
    if (max === 0 || total <= limits[axis]) return false;
    return !others.some((other, at) => ratios[at] * limits[other] * SAFETY < limits[axis] + 1);
  });
}
