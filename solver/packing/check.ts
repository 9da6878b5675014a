/**
 * The independent checker. It reads nothing but the order and the plan's rows, and does its own
 * arithmetic, on decimal digits in BigInt, so a fault in scaling or merging cannot hide here too.
 */
import type { Verdict } from '../core/model.ts';
import { figureName } from '../core/resources.ts';
import type { Figures } from '../core/result.ts';
import type { Cell, Row, Tables } from '../core/table.ts';
import { brokenRules } from './check-rules.ts';
import type { Order, OrderBin, OrderItem } from './order.ts';

const PLACES = 9;
const ONE = 10n ** BigInt(PLACES);

function exact(value: number): bigint {
  if (Number.isSafeInteger(value)) return BigInt(value) * ONE;
  // Below this, the product is off by less than half of the last place.
  if (value < 1e6) return BigInt(Math.round(value * 10 ** PLACES));
  const [mantissa, exponent] = value.toExponential().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return BigInt(whole + fraction) * 10n ** BigInt(PLACES + Number(exponent) - fraction.length);
}

function plain(value: bigint): number {
  const units = Number(value);
  return Number.isSafeInteger(units) ? units / 10 ** PLACES : Number(`${value}e-${PLACES}`);
}

/** A plan from a file may lack any cell. */
function shown(cell: Cell | undefined): string {
  return String(cell ?? '(blank)');
}

interface BinTally {
  readonly name: unknown;
  readonly type: OrderBin;
  readonly row: Row;
  readonly lines: { item: OrderItem; quantity: number }[];
  /** In each resource. */
  readonly loads: bigint[];
  pieces: number;
}

interface ItemTally {
  readonly item: OrderItem;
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
  readonly #items = new Map<unknown, ItemTally>();
  readonly #bins = new Map<unknown, BinTally>();
  readonly #violations: string[] = [];
  readonly #loadColumns: readonly string[];

  constructor(order: Order) {
    this.#order = order;
    this.#loadColumns = order.resources.map(({ suffix }) => `load${suffix}`);
    this.#types = new Map(order.bins.map((type) => [type.id, type]));
    for (const item of order.items) this.#items.set(item.id, { item, packed: 0, unpacked: 0 });
  }

  openBin(row: Row): void {
    const type = this.#types.get(row.type);
    if (!type)
      return this.#fail(`Bin ${shown(row.bin)} is of an unknown type, "${shown(row.type)}".`);
    if (this.#bins.has(row.bin)) return this.#fail(`Bin ${shown(row.bin)} is listed twice.`);
    if (row.cost !== type.cost) this.#fail(`Bin ${shown(row.bin)} is listed at the wrong cost.`);
    const loads = this.#order.resources.map(() => 0n);
    this.#bins.set(row.bin, { name: row.bin, type, row, lines: [], loads, pieces: 0 });
  }

  assign(row: Row): void {
    const bin = this.#bins.get(row.bin);
    if (!bin)
      return this.#fail(`"${shown(row.item)}" is assigned to an unknown bin, ${shown(row.bin)}.`);
    const line = this.#readLine(row);
    if (!line) return;
    const { tally, quantity } = line;
    const { sizes } = tally.item.overrides?.get(bin.type.id) ?? tally.item;
    for (let at = 0; at < sizes.length; at++) bin.loads[at] += exact(sizes[at]) * BigInt(quantity);
    tally.packed += quantity;
    bin.pieces += quantity;
    bin.lines.push({ item: tally.item, quantity });
  }

  leaveOut(row: Row): void {
    const line = this.#readLine(row);
    if (!line) return;
    if (!row.reason) this.#fail(`"${shown(row.item)}" is left out without a reason.`);
    line.tally.unpacked += line.quantity;
  }

  verdict(): Verdict {
    const bins = [...this.#bins.values()];
    for (const bin of bins) this.#auditLoads(bin);
    const binCost = bins.reduce((total, { type }) => total + exact(type.cost), 0n);
    const { profit, ...pieces } = this.#auditItems();
    this.#auditCounts();
    return {
      violations: [...this.#violations, ...brokenRules(this.#order, bins)],
      objective: plain(binCost - profit),
      complete: pieces.piecesShort === 0,
      figures: {
        binsUsed: this.#bins.size,
        ...this.#fills(bins),
        binCost: plain(binCost),
        profit: plain(profit),
        ...pieces,
      },
    };
  }

  #readLine({ item, quantity }: Row): { tally: ItemTally; quantity: number } | null {
    const tally = this.#items.get(item);
    if (!tally) {
      this.#fail(`"${shown(item)}" is not an item of the order.`);
      return null;
    }
    if (typeof quantity !== 'number' || !Number.isInteger(quantity) || quantity <= 0) {
      this.#fail(`"${item}" has a quantity of ${shown(quantity)}.`);
      return null;
    }
    return { tally, quantity };
  }

  #auditLoads({ name, type, row, loads, pieces }: BinTally): void {
    const gaps = exact(this.#order.kerf) * BigInt(Math.max(0, pieces - 1));
    let fullEnough = pieces === 0 || type.minFill === 0;
    this.#order.resources.forEach((resource, at) => {
      const column = this.#loadColumns[at];
      if (column in row && row[column] !== plain(loads[at])) {
        this.#fail(`Bin ${name} is listed with the wrong ${column}.`);
      }
      if (type.capacities[at] === Infinity) return;
      const capacity = exact(type.capacities[at]);
      if (loads[at] + (at === 0 ? gaps : 0n) > capacity) {
        this.#fail(`Bin ${name} is overloaded in ${resource.name}.`);
      }
      fullEnough ||= capacity > 0n && loads[at] * ONE >= capacity * exact(type.minFill);
    });
    if (!fullEnough) this.#fail(`Bin ${name} is below its least fill.`);
    if (pieces > type.maxItems) this.#fail(`Bin ${name} holds more than ${type.maxItems} pieces.`);
  }

  /** A resource's fill counts only the bins that limit it. */
  #fills(bins: readonly BinTally[]): Figures {
    const { resources } = this.#order;
    const fills = resources.map((_, at) => {
      let load = 0n;
      let capacity = 0n;
      for (const { type, loads } of bins) {
        if (type.capacities[at] === Infinity) continue;
        load += loads[at];
        capacity += exact(type.capacities[at]);
      }
      return capacity > 0n ? Number(load) / Number(capacity) : 0;
    });
    const named = resources.map(
      (resource, at) => [figureName('fill', resource), fills[at]] as const,
    );
    return { fill: Math.max(...fills), ...Object.fromEntries(resources.length > 1 ? named : []) };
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
    const { maxBins } = this.#order;
    if (this.#bins.size > maxBins) this.#fail(`More than ${maxBins} bins are used in all.`);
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
