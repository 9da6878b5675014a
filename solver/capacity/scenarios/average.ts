/** The one scenario that a planner who ignores uncertainty would plan for. */
import { sumOf } from '../../core/arithmetic.ts';
import { withoutNoise } from '../../core/format.ts';
import { numberAt, textAt } from '../../core/table.ts';
import type { Row } from '../../core/table.ts';
import { totalWeight } from './demand.ts';
import type { ScenarioRows } from './demand.ts';

export function averageOf(scenarios: readonly ScenarioRows[]): ScenarioRows {
  const total = totalWeight(scenarios);
  const weighted = scenarios.map((scenario) => ({ ...scenario, weight: scenario.weight / total }));
  const types = new Set(scenarios.flatMap(({ spot }) => spot.map((row) => textAt(row, 'type'))));
  const spot = [...types].flatMap((type) => averageOffers(weighted, type));
  return { name: 'average', weight: 1, heldBack: false, items: averageItems(weighted), spot };
}

/** A row's pieces, or a set that stays together and so counts as one. */
interface Parcel {
  readonly rows: readonly Row[];
  readonly size: number;
  readonly width: number;
}

/**
 * All pieces stand in one line by size, each as wide as its scenario is likely, and one is taken at
 * every whole step. That keeps the expected number of pieces and their mix of sizes.
 */
function averageItems(scenarios: readonly ScenarioRows[]): Row[] {
  const line = scenarios.flatMap(parcelsOf).sort((a, b) => a.size - b.size);
  let carry = 0.5;
  return line.flatMap(({ rows, width }, at) => {
    const quantity = Math.floor(carry + width);
    carry += width - quantity;
    if (quantity === 0) return [];
    return rows.map((row) =>
      row.together ? { ...row, together: `set ${at}` } : { ...row, quantity },
    );
  });
}

function parcelsOf({ items, weight }: ScenarioRows): Parcel[] {
  const quantityOf = (row: Row): number => numberAt(row, 'quantity', 1);
  return [...Map.groupBy(items, (row) => textAt(row, 'together'))].flatMap(([label, rows]) => {
    if (label !== '')
      return {
        rows,
        size: sumOf(rows, (row) => numberAt(row, 'size') * quantityOf(row)),
        width: weight,
      };
    return rows.map((row) => ({
      rows: [row],
      size: numberAt(row, 'size'),
      width: weight * quantityOf(row),
    }));
  });
}

/** The n-th cheapest bin is on offer if it is so at least half of the time, and at its mean price. */
function averageOffers(scenarios: readonly ScenarioRows[], type: string): Row[] {
  const ladders = scenarios.map(({ spot, weight }) => ({ weight, rungs: ladderOf(spot, type) }));
  const ends = new Set(ladders.flatMap(({ rungs }) => rungs.map(({ end }) => end)));
  const rising = [...ends].sort((a, b) => a - b);
  return rising.flatMap((end, at) => {
    const offers = ladders.flatMap(({ weight, rungs }) => {
      const rung = rungs.find((candidate) => candidate.end >= end);
      return rung ? [{ weight, cost: rung.cost }] : [];
    });
    const chance = sumOf(offers, ({ weight }) => weight);
    if (withoutNoise(chance) < 0.5) return [];
    const cost = withoutNoise(sumOf(offers, (offer) => offer.weight * offer.cost) / chance);
    return { type, cost, available: end < Infinity ? end - (at > 0 ? rising[at - 1] : 0) : null };
  });
}

/** A type's offers by rising price, each with the number of bins that can be had up to it. */
function ladderOf(spot: readonly Row[], type: string): { cost: number; end: number }[] {
  let end = 0;
  return spot
    .filter((row) => row.type === type && row.available !== 0)
    .sort((a, b) => numberAt(a, 'cost') - numberAt(b, 'cost'))
    .map((row) => ({
      cost: numberAt(row, 'cost'),
      end: (end += numberAt(row, 'available', Infinity)),
    }));
}
