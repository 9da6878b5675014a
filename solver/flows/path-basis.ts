/**
 * A simplex basis for multicommodity flow on paths. Each commodity has a key path, which carries
 * whatever its other paths leave, so demands need no rows (Dantzig and Van Slyke, 1967). An arc gets a
 * row only once it has been overloaded. The inverse is then small enough to keep whole.
 */
import { dot } from '../linear/program.ts';

export const NO_COMMODITY = -1;

/** A path; or, without a commodity, the spare capacity of one arc (sign 1) or its overflow (sign −1). */
export interface Column {
  readonly commodity: number;
  readonly arcs: readonly number[];
  readonly sign: 1 | -1;
  /** For each unit. */
  cost: number;
  amount: number;
}

const NO_ROW = -1;
const LEAST_PIVOT = 1e-8;
const MOST_PIVOTS_BETWEEN_INVERSIONS = 150;
const TIE = 1e-12;
/** The inverse carries the rounding errors of all pivots, so one correction leaves a little. */
const MOST_CORRECTIONS = 2;

export class PathBasis {
  /** For each arc, the price of a unit of its capacity. */
  readonly tolls: Float64Array;
  /** For each commodity. */
  keys: Column[] = [];
  /** One for each row. */
  readonly basics: Column[] = [];
  /** For each row, its arc. */
  readonly rows: number[] = [];
  /** A rough count of arithmetic operations. */
  effort = 0;
  /** Since the start. */
  pivots = 0;
  #pivotsAtInversion = 0;
  readonly #rowOf: Int32Array;
  /** Its lines are kept from one start to the next. */
  readonly #inverse: Float64Array[] = [];
  /** How fast each basic column falls as the entering one rises. */
  readonly #rates: Float64Array;
  readonly #keyRates: Float64Array;

  constructor(arcCount: number, commodityCount: number) {
    this.tolls = new Float64Array(arcCount);
    this.#rowOf = new Int32Array(arcCount);
    this.#rates = new Float64Array(arcCount);
    this.#keyRates = new Float64Array(commodityCount);
  }

  start(keys: Column[]): void {
    this.keys = keys;
    this.basics.length = this.rows.length = this.pivots = this.#pivotsAtInversion = 0;
    this.#rowOf.fill(NO_ROW);
    this.tolls.fill(0);
  }

  hasRow(arc: number): boolean {
    return this.#rowOf[arc] !== NO_ROW;
  }

