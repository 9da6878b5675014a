import { sumOf } from '../core/arithmetic.ts';
import { fromUnits } from '../core/decimal.ts';
import type { Row, Tables } from '../core/table.ts';
import type { Assignment } from './instance.ts';
import type { BalancingProblem, Item } from './problem.ts';

export function tabulate(problem: BalancingProblem, assignment: Assignment): Tables {
  const { items, binNames, brief } = problem;
  const contents = binNames.map(() => new Map<Item, number>());
  let piece = 0;
  for (const item of items) {
    for (let left = item.quantity; left > 0; left--, piece++) {
      // Pieces of no size come last, and are dealt out in turn.
      const held = contents[assignment[piece] ?? piece % binNames.length];
      held.set(item, (held.get(item) ?? 0) + 1);
    }
  }
  const target = sumOf(items, ({ size, quantity }) => size * quantity) / binNames.length;
  const bins = contents.map((held, at): Row => {
    const load = sumOf(held, ([{ size }, quantity]) => size * quantity);
    return {
      bin: binNames[at],
      load: fromUnits(load, brief.scale),
      deviation: meanOf(load - target, brief),
      pieces: sumOf(held.values(), Number),
    };
  });
  const assignments = contents.flatMap((held, at) =>
    Array.from(held, ([{ name, size }, quantity]) => ({
      bin: binNames[at],
      item: name,
      quantity,
      size: fromUnits(size, brief.scale),
    })),
  );
  return { bins, assignments };
}

/** A mean need not end, so it gets two more decimals than the sizes have. */
function meanOf(units: number, { scale }: BalancingProblem['brief']): number {
  return Number(fromUnits(units, scale).toFixed(scale.places + 2)) + 0;
}
