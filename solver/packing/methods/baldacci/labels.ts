/**
 * Pricing by label setting (section 4.1). Stage by stage, each partial pattern takes the next item
 * or does not. Two completion bounds and a dominance rule keep their number down. Values are whole
 * numbers below 2^50, so every comparison is exact.
 */
import { indexesOf } from '../../../core/arithmetic.ts';
import type { Cargo, Knapsack } from '../../knapsack/cargo.ts';
import { CompletionTable } from '../../knapsack/completion-table.ts';
import { ROUNDING_MARGIN } from '../../knapsack/goods.ts';
import type { Portion } from '../../pattern.ts';
import { priceEachType } from '../../relaxation/pricing.ts';
import type { Pricer, TypePricing } from '../../relaxation/pricing.ts';

const PATTERNS_PER_ROUND = 20;
const MOST_TABLE_CELLS = 2e7;
const MOST_LABELS = 300_000;
/** A label is compared with this many of the labels before it that are no heavier. */
const RIVALS_COMPARED = 12;

interface Label {
  readonly weight: number;
  readonly value: number;
  /** A bit for each later item that conflicts with one taken. */
  readonly barred: bigint;
  /** A bit for each cut of which an odd number of items is taken. */
  readonly odd: bigint;
  readonly last?: { readonly stage: number; readonly before: Label };
}

export const labelSetting: Pricer = {
  price: (residual, prices, breakEven) =>
    priceEachType(residual, prices, breakEven, (knapsack, value) =>
      new Labelling(knapsack, value).run(),
    ),
};

function bitsOf(indexes: readonly number[]): bigint {
  return indexes.reduce((bits, index) => bits | (1n << BigInt(index)), 0n);
}

function sumOverBits(bits: bigint, termOf: (index: number) => number): number {
  let total = 0;
  const digits = bits === 0n ? '' : bits.toString(2);
  for (let at = digits.indexOf('1'); at >= 0; at = digits.indexOf('1', at + 1))
    total += termOf(digits.length - 1 - at);
  return total;
}

class Labelling {
  readonly #cargo: readonly Cargo[];
  readonly #capacity: number;
  readonly #penalties: readonly number[];
  /** By stage: the later items in conflict, and the cuts, once for each of its pieces in them. */
  readonly #conflicts: readonly bigint[];
  readonly #cuts: readonly (readonly number[])[];
  readonly #table: CompletionTable;
  /** The weight that one column of the table stands for. */
  readonly #grain: number;
  /** The best complete patterns so far, the best first. */
  #found: Label[] = [];
  /** A pattern must be worth more than this to be kept. */
  #threshold: number;