  /** The arc's overflow becomes basic. The tolls are out of date until they are refreshed. */
  addRow(arc: number, overflow: number, penalty: number): void {
    const size = this.rows.length;
    const added = (this.#inverse[size] ??= new Float64Array(this.tolls.length));
    added.fill(0, 0, size);
    this.basics.forEach(({ commodity, arcs }, at) => {
      this.#inverse[at][size] = 0;
      if (commodity === NO_COMMODITY) return;
      const entry = Number(arcs.includes(arc)) - Number(this.keys[commodity].arcs.includes(arc));
      if (entry !== 0) this.#addTo(added, entry, this.#inverse[at]);
    });
    added[size] = -1;
    this.#rowOf[arc] = size;
    this.rows.push(arc);
    this.basics.push({
      commodity: NO_COMMODITY,
      arcs: [arc],
      sign: -1,
      cost: penalty,
      amount: overflow,
    });
  }

  /** Rounding errors add up over the pivots, so now and then the inverse and the amounts are made anew. */
  refreshInverse(capacities: Float64Array, demands: readonly number[]): void {
    if (this.pivots - this.#pivotsAtInversion < MOST_PIVOTS_BETWEEN_INVERSIONS) return;
    this.#pivotsAtInversion = this.pivots;
    const columns = this.basics.toSorted((a, b) => a.commodity - b.commodity);
    const free = new Set(this.rows.keys());
    for (const at of free) this.#inverse[at].fill(0, 0, free.size)[at] = 1;
    for (const column of columns) {
      this.#findRates(column);
      let [position, largest] = [-1, -1];
      for (const at of free)
        if (Math.abs(this.#rates[at]) > largest)
          [position, largest] = [at, Math.abs(this.#rates[at])];
      free.delete(position);
      this.#eliminate(column, position);
    }
    this.#findAmounts(capacities, demands);
  }

  /** Corrects the tolls until every basic column breaks even. Any within the noise becomes zero. */
  refreshTolls(noise: number): void {
    for (let pass = 0; pass < MOST_CORRECTIONS; pass++) {
      const errors = this.basics.map((basic) => this.reducedCostOf(basic));
      if (errors.every((error) => Math.abs(error) <= noise / 100)) break;
      errors.forEach((error, at) => this.#lowerTolls(error, at));
    }
    for (const arc of this.rows) if (Math.abs(this.tolls[arc]) <= noise / 100) this.tolls[arc] = 0;
  }

  /** For each unit, with the tolls. */
  priceOf({ arcs, sign, cost }: Column): number {
    let price = cost;
    for (const arc of arcs) price += sign * this.tolls[arc];
    return price;
  }

  reducedCostOf(column: Column): number {
    const { commodity } = column;
    return (
      this.priceOf(column) - (commodity === NO_COMMODITY ? 0 : this.priceOf(this.keys[commodity]))
    );
  }

  /** Raises the column until another reaches zero, and exchanges the two. */
  enter(column: Column): void {
    this.pivots++;
    this.#findRates(column);
    const leaving = this.#moveAmounts(column);
    if (!leaving) return;
    const { commodity } = leaving;
    let position = this.basics.indexOf(leaving);
    if (position < 0) {
      position = this.basics.findIndex((basic) => basic.commodity === commodity);
      // A commodity on one path changes it whole, and no other column depends on that.
      if (position < 0) return void (this.keys[commodity] = column);
      this.#exchangeKey(commodity, position);
      this.#findRates(column);
    }
    this.#pivot(column, position);
  }

  #findAmounts(capacities: Float64Array, demands: readonly number[]): void {
    const room = this.rows.map((arc) => capacities[arc]);
    this.keys.forEach((key, commodity) => {
      key.amount = demands[commodity];
      for (const arc of key.arcs) if (this.hasRow(arc)) room[this.#rowOf[arc]] -= key.amount;
    });
    this.basics.forEach((basic, at) => {
      basic.amount = dot(room, this.#inverse[at]);
      if (basic.commodity !== NO_COMMODITY) this.keys[basic.commodity].amount -= basic.amount;
    });
  }

  #findRates({ commodity, arcs, sign }: Column): void {
    this.#rates.fill(0, 0, this.rows.length);
    for (const arc of arcs) this.#addColumnOfInverse(arc, sign);
    if (commodity === NO_COMMODITY) return;
    for (const arc of this.keys[commodity].arcs) this.#addColumnOfInverse(arc, -1);
  }

  #addColumnOfInverse(arc: number, sign: number): void {
    const row = this.#rowOf[arc];
    if (row === NO_ROW) return;
    for (let at = 0; at < this.rows.length; at++) this.#rates[at] += sign * this.#inverse[at][row];
    this.effort += this.rows.length;
  }

  /** Gives the column that reaches zero first. Of several, the fastest makes the steadiest pivot. */
  #moveAmounts(entering: Column): Column | undefined {
    const falling = this.#fallingWith(entering);
    let [leaving, step, fastest]: [Column | undefined, number, number] = [undefined, Infinity, 0];
    for (const { column, rate } of falling) {
      if (rate < LEAST_PIVOT) continue;
      const own = Math.max(0, column.amount) / rate;
      if (own < step - TIE || (own <= step + TIE && rate > fastest)) {
        [leaving, step, fastest] = [column, own, rate];
      }
    }
    if (!leaving) return undefined;
    for (const { column, rate } of falling) column.amount -= step * rate;
    entering.amount = step;
    return leaving;
  }

  #fallingWith(entering: Column): { column: Column; rate: number }[] {
    const keyRates = this.#keyRates;
    const falling = [];
    const touched = entering.commodity === NO_COMMODITY ? [] : [entering.commodity];
    for (const commodity of touched) keyRates[commodity] = 1;
    for (let at = 0; at < this.basics.length; at++) {
      const [column, rate] = [this.basics[at], this.#rates[at]];
      if (Math.abs(rate) <= TIE) continue;
      falling.push({ column, rate });
      if (column.commodity === NO_COMMODITY) continue;
      keyRates[column.commodity] -= rate;
      touched.push(column.commodity);
    }
    for (const commodity of touched) {
      if (keyRates[commodity] !== 0)
        falling.push({ column: this.keys[commodity], rate: keyRates[commodity] });
      keyRates[commodity] = 0;
    }
    return falling;
  }

  /** The commodity's other paths are stated as differences from its key, so they all change with it. */
  #exchangeKey(commodity: number, position: number): void {
    const line = this.#inverse[position];
    this.basics.forEach((basic, at) => {
      if (at !== position && basic.commodity === commodity) this.#addTo(line, 1, this.#inverse[at]);
    });
    for (let row = 0; row < this.rows.length; row++) line[row] = -line[row];
    [this.keys[commodity], this.basics[position]] = [this.basics[position], this.keys[commodity]];
  }

  #pivot(entering: Column, position: number): void {
    const reducedCost = this.reducedCostOf(entering);
    this.#eliminate(entering, position);
    this.#lowerTolls(reducedCost, position);
  }

  #eliminate(entering: Column, position: number): void {
    const line = this.#inverse[position];
    for (let row = 0; row < this.rows.length; row++) line[row] /= this.#rates[position];
    for (let at = 0; at < this.rows.length; at++) {
      const rate = this.#rates[at];
      if (at !== position && Math.abs(rate) > TIE) this.#addTo(this.#inverse[at], -rate, line);
    }
    this.basics[position] = entering;
  }

  #lowerTolls(factor: number, position: number): void {
    if (factor === 0) return;
    const line = this.#inverse[position];
    for (let row = 0; row < this.rows.length; row++)
      this.tolls[this.rows[row]] -= factor * line[row];
    this.effort += this.rows.length;
  }

  #addTo(line: Float64Array, factor: number, other: Float64Array): void {
    for (let row = 0; row < this.rows.length; row++) line[row] += factor * other[row];
    this.effort += this.rows.length;
  }
}
