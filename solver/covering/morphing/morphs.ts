/** Columns that cover much the same rows (Brusco, Jacobs and Thompson 1999, equations 4 and 5). */
import { indexesOf, sumOf } from '../../core/arithmetic.ts';
import type { Random } from '../../core/random.ts';
import type { Instance } from '../instance.ts';
import type { Selection } from '../selection.ts';

const MOST_MORPHS = 30;
const LEAST_LIKENESS = 0.6;
const SAMPLED = 10;
const MANY_MORPHS = 5;
const EFFORT_PER_MORPH = 8;

/** For each other column, how many of this column's rows it covers. */
function overlapsOf({ rowsOf, columnsOf }: Instance, column: number): Int32Array {
  const overlaps = new Int32Array(rowsOf.length);
  for (const row of rowsOf[column]) {
    const others = columnsOf[row];
    for (let at = 0; at < others.length; at++) overlaps[others[at]]++;
  }
  overlaps[column] = 0;
  return overlaps;
}

/** The share of a column's rows that its closest fellow covers too, on average. */
export function coverageCorrelation(instance: Instance): number {
  const columns = indexesOf(instance.rowsOf).filter((at) => instance.rowsOf[at].length > 0);
  const likeness = (column: number): number =>
    overlapsOf(instance, column).reduce((a, b) => Math.max(a, b)) / instance.rowsOf[column].length;
  return sumOf(columns, likeness) / Math.max(1, columns.length);
}

export class Morphs {
  readonly #instance: Instance;
  readonly #lists = new Map<number, readonly number[]>();
  readonly #missed: (readonly number[][] | undefined)[];
  /** For each row, a column that was last found to cover it. */
  readonly #marks: Int32Array;

  constructor(instance: Instance) {
    this.#instance = instance;
    this.#marks = new Int32Array(instance.columnsOf.length).fill(-1);
    this.#missed = instance.rowsOf.map(() => undefined);
  }

  /** The most alike first. A list is made on first use, since most columns are never chosen. */
  of(column: number): readonly number[] {
    let morphs = this.#lists.get(column);
    if (!morphs) {
      const overlaps = overlapsOf(this.#instance, column);
      const least = Math.max(1, LEAST_LIKENESS * this.#instance.rowsOf[column].length);
      const alike: number[] = [];
      for (let other = 0; other < overlaps.length; other++) {
        if (overlaps[other] >= least) alike.push(other);
      }
      morphs = alike.sort((a, b) => overlaps[b] - overlaps[a]).slice(0, MOST_MORPHS);
      this.#lists.set(column, morphs);
    }
    return morphs;
  }

  /** Judged by a few columns. */
  areCommon(random: Random): boolean {
    const last = this.#instance.rowsOf.length - 1;
    const sample = Array.from({ length: SAMPLED }, () => this.of(random.integer(0, last)));
    return sumOf(sample, ({ length }) => length) >= SAMPLED * MANY_MORPHS;
  }

  /** MORPH: trades each column for its best morph, if that lowers the cost for each covered row. */
  improve(selection: Selection): void {
    for (const column of selection.chosen.toArray()) {
      const morph = this.#bestFor(column, selection);
      if (morph === column) continue;
      selection.add(morph);
      selection.remove(column);
    }
  }

  #bestFor(column: number, selection: Selection): number {
    const { costs, columnsOf } = this.#instance;
    const { worth, counts, chosen } = selection;
    const morphs = this.of(column);
    const missed = this.#missedBy(column);
    const covered = columnsOf.length - selection.uncovered.size;
    let [best, bestRatio] = [column, selection.cost / covered];
    for (let at = 0; at < morphs.length; at++) {
      const [morph, rows] = [morphs[at], missed[at]];
      const cost = selection.cost - costs[column] + costs[morph];
      // It stops as soon as the rows that it would lose make it no better.
      let reach = covered + worth[morph];
      for (let row = 0; row < rows.length && cost < bestRatio * reach; row++) {
        if (counts[rows[row]] === 1) reach--;
      }
      if (cost / reach < bestRatio && !chosen.has(morph)) [best, bestRatio] = [morph, cost / reach];
    }
    selection.effort += EFFORT_PER_MORPH * morphs.length;
    return best;
  }

  /** For each of a column's morphs, the column's rows that it does not cover. */
  #missedBy(column: number): readonly number[][] {
    this.#missed[column] ??= this.of(column).map((morph) => this.#rowsOnlyIn(column, morph));
    return this.#missed[column];
  }

  #rowsOnlyIn(column: number, morph: number): number[] {
    const { rowsOf } = this.#instance;
    for (const row of rowsOf[morph]) this.#marks[row] = morph;
    const rows: number[] = [];
    for (const row of rowsOf[column]) if (this.#marks[row] !== morph) rows.push(row);
    return rows;
  }
}
