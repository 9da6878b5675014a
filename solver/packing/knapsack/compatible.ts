import type { Cargo, Knapsack } from './cargo.ts';

/** Finding the conflicts takes time in the square of the cargo. */
const MOST_CARGO = 200;
const MOST_PARTS = 8;

/**
 * Knapsacks without conflicts, such that every fill of the given one is a fill of one of them. No
 * bound sees conflicts, so where a few groups cause them all, the parts have far tighter bounds than
 * the whole. Where there would be many parts, the whole is returned.
 */
export function compatibleParts(knapsack: Knapsack): Knapsack[] {
  const { cargo, conflict } = knapsack;
  if (!conflict || cargo.length > MOST_CARGO) return [knapsack];
  const rivals = new Map(
    cargo.map((unit) => [unit, cargo.filter((other) => other !== unit && conflict(unit, other))]),
  );
  const parts: Knapsack[] = [];
  const pending = [new Set(cargo)];
  for (let part = pending.pop(); part; part = pending.pop()) {
    const halves = split(part, rivals);
    if (halves) pending.push(...halves);
    else parts.push({ ...knapsack, cargo: [...part], conflict: undefined });
    if (parts.length + pending.length > MOST_PARTS) return [knapsack];
  }
  return parts;
}

/** A fill has none of one unit's rivals, or else nothing that all of those rivals keep out. */
function split(
  part: ReadonlySet<Cargo>,
  rivals: ReadonlyMap<Cargo, readonly Cargo[]>,
): Set<Cargo>[] | null {
  const rivalsOf = (unit: Cargo): Set<Cargo> => new Set(rivals.get(unit)).intersection(part);
  for (const unit of part) {
    const opposed = rivalsOf(unit);
    if (opposed.size === 0) continue;
    const keptOut = [...opposed].map(rivalsOf).reduce((all, next) => all.intersection(next));
    return [new Set(part).difference(opposed), new Set(part).difference(keptOut)];
  }
  return null;
}
