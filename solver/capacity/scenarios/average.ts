/** The one scenario that a planner who ignores uncertainty would plan for. */
import { sumOf } from '../../core/arithmetic.ts';
import { numberAt, textAt } from '../../core/table.ts';
import type { Row } from '../../core/table.ts';
import { totalWeight } from './demand.ts';
import type { ScenarioRows } from './demand.ts';

export function averageOf(scenarios: readonly ScenarioRows[]): ScenarioRows {
  const total = totalWeight(scenarios);
  const weighted = scenarios.map((scenario) => ({ ...scenario, weight: scenario.weight / total }));
  return {
    name: 'average',
    weight: 1,
    heldBack: false,
    items: averageItems(weighted),
    spot: averageSpot(weighted),
  };
}

/**
 * All pieces stand in one line by size, each as wide as its scenario is likely, and one is taken at
 * every whole step. That keeps the expected number of pieces and their mix of sizes. Sets come apart.
 */
function averageItems(scenarios: readonly ScenarioRows[]): Row[] {
  const line = scenarios.flatMap(({ items, weight }) =>
    items.map((row) => ({
      row,
      size: numberAt(row, 'size'),
      width: weight * numberAt(row, 'quantity', 1),
    })),
  );
  const taken: Row[] = [];
  let carry = 0.5;
  for (const { row, width } of line.sort((a, b) => a.size - b.size)) {
    const quantity = Math.floor(carry + width);
    carry += width - quantity;
    if (quantity > 0) taken.push({ ...row, quantity, together: null });
  }
  return taken;
}

function averageSpot(scenarios: readonly ScenarioRows[]): Row[] {
  const offers = scenarios.flatMap(({ spot, weight }) => spot.map((row) => ({ row, weight })));
  return [...Map.groupBy(offers, ({ row }) => textAt(row, 'type'))].map(([type, own]) => {
    const available = sumOf(
      own,
      ({ row, weight }) => weight * numberAt(row, 'available', Infinity),
    );
    return {
      type,
      cost:
        sumOf(own, ({ row, weight }) => weight * numberAt(row, 'cost')) /
        sumOf(own, ({ weight }) => weight),
      available: available < Infinity ? Math.round(available) : null,
    };
  });
}
