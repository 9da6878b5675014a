/** Depth-first branch and bound on the Lagrangian bound. It can be left and taken up again. */
import type { Ledger } from '../desk.ts';
import { costOf } from '../instance.ts';
import type { Cover } from '../instance.ts';
import { Lagrangian, wholeOf } from './lagrangian.ts';
import type { Relaxed, Remainder } from './lagrangian.ts';

interface Node extends Remainder {
  readonly chosen: Cover;
  /** Its parent's. */
  readonly prices: Float64Array;
  readonly bound: number;
}

const ITERATIONS = 60;
const EFFORT_PER_STEP = 3e6;

export class Tree {
  effort = 0;
  readonly #ledger: Ledger;
  readonly #stack: Node[];

  constructor(ledger: Ledger, root: Pick<Relaxed, 'prices' | 'bound'>) {
    this.#ledger = ledger;
    const whole = {
      ...wholeOf(ledger.instance),
      chosen: [],
      prices: root.prices,
      bound: root.bound,
    };
    this.#stack = [whole];
  }

  get isDone(): boolean {
    return this.#stack.length === 0;
  }

  advance(): void {
    const end = this.effort + EFFORT_PER_STEP;
    while (this.effort < end) {
      const node = this.#stack.pop();
      if (!node) break;
      this.#explore(node);
    }
    const least = this.#stack.reduce((low, { bound }) => Math.min(low, bound), Infinity);
    this.#ledger.prove(Math.ceil(least));
  }

  #explore(node: Node): void {
    const { instance } = this.#ledger;
    if (node.bound > this.#ledger.toBeat - 1) return;
    const paid = costOf(instance, node.chosen);
    const toBeat = this.#ledger.toBeat - paid;
    if (toBeat <= 0) return;
    if (node.rows.length === 0) return this.#ledger.offer(node.chosen);
    const lagrangian = new Lagrangian(instance, node);
    const relaxed = lagrangian.ascend(node.prices, { iterations: ITERATIONS, toBeat });
    this.effort += lagrangian.effort + instance.columnsOf.length;
    // What a cover can cost above the bound, and still be news.
    const slack = toBeat - 1 - relaxed.bound;
    if (slack < 0) return;
    const { reducedCosts, prices } = relaxed;
    const bound = Math.max(node.bound, paid + relaxed.bound);
    const columns = node.columns.filter((_, at) => reducedCosts[at] <= slack);
    const rest = { ...node, columns, prices, bound };
    const needed = this.#soleColumns(rest);
    if (!needed) return;
    for (const [at, column] of node.columns.entries()) {
      if (-reducedCosts[at] > slack) needed.add(column);
    }
    if (needed.size > 0) return void this.#stack.push(this.#with(rest, [...needed]));
    const column = this.#branchingColumn(node, relaxed, slack);
    const without = { ...rest, columns: columns.filter((other) => other !== column) };
    this.#stack.push(without, this.#with(rest, [column]));
  }

  /** Those that some row cannot do without. Undefined if a row has no column at all. */
  #soleColumns({ rows, columns }: Remainder): Set<number> | undefined {
    const { rowsOf, columnsOf } = this.#ledger.instance;
    const [counts, last] = [new Int32Array(columnsOf.length), new Int32Array(columnsOf.length)];
    for (const column of columns) {
      const own = rowsOf[column];
      for (let at = 0; at < own.length; at++) {
        counts[own[at]]++;
        last[own[at]] = column;
      }
    }
    if (rows.some((row) => counts[row] === 0)) return undefined;
    return new Set(rows.filter((row) => counts[row] === 1).map((row) => last[row]));
  }

  /** A dear column that the relaxation is undecided about. */
  #branchingColumn(
    { columns }: Remainder,
    { usage, reducedCosts }: Relaxed,
    slack: number,
  ): number {
    const { costs } = this.#ledger.instance;
    let [best, bestScore] = [-1, -1];
    columns.forEach((column, at) => {
      const score = costs[column] * (usage[at] * (1.2 - usage[at]));
      if (score > bestScore && reducedCosts[at] <= slack) [best, bestScore] = [column, score];
    });
    return best;
  }

  #with(node: Node, taken: Cover): Node {
    const { rowsOf, columnsOf } = this.#ledger.instance;
    const isOpen = new Uint8Array(columnsOf.length);
    for (const row of node.rows) isOpen[row] = 1;
    for (const column of taken) for (const row of rowsOf[column]) isOpen[row] = 0;
    return {
      ...node,
      chosen: [...node.chosen, ...taken],
      rows: node.rows.filter((row) => isOpen[row]),
      columns: node.columns.filter((column) => rowsOf[column].some((row) => isOpen[row])),
    };
  }
}
