import { sumOf } from '../../core/arithmetic.ts';
import { clash, needsIn, piecesThatFit } from '../problem.ts';
import type { Problem } from '../problem.ts';
import type { Residual } from '../residual.ts';

/** What a knapsack takes or leaves: a piece, or several that a branch has tied together. */
export interface Cargo {
  /** One class for each piece. */
  readonly items: readonly number[];
  readonly needs: readonly number[];
  readonly value: number;
  readonly available: number;
}

/** Three classes, and what a bin forfeits for every two of their pieces that it holds. */
export interface Penalty {
  readonly items: readonly number[];
  readonly price: number;
}

/** A bounded knapsack with any number of resources, conflicts, and penalties from cuts. */
export interface Knapsack {
  readonly cargo: readonly Cargo[];
  readonly limits: readonly number[];
  /** Absent where nothing conflicts. */
  readonly conflict?: (a: Cargo, b: Cargo) => boolean;
  readonly penalties?: readonly Penalty[];
}

export function penaltyOn(
  penalties: readonly Penalty[],
  countOf: (item: number) => number,
): number {
  return sumOf(penalties, ({ items, price }) => price * Math.floor(sumOf(items, countOf) / 2));
}

export function segregationIn({ classes }: Problem): Knapsack['conflict'] {
  if (!classes.some((item) => item.segregation)) return undefined;
  return (a, b) =>
    a.items.some((one) => b.items.some((other) => clash(classes[one], classes[other])));
}

/** Filling one bin of a type from what a residual has left, at given values of the classes. */
export function knapsackFor(residual: Residual, type: number, values: readonly number[]): Knapsack {
  const { classes, types } = residual.problem;
  const { limits } = types[type];
  const conflict = conflictsIn(residual);
  const cargo: Cargo[] = [];
  for (const items of tiedGroups(residual)) {
    const needs = needsOfGroup(residual, items, type);
    if (!needs) continue;
    const pieces =
      items.length > 1 || clash(classes[items[0]], classes[items[0]])
        ? 1
        : residual.demand[items[0]];
    const available = needs.reduce(
      (count, need, resource) => piecesThatFit(limits[resource], need, count),
      pieces,
    );
    const unit = { items, needs, value: sumOf(items, (item) => values[item]), available };
    if (available > 0 && !conflictsWithin(unit, conflict)) cargo.push(unit);
  }
  return { cargo, limits, conflict };
}

function conflictsIn({ problem, pairings }: Residual): Knapsack['conflict'] {
  const segregated = segregationIn(problem);
  const apart = new Map<number, number[]>();
  for (const { a, b } of pairings.filter(({ together }) => !together)) {
    apart.set(a, [...(apart.get(a) ?? []), b]).set(b, [...(apart.get(b) ?? []), a]);
  }
  if (apart.size === 0) return segregated;
  return (a, b) =>
    a.items.some((item) => apart.get(item)?.some((other) => b.items.includes(other))) ||
    (segregated?.(a, b) ?? false);
}

function conflictsWithin(unit: Cargo, conflict: Knapsack['conflict']): boolean {
  if (!conflict || unit.items.length === 1) return false;
  const pieces = unit.items.map((item) => ({ ...unit, items: [item] }));
  return pieces.some((piece, at) => pieces.slice(at + 1).some((other) => conflict(piece, other)));
}

function needsOfGroup(
  { problem }: Residual,
  items: readonly number[],
  type: number,
): readonly number[] | null {
  const [first, ...others] = items.map((item) => needsIn(problem.classes[item], type));
  if (!first || others.includes(null)) return null;
  if (others.length === 0) return first;
  return first.map((need, resource) => need + sumOf(others, (other) => other?.[resource] ?? 0));
}

/** The classes that have pieces left, with those that must go together in one group. */
export function tiedGroups({ demand, pairings }: Residual): number[][] {
  const groups = demand.map((pieces, item) => (pieces > 0 ? [item] : []));
  for (const { a, b, together } of pairings) {
    if (!together || groups[a] === groups[b] || demand[a] === 0 || demand[b] === 0) continue;
    const merged = [...groups[a], ...groups[b]];
    for (const item of merged) groups[item] = merged;
  }
  return groups.filter((group, item) => group[0] === item);
}
