/** Adds up the loads from the plan's rows, in whole numbers of any length. */
import { largestOf, sumOf } from '../core/arithmetic.ts';
import { fromUnits, toUnits } from '../core/decimal.ts';
import type { Verdict } from '../core/model.ts';
import { numberAt, textAt } from '../core/table.ts';
import type { Tables } from '../core/table.ts';
import type { BalancingProblem } from './problem.ts';

export function checkBalancing(problem: BalancingProblem, tables: Tables): Verdict {
  const { scale, objective } = problem.brief;
  const { loads, violations } = loadsIn(problem, tables);
  const stated = new Map(tables.bins.map((row) => [textAt(row, 'bin'), row.load]));
  for (const [bin, load] of loads) {
    if (stated.get(bin) !== fromUnits(load, scale))
      violations.push(`The load of "${bin}" is not that of its pieces.`);
  }
  if (tables.bins.length !== loads.size)
    violations.push('The plan has other bins than were asked for.');

  const amounts = [...loads.values()];
  const [total, largest] = [sumOf(amounts, Number), largestOf(amounts, Number)];
  const smallest = amounts.reduce((least, load) => Math.min(least, load));
  const count = BigInt(loads.size);
  const squares = amounts.reduce(
    (sum, load) => sum + (count * BigInt(load) - BigInt(total)) ** 2n,
    0n,
  );
  const deviation = Number(squares / count) / loads.size / 10 ** (2 * scale.places);
  const rounded = (mean: number): number => Number(mean.toFixed(scale.places + 2));
  return {
    violations,
    objective: objective === 'largest' ? fromUnits(largest, scale) : deviation,
    complete: true,
    figures: {
      bins: loads.size,
      pieces: sumOf(problem.items, ({ quantity }) => quantity),
      target: rounded(fromUnits(total / loads.size, scale)),
      largest: fromUnits(largest, scale),
      smallest: fromUnits(smallest, scale),
      spread: fromUnits(largest - smallest, scale),
      typicalDeviation: rounded(Math.sqrt(deviation / loads.size)),
      evenness: largest > 0 ? total / loads.size / largest : 1,
    },
  };
}

/** Rows of the order may share a name, so an item is known by its name and size together. */
function loadsIn(
  { items, binNames, brief }: BalancingProblem,
  { assignments }: Tables,
): { loads: Map<string, number>; violations: string[] } {
  const loads = new Map(binNames.map((bin) => [bin, 0]));
  const due = new Map<string, number>();
  const owe = (name: string, size: number, pieces: number): void => {
    const key = `"${name}" of size ${fromUnits(size, brief.scale)}`;
    due.set(key, (due.get(key) ?? 0) + pieces);
  };
  for (const { name, size, quantity } of items) owe(name, size, quantity);

  const violations: string[] = [];
  for (const row of assignments) {
    const [bin, quantity] = [textAt(row, 'bin'), numberAt(row, 'quantity')];
    const [load, size] = [loads.get(bin), toUnits(numberAt(row, 'size'), brief.scale)];
    if (load === undefined || !Number.isInteger(quantity + size) || quantity < 1) {
      violations.push(`A row for "${bin}" has no such bin, or no whole quantity.`);
      continue;
    }
    loads.set(bin, load + size * quantity);
    owe(textAt(row, 'item'), size, -quantity);
  }
  for (const [item, pieces] of due) {
    if (pieces !== 0) violations.push(`The pieces of ${item} do not add up to its quantity.`);
  }
  return { loads, violations };
}
