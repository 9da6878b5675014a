/**
 * Local search by row weighting. It keeps a selection that is just cheaper than the best cover, and
 * trades columns to cover a missing row. Rows that stay uncovered gain weight, which drives it out
 * of local optima.
 */
import type { Desk } from '../desk.ts';
import type { Part } from '../instance.ts';
import { Selection } from '../selection.ts';

/** The effort of a move, beside the entries that it reads. */
const OVERHEAD = 100;

export class RowWeighting {
  readonly #desk: Desk;
  readonly #part: Part;
  readonly #selection: Selection;
  /** For each column, the move in which it last came or went. */
  readonly #changed: Float64Array;
  #moves = 1;

  /** Every row must have a column in the part, and every column a cost. */
  constructor(desk: Desk, part: Part) {
    this.#desk = desk;
    this.#part = part;
    this.#selection = new Selection(part.instance);
    this.#changed = new Float64Array(part.columns.length).fill(-Infinity);
    this.#selection.complete(desk.context.random);
  }

  advance(effort: number): void {
    const selection = this.#selection;
    const { random } = this.#desk.context;
    let { toBeat } = this.#desk;
    let found: number[] | undefined;
    for (const end = selection.effort + effort; selection.effort < end; this.#moves++) {
      selection.effort += OVERHEAD + selection.chosen.size;
      let added = -1;
      if (selection.uncovered.size > 0) {
        added = this.#bestToAdd(selection.randomUncovered(random));
        selection.add(added);
        this.#changed[added] = this.#moves;
      }
      if (selection.uncovered.size === 0 && selection.cost < toBeat) {
        selection.dropRedundant();
        [found, toBeat] = [selection.chosen.toArray(), selection.cost];
      }
      while (selection.cost >= toBeat && selection.chosen.size > 0) {
        const column = this.#bestToRemove(added);
        selection.remove(column);
        this.#changed[column] = this.#moves;
      }
      selection.weighUncovered();
    }
    if (found) this.#desk.offer(found.map((at) => this.#part.columns[at]));
  }

  /** One that has only just gone may not return, unless the row has no other. Ties go to the oldest. */
  #bestToAdd(row: number): number {
    const { worth, instance } = this.#selection;
    const changed = this.#changed;
    const columns = instance.columnsOf[row];
    const recent = this.#moves - this.#desk.context.random.integer(1, 3);
    let [best, bestRatio] = [columns[0], -1];
    for (let at = 0; at < columns.length; at++) {
      const column = columns[at];
      const ratio = changed[column] >= recent ? 0 : worth[column] / instance.costs[column];
      if (ratio > bestRatio || (ratio === bestRatio && changed[column] < changed[best])) {
        best = column;
        bestRatio = ratio;
      }
    }
    return best;
  }

  #bestToRemove(spared: number): number {
    const { worth, instance, chosen } = this.#selection;
    const changed = this.#changed;
    let [best, bestRatio] = [spared, Infinity];
    for (let at = 0; at < chosen.size; at++) {
      const column = chosen.members[at];
      const ratio = worth[column] / instance.costs[column];
      if (ratio > bestRatio || column === spared) continue;
      if (ratio < bestRatio || changed[column] < changed[best]) {
        best = column;
        bestRatio = ratio;
      }
    }
    return best;
  }
}
