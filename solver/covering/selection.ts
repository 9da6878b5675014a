import { IndexSet } from '../core/index-set.ts';
import type { Random } from '../core/random.ts';
import type { Cover, Instance } from './instance.ts';

/** A set of columns that is being changed, which need not cover every row. */
export class Selection {
  readonly instance: Instance;
  readonly chosen: IndexSet;
  readonly uncovered: IndexSet;
  /** For each row, how many chosen columns cover it. */
  readonly counts: Int32Array;
  readonly weights: Float64Array;
  /** For a chosen column, the weight that it alone covers. For another, the weight that it would add. */
  readonly worth: Float64Array;
  cost = 0;
  /** Entries read so far, roughly. */
  effort = 0;
  /** For each row, the sum of its chosen columns' numbers. That names the column, where there is one. */
  readonly #owners: Int32Array;

  constructor(instance: Instance) {
    const { rowsOf, columnsOf } = instance;
    this.instance = instance;
    this.chosen = new IndexSet(rowsOf.length);
    this.uncovered = new IndexSet(columnsOf.length);
    this.counts = new Int32Array(columnsOf.length);
    this.weights = new Float64Array(columnsOf.length).fill(1);
    this.worth = Float64Array.from(rowsOf, ({ length }) => length);
    this.#owners = new Int32Array(columnsOf.length);
    columnsOf.forEach((_, row) => this.uncovered.add(row));
  }

  add(column: number): void {
    const { counts, weights, worth } = this;
    const gain = worth[column];
    const rows = this.instance.rowsOf[column];
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at];
      if (counts[row] === 0) {
        this.uncovered.remove(row);
        this.#credit(row, -weights[row]);
      } else if (counts[row] === 1) {
        worth[this.#owners[row]] -= weights[row];
      }
      counts[row]++;
      this.#owners[row] += column;
    }
    worth[column] = gain;
    this.chosen.add(column);
    this.cost += this.instance.costs[column];
  }

  remove(column: number): void {
    const { counts, weights, worth } = this;
    const loss = worth[column];
    const rows = this.instance.rowsOf[column];
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at];
      counts[row]--;
      this.#owners[row] -= column;
      if (counts[row] === 0) {
        this.uncovered.add(row);
        this.#credit(row, weights[row]);
      } else if (counts[row] === 1) {
        worth[this.#owners[row]] += weights[row];
      }
    }
    worth[column] = loss;
    this.chosen.remove(column);
    this.cost -= this.instance.costs[column];
  }

  /** Makes each uncovered row count for one more. */
  weighUncovered(): void {
    const { members, size } = this.uncovered;
    for (let at = 0; at < size; at++) {
      this.weights[members[at]]++;
      this.#credit(members[at], 1);
    }
  }

  become(cover: Cover): void {
    const wanted = new Set(cover);
    for (const column of cover) if (!this.chosen.has(column)) this.add(column);
    for (const column of this.chosen.toArray()) if (!wanted.has(column)) this.remove(column);
  }

  /** Drops the columns that cover nothing alone, the dearest first. */
  dropRedundant(): void {
    const { costs } = this.instance;
    const idle = this.chosen.toArray().filter((column) => this.worth[column] === 0);
    for (const column of idle.sort((a, b) => costs[b] - costs[a])) {
      if (this.worth[column] === 0) this.remove(column);
    }
  }

  randomUncovered(random: Random): number {
    return this.uncovered.members[random.integer(0, this.uncovered.size - 1)];
  }

  /** Of these columns, the unchosen one that adds most for its cost. Ties fall at random. */
  bestBuy(columns: Int32Array, random: Random): number {
    const { worth, chosen } = this;
    const { costs } = this.instance;
    let [best, bestRatio, ties] = [-1, 0, 0];
    for (let at = 0; at < columns.length; at++) {
      const column = columns[at];
      const ratio = worth[column] / costs[column];
      if (!(ratio >= bestRatio) || chosen.has(column)) continue;
      ties = ratio > bestRatio ? 1 : ties + 1;
      bestRatio = ratio;
      if (ties === 1 || random.chance(1 / ties)) best = column;
    }
    this.effort += columns.length;
    return best;
  }

  /** Covers the rest greedily, one random row at a time. */
  complete(random: Random): void {
    while (this.uncovered.size > 0) {
      this.add(this.bestBuy(this.instance.columnsOf[this.randomUncovered(random)], random));
    }
    this.dropRedundant();
  }

  #credit(row: number, amount: number): void {
    const { worth } = this;
    const columns = this.instance.columnsOf[row];
    for (let at = 0; at < columns.length; at++) worth[columns[at]] += amount;
    this.effort += 4 + columns.length;
  }
}
