/** Bins under the planner's own numbers: reading them from rows, checking one, and writing them. */
import { sumOf } from '../../core/arithmetic.ts';
import { fromUnits, toUnits } from '../../core/decimal.ts';
import type { Row, Tables } from '../../core/table.ts';
import { checkPlan } from '../check.ts';
import type { Order, OrderBin, OrderItem } from '../order.ts';
import { assignmentRow, binRow } from '../tabulate.ts';
import type { Line } from '../tabulate/unmerge.ts';

/** How many pieces of each item, by its index in the order. */
export type Contents = ReadonlyMap<number, number>;

export interface Load {
  readonly bin: string;
  readonly type: OrderBin;
  readonly contents: Contents;
}

export function linesIn(contents: Contents): Line[] {
  return [...contents].map(([item, quantity]) => ({ item, quantity }));
}

/** With the lines added, or with them taken out. */
export function changed(contents: Contents, lines: readonly Line[], sign: 1 | -1): Contents {
  const result = new Map(contents);
  for (const { item, quantity } of lines) {
    const total = (result.get(item) ?? 0) + sign * quantity;
    if (total === 0) result.delete(item);
    else result.set(item, total);
  }
  return result;
}

/** The cost of the bins, less the profit of what they hold. */
export function objectiveOf({ items, moneyScale }: Order, loads: readonly Load[]): number {
  const profitOf = ([item, quantity]: [number, number]): number =>
    toUnits(items[item].profit ?? 0, moneyScale) * quantity;
  const units = sumOf(
    loads,
    ({ type, contents }) => toUnits(type.cost, moneyScale) - sumOf(contents, profitOf),
  );
  return fromUnits(units, moneyScale);
}

/** In the order of their numbers. Identical bins share a layout where they follow each other. */
export function writeLoads(order: Order, loads: readonly Load[]): Tables {
  const bins: Row[] = [];
  const assignments: Row[] = [];
  let previous: Load | undefined;
  let layout = 0;
  for (const load of loads.toSorted((a, b) => Number(a.bin) - Number(b.bin))) {
    if (!previous || !continues(previous, load)) layout++;
    const lines = linesIn(load.contents);
    bins.push(binRow(order, load.type, lines, load.bin, layout));
    for (const line of lines) assignments.push(assignmentRow(order, load.type, line, load.bin));
    previous = load;
  }
  return { bins, assignments };
}

function continues(previous: Load, { bin, type, contents }: Load): boolean {
  return (
    Number(bin) === Number(previous.bin) + 1 &&
    type === previous.type &&
    contents.size === previous.contents.size &&
    [...contents].every(([item, quantity]) => previous.contents.get(item) === quantity)
  );
}

/** Puts single bins to the plan's own checker, each as the whole plan of a small order. */
export class Inspector {
  readonly #order: Order;
  readonly #sets: ReadonlyMap<string | null, OrderItem[]>;
  readonly #verdicts = new WeakMap<Load, readonly string[]>();

  constructor(order: Order) {
    this.#order = order;
    const tied = order.items.filter(({ together }) => together !== null);
    this.#sets = Map.groupBy(tied, ({ together }) => together);
  }

  faultsOf(load: Load): readonly string[] {
    return this.#verdicts.get(load) ?? this.#inspect(load);
  }

  #inspect(load: Load): readonly string[] {
    const { bin, type, contents } = load;
    const here = new Map(
      linesIn(contents).map((line) => [this.#order.items[line.item], line.quantity]),
    );
    const partners = [...here.keys()].flatMap(({ together }) => this.#sets.get(together) ?? []);
    const items = [...new Set([...here.keys(), ...partners])];
    const alone = { ...this.#order, items, bins: [{ ...type, min: 0, max: 1 }], maxBins: 1 };
    const { violations } = checkPlan(alone, {
      bins: [{ bin, type: type.id, cost: type.cost }],
      assignments: [...here].map(([{ id }, quantity]) => ({ bin, item: id, quantity })),
      unpacked: items
        .map((item) => ({
          item: item.id,
          quantity: item.quantity - (here.get(item) ?? 0),
          reason: 'Elsewhere.',
        }))
        .filter(({ quantity }) => quantity > 0),
    });
    this.#verdicts.set(load, violations);
    return violations;
  }
}
