import { largestOf, sumOf } from '../core/arithmetic.ts';
import { fromUnits, toUnits } from '../core/decimal.ts';
import type { Score } from '../core/score.ts';
import type { Row, Tables } from '../core/table.ts';
import { MOST_BINS, tooManyBins } from './order.ts';
import type { Order, OrderItem } from './order.ts';
import { loadOf, mergeBatches, scoreOf } from './pattern.ts';
import type { Packing, Pattern } from './pattern.ts';
import type { Instance } from './instance.ts';

/** Pieces of one of the order's items. */
interface Line {
  readonly item: number;
  readonly quantity: number;
}

interface FilledBin {
  readonly type: number;
  readonly lines: readonly Line[];
}

/** Gives merged pieces their ids back, and writes the plan's three tables. */
export function tabulate(
  instance: Instance,
  packing: Packing,
  bound: Score,
): { tables: Tables; warnings: string[] } {
  if (sumOf(packing, (batch) => batch.bins) > MOST_BINS) throw tooManyBins();
  const { order, problem } = instance;
  const stock = new Stock(instance);
  const batches = mergeBatches(packing).toSorted(
    (a, b) =>
      a.pattern.type - b.pattern.type ||
      b.bins - a.bins ||
      loadOf(problem, b.pattern) - loadOf(problem, a.pattern),
  );
  const filled = batches.flatMap(({ pattern, bins }) =>
    Array.from({ length: bins }, () => stock.fill(pattern)),
  );
  const unproved = scoreOf(problem, packing).shortfall > bound.shortfall;
  return {
    tables: { ...binTables(order, filled), unpacked: unpackedRows(order, stock.left, bound) },
    warnings: unproved ? ['A longer solve may find room for more of what was left out.'] : [],
  };
}

/** Hands out each class's pieces one item after another, which keeps a product together. */
class Stock {
  readonly left: number[];
  readonly #members: Instance['members'];
  readonly #nextMember: number[];

  constructor({ order, members }: Instance) {
    this.left = order.items.map((item) => item.quantity);
    this.#members = members;
    this.#nextMember = members.map(() => 0);
  }

  fill({ type, portions }: Pattern): FilledBin {
    return { type, lines: portions.flatMap(({ item, count }) => this.#take(item, count)) };
  }

  #take(itemClass: number, count: number): Line[] {
    const lines: Line[] = [];
    while (count > 0) {
      const item = this.#members[itemClass].at(this.#nextMember[itemClass]);
      if (item === undefined) throw new Error('A plan packs more pieces than were ordered.');
      const quantity = Math.min(count, this.left[item]);
      lines.push({ item, quantity });
      count -= quantity;
      this.left[item] -= quantity;
      if (this.left[item] === 0) this.#nextMember[itemClass]++;
    }
    return lines;
  }
}

function binTables(order: Order, filled: readonly FilledBin[]): Tables {
  const bins: Row[] = [];
  const assignments: Row[] = [];
  const layouts = Map.groupBy(filled, ({ type, lines }) => JSON.stringify([type, lines]));
  [...layouts.values()].forEach((identical, index) => {
    const type = order.bins[identical[0].type];
    const { lines } = identical[0];
    const load = loadOfLines(order, lines);
    const facts = {
      type: type.id,
      cost: type.cost,
      capacity: type.capacity,
      load,
      fill: type.capacity > 0 ? load / type.capacity : 0,
      pieces: sumOf(lines, (line) => line.quantity),
      layout: index + 1,
    };
    identical.forEach(() => {
      const bin = String(bins.length + 1);
      bins.push({ bin, ...facts });
      for (const { item, quantity } of lines) {
        const { id, size } = order.items[item];
        assignments.push({ bin, item: id, quantity, size, type: type.id });
      }
    });
  });
  return { bins, assignments };
}

function loadOfLines({ items, sizeScale }: Order, lines: readonly Line[]): number {
  const units = sumOf(lines, (line) => toUnits(items[line.item].size, sizeScale) * line.quantity);
  return fromUnits(units, sizeScale);
}

function unpackedRows(order: Order, left: readonly number[], bound: Score): Row[] {
  const largest = largestOf(order.bins, (bin) => bin.capacity);
  const largestAvailable = largestOf(order.bins, (bin) => (bin.max > 0 ? bin.capacity : 0));
  const limit = order.unit ? `${largest} ${order.unit}` : largest;

  function reasonFor({ size, profit }: OrderItem): string {
    if (size > largest) return `Too large for any bin: the largest holds ${limit}.`;
    if (size > largestAvailable) return 'No bin that is large enough is available: their max is 0.';
    if (profit !== null) return 'Optional, and no room was found that its profit would pay for.';
    // Only a proof that something must stay behind justifies blaming the bins.
    return bound.shortfall > 0 ? 'The bins ran out.' : 'No room was found in the time given.';
  }

  return order.items.flatMap((item, index) => {
    if (left[index] === 0) return [];
    return [{ item: item.id, quantity: left[index], reason: reasonFor(item), size: item.size }];
  });
}
