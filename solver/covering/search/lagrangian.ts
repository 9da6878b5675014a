/**
 * The Lagrangian bound. With a price on each row, a column's reduced cost is its cost less its rows'
 * prices, and no cover costs less than all prices plus all negative reduced costs. That holds for
 * any prices, so the bound rests on no solver's tolerance. The volume algorithm raises it.
 */
import type { Instance } from '../instance.ts';

/** The rows that are still to be covered, and the columns that may be used. */
export interface Remainder {
  readonly rows: Int32Array;
  readonly columns: Int32Array;
}

export interface Relaxed {
  /** Rounding errors have been taken off. */
  readonly bound: number;
  /** For every row of the instance; zero outside the remainder. */
  readonly prices: Float64Array;
  /** These two follow the order of the remainder's columns. */
  readonly reducedCosts: Float64Array;
  /** Near to the column's value in the linear relaxation. */
  readonly usage: Float64Array;
}

export interface Ascent {
  readonly iterations: number;
  /** The cost of the best cover. Steps aim at it, and the ascent ends once no cheaper one can exist. */
  readonly toBeat: number;
  readonly proceed?: () => boolean;
}

/** A bound's error is far below this share of the terms that it sums. */
const ROUNDING = 1e-11;
const MEMORY = 0.9;
const FIRST_STEP = 0.1;
const LEAST_STEP = 1e-5;
const PATIENCE = 6;
const ITERATIONS_PER_STEP = 25;

/** Each row at the least that any column asks for one row. No reduced cost is then negative. */
export function firstPrices({ costs, rowsOf, columnsOf }: Instance): Float64Array {
  return Float64Array.from(columnsOf, (columns) =>
    columns.reduce((least, at) => Math.min(least, costs[at] / rowsOf[at].length), Infinity),
  );
}

/** The prices and what they imply, in buffers that are used again. */
class Point {
  readonly prices: Float64Array;
  readonly reducedCosts: Float64Array;
  bound = -Infinity;

  constructor(rowCount: number, columnCount: number) {
    this.prices = new Float64Array(rowCount);
    this.reducedCosts = new Float64Array(columnCount);
  }
}

export class Lagrangian {
  /** Entries read so far. */
  effort = 0;
  readonly #instance: Instance;
  readonly #remainder: Remainder;
  /** The remainder's entries alone, column after column. */
  readonly #entries: Int32Array;
  readonly #ends: Int32Array;
  /** For each row, the cover that it lacks, averaged over recent points. */
  readonly #direction: Float64Array;
  readonly #usage: Float64Array;

  constructor(instance: Instance, remainder: Remainder) {
    const { rowsOf, columnsOf } = instance;
    const { rows, columns } = remainder;
    this.#instance = instance;
    this.#remainder = remainder;
    this.#direction = new Float64Array(columnsOf.length);
    this.#usage = new Float64Array(columns.length);
    this.#entries = new Int32Array(columns.reduce((sum, at) => sum + rowsOf[at].length, 0));
    const isOpen = new Uint8Array(columnsOf.length);
    for (const row of rows) isOpen[row] = 1;
    let end = 0;
    this.#ends = columns.map((column) => {
      const own = rowsOf[column];
      for (let at = 0; at < own.length; at++) if (isOpen[own[at]]) this.#entries[end++] = own[at];
      return end;
    });
  }

  ascend(start: Float64Array, { iterations, toBeat, proceed }: Ascent): Relaxed {
    const { rows, columns } = this.#remainder;
    let best = new Point(start.length, columns.length);
    let trial = new Point(start.length, columns.length);
    for (const row of rows) best.prices[row] = start[row];
    this.#evaluate(best, 0);
    let [step, failures] = [FIRST_STEP, 0];
    for (let done = 1; done <= iterations && step > LEAST_STEP; done++) {
      if (best.bound > toBeat - 1 || (done % ITERATIONS_PER_STEP === 0 && proceed?.() === false))
        break;
      this.#move(best, trial, step * (toBeat - best.bound));
      this.#evaluate(trial, MEMORY);
      if (trial.bound > best.bound) {
        [best, trial] = [trial, best];
        [step, failures] = [Math.min(2, step * 1.2), 0];
      } else if (++failures % PATIENCE === 0) {
        step *= 0.66;
      }
    }
    return { ...best, usage: this.#usage };
  }

  #move(from: Point, to: Point, rise: number): void {
    const { rows } = this.#remainder;
    const direction = this.#direction;
    let norm = 1e-9;
    for (let at = 0; at < rows.length; at++) {
      const lack = direction[rows[at]];
      if (lack > 0 || from.prices[rows[at]] > 0) norm += lack * lack;
    }
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at];
      to.prices[row] = Math.max(0, from.prices[row] + (rise / norm) * direction[row]);
    }
  }

  /** Works out the point's bound, and blends its solution into the averages. */
  #evaluate(point: Point, memory: number): void {
    const { rows, columns } = this.#remainder;
    const { prices, reducedCosts } = point;
    const { costs } = this.#instance;
    const [entries, ends, direction, usage] = [
      this.#entries,
      this.#ends,
      this.#direction,
      this.#usage,
    ];
    const fresh = 1 - memory;
    let [income, rebate, start] = [0, 0, 0];
    for (let at = 0; at < rows.length; at++) {
      income += prices[rows[at]];
      direction[rows[at]] = memory * direction[rows[at]] + fresh;
    }
    for (let at = 0; at < columns.length; at++) {
      const end = ends[at];
      let reduced = costs[columns[at]];
      for (let entry = start; entry < end; entry++) reduced -= prices[entries[entry]];
      reducedCosts[at] = reduced;
      usage[at] *= memory;
      if (reduced < 0) {
        rebate -= reduced;
        usage[at] += fresh;
        for (let entry = start; entry < end; entry++) direction[entries[entry]] -= fresh;
      }
      start = end;
    }
    this.effort += start + rows.length + columns.length;
    point.bound = income - rebate - ROUNDING * (income + rebate);
  }
}

export function wholeOf({ rowsOf, columnsOf }: Instance): Remainder {
  return { rows: Int32Array.from(columnsOf.keys()), columns: Int32Array.from(rowsOf.keys()) };
}
