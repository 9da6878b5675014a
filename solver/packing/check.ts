/**
 * The independent checker. It reads nothing but the order and the plan's rows, and does its own
 * arithmetic, on decimal digits in BigInt, so a fault in scaling or merging cannot hide here too.
 */
import type { Verdict } from '../core/model.ts';
import type { Row, Tables } from '../core/table.ts';
import type { Order, OrderBin, OrderItem } from './order.ts';

const PLACES = 9;

function exact(value: number): bigint {
  if (Number.isSafeInteger(value)) return BigInt(value) * 10n ** BigInt(PLACES);
  const [mantissa, exponent] = value.toExponential().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return BigInt(whole + fraction) * 10n ** BigInt(PLACES + Number(exponent) - fraction.length);
}

function plain(value: bigint): number {
  return Number(`${value}e-${PLACES}`);
}

interface BinTally {
  readonly type: OrderBin;
  readonly row: Row;
  load: bigint;
  pieces: number;
}

interface ItemTally {
  readonly item: OrderItem;
  readonly size: bigint;
  packed: number;
  unpacked: number;
}

export function checkPlan(order: Order, tables: Tables): Verdict {
  const audit = new Audit(order);
  for (const row of tables.bins) audit.openBin(row);
  for (const row of tables.assignments) audit.assign(row);
  for (const row of tables.unpacked) audit.leaveOut(row);
  return audit.verdict();
}

class Audit {
  readonly #order: Order;
  readonly #types: Map<unknown, OrderBin>;
  readonly #items: Map<unknown, ItemTally>;
  readonly #bins = new Map<unknown, BinTally>();
  readonly #violations: string[] = [];

  constructor(order: Order) {
    this.#order = order;
    this.#types = new Map(order.bins.map((type) => [type.id, type]));
    this.#items = new Map(
      order.items.map((item) => [
        item.id,
        { item, size: exact(item.size), packed: 0, unpacked: 0 },
      ]),
    );
  }

  openBin(row: Row): void {
    const type = this.#types.get(row.type);
    if (!type) return this.#fail(`Bin ${row.bin} is of an unknown type, "${row.type}".`);
    if (this.#bins.has(row.bin)) return this.#fail(`Bin ${row.bin} is listed twice.`);
    if (row.cost !== type.cost) this.#fail(`Bin ${row.bin} is listed at the wrong cost.`);
    this.#bins.set(row.bin, { type, row, load: 0n, pieces: 0 });
  }

  assign(row: Row): void {
    const bin = this.#bins.get(row.bin);
    if (!bin) return this.#fail(`"${row.item}" is assigned to an unknown bin, ${row.bin}.`);
    const line = this.#readLine(row);
    if (!line) return;
    line.tally.packed += line.quantity;
    bin.load += line.tally.size * BigInt(line.quantity);
    bin.pieces += line.quantity;
  }

  leaveOut(row: Row): void {
    const line = this.#readLine(row);
    if (!line) return;
    if (!row.reason) this.#fail(`"${row.item}" is left out without a reason.`);
    line.tally.unpacked += line.quantity;
  }

  verdict(): Verdict {
    const { binCost, fill } = this.#auditBins();
    const { profit, ...pieces } = this.#auditItems();
    this.#auditCounts();
    return {
      violations: this.#violations,
      objective: plain(binCost - profit),
      complete: pieces.piecesShort === 0,
      figures: {
        binsUsed: this.#bins.size,
        fill,
        binCost: plain(binCost),
        profit: plain(profit),
        ...pieces,
      },
    };
  }

  #readLine({ item, quantity }: Row): { tally: ItemTally; quantity: number } | null {
    const tally = this.#items.get(item);
    if (!tally) {
      this.#fail(`"${item}" is not an item of the order.`);
      return null;
    }
    if (typeof quantity !== 'number' || !Number.isInteger(quantity) || quantity <= 0) {
      this.#fail(`"${item}" has a quantity of ${quantity}.`);
      return null;
    }
    return { tally, quantity };
  }

  #auditBins(): { binCost: bigint; fill: number } {
    const kerf = exact(this.#order.kerf);
    let binCost = 0n;
    let totalLoad = 0n;
    let totalCapacity = 0n;
    for (const { type, row, load, pieces } of this.#bins.values()) {
      const capacity = exact(type.capacity);
      const gaps = kerf * BigInt(Math.max(0, pieces - 1));
      if (load + gaps > capacity) this.#fail(`Bin ${row.bin} is overloaded.`);
      if ('load' in row && row.load !== plain(load)) {
        this.#fail(`Bin ${row.bin} is listed with the wrong load.`);
      }
      binCost += exact(type.cost);
      totalLoad += load;
      totalCapacity += capacity;
    }
    return { binCost, fill: totalCapacity > 0n ? Number(totalLoad) / Number(totalCapacity) : 0 };
  }

  #auditItems(): {
    profit: bigint;
    piecesPacked: number;
    piecesShort: number;
    piecesDeclined: number;
  } {
    const totals = { profit: 0n, piecesPacked: 0, piecesShort: 0, piecesDeclined: 0 };
    for (const { item, packed, unpacked } of this.#items.values()) {
      if (packed + unpacked !== item.quantity) {
        this.#fail(`The plan accounts for ${packed + unpacked} of ${item.quantity} "${item.id}".`);
      }
      totals.piecesPacked += packed;
      if (item.profit === null) {
        totals.piecesShort += unpacked;
      } else {
        totals.piecesDeclined += unpacked;
        totals.profit += exact(item.profit) * BigInt(packed);
      }
    }
    return totals;
  }

  #auditCounts(): void {
    const binsByType = Map.groupBy(this.#bins.values(), (bin) => bin.type);
    for (const type of this.#order.bins) {
      const used = binsByType.get(type)?.length ?? 0;
      if (used < type.min || used > type.max) {
        this.#fail(`${used} bins of "${type.id}" are used, outside ${type.min} to ${type.max}.`);
      }
    }
  }

  #fail(violation: string): void {
    this.#violations.push(violation);
  }
}