  constructor({ cargo, limits, conflict, penalties = [] }: Knapsack, breakEven: number) {
    const rate = ({ value, needs }: Cargo): number => value / (needs[0] || Number.EPSILON);
    const sorted = cargo.toSorted((a, b) => rate(b) - rate(a));
    this.#cargo = sorted;
    this.#capacity = limits[0];
    this.#penalties = penalties.map(({ price }) => price);
    this.#conflicts = sorted.map((unit, stage) =>
      conflict
        ? bitsOf(
            indexesOf(sorted).filter((later) => later > stage && conflict(unit, sorted[later])),
          )
        : 0n,
    );
    this.#cuts = sorted.map(({ items }) =>
      items.flatMap((item) =>
        indexesOf(penalties).filter((cut) => penalties[cut].items.includes(item)),
      ),
    );
    this.#grain = Math.ceil(((limits[0] + 1) * (sorted.length + 20)) / MOST_TABLE_CELLS);
    const goods = sorted.map(({ needs, value }) => ({
      weight: Math.floor(needs[0] / this.#grain),
      value,
      available: 1,
    }));
    this.#table = new CompletionTable(goods, Math.floor(limits[0] / this.#grain));
    this.#threshold = Math.max(0, Math.floor(breakEven));
  }

  run(): TypePricing {
    const empty: Label = { weight: 0, value: 0, barred: 0n, odd: 0n };
    const tableCeiling = this.#tableBound(empty, 0);
    let labels = [empty];
    let made = 0;
    for (let stage = 0; stage < this.#cargo.length && made <= MOST_LABELS; stage++) {
      const extended = labels.flatMap((label) => this.#extend(label, stage) ?? []);
      made += extended.length;
      const promising = [...labels, ...extended].filter((label) =>
        this.#isPromising(label, stage + 1),
      );
      labels = this.#undominated(promising, stage + 1);
    }
    const best = Math.max(this.#threshold, this.#found.at(0)?.value ?? 0);
    return {
      ceiling: made > MOST_LABELS ? tableCeiling : Math.min(best, tableCeiling),
      fills: this.#found.map((label) => this.#portionsOf(label)),
      effort: made + (this.#cargo.length * this.#capacity) / this.#grain / 500,
    };
  }

  #extend(before: Label, stage: number): Label | undefined {
    const { needs, value: price } = this.#cargo[stage];
    const weight = before.weight + needs[0];
    if (weight > this.#capacity || (before.barred >> BigInt(stage)) & 1n) return undefined;
    let { value, odd } = before;
    for (const cut of this.#cuts[stage]) {
      // A cut charges when its second item enters.
      if ((odd >> BigInt(cut)) & 1n) value -= this.#penalties[cut];
      odd ^= 1n << BigInt(cut);
    }
    const barred = before.barred | this.#conflicts[stage];
    const label = { weight, value: value + price, barred, odd, last: { stage, before } };
    this.#record(label);
    return label;
  }

  #record(label: Label): void {
    if (label.value <= this.#threshold) return;
    this.#found = [...this.#found, label]
      .sort((a, b) => b.value - a.value)
      .slice(0, PATTERNS_PER_ROUND);
    if (this.#found.length === PATTERNS_PER_ROUND)
      this.#threshold = this.#found[PATTERNS_PER_ROUND - 1].value;
  }

  #isPromising(label: Label, stage: number): boolean {
    if (this.#tableBound(label, stage) <= this.#threshold) return false;
    // Without conflicts the fractional bound is never the tighter one.
    return (
      label.barred >> BigInt(stage) === 0n || this.#fractionalBound(label, stage) > this.#threshold
    );
  }

  #tableBound({ value, weight }: Label, stage: number): number {
    return (
      value + this.#table.valueFrom(stage, Math.floor((this.#capacity - weight) / this.#grain))
    );
  }

  #fractionalBound({ value, weight, barred }: Label, from: number): number {
    let room = this.#capacity - weight;
    let gain = 0;
    for (let stage = from; stage < this.#cargo.length; stage++) {
      if ((barred >> BigInt(stage)) & 1n) continue;
      const unit = this.#cargo[stage];
      gain += unit.needs[0] <= room ? unit.value : (unit.value * room) / unit.needs[0];
      room -= unit.needs[0];
      if (room < 0) break;
    }
    return value + gain * ROUNDING_MARGIN;
  }

  #undominated(labels: Label[], stage: number): Label[] {
    const kept: Label[] = [];
    const rivals: Label[] = [];
    for (const label of labels.sort((a, b) => a.weight - b.weight || b.value - a.value)) {
      if (rivals.some((rival) => this.#dominates(rival, label, stage))) continue;
      kept.push(label);
      if (rivals.length === RIVALS_COMPARED && label.value <= rivals[RIVALS_COMPARED - 1].value)
        continue;
      rivals.push(label);
      rivals.sort((a, b) => b.value - a.value).splice(RIVALS_COMPARED);
    }
    return kept;
  }

  /** Even after the cuts that only it may pay, and the items that only the other may take. */
  #dominates(lighter: Label, other: Label, stage: number): boolean {
    if (lighter.value < other.value) return false;
    const mayPay = sumOverBits(lighter.odd & ~other.odd, (cut) => this.#penalties[cut]);
    const barredOnlyHere = (lighter.barred & ~other.barred) >> BigInt(stage);
    const mayMiss = sumOverBits(barredOnlyHere, (offset) => this.#cargo[stage + offset].value);
    return lighter.value - mayPay - mayMiss >= other.value;
  }

  #portionsOf(label: Label): Portion[] {
    const portions: Portion[] = [];
    for (let step = label.last; step; step = step.before.last) {
      portions.push(...this.#cargo[step.stage].items.map((item) => ({ item, count: 1 })));
    }
    return portions;
  }
}
