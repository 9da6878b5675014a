/** Large neighbourhoods: some neighbouring columns of the best cover are chosen anew, by the tree. */
import type { Desk, Ledger } from '../desk.ts';
import { costOf, partOf } from '../instance.ts';
import { Selection } from '../selection.ts';
import { firstPrices } from './lagrangian.ts';
import { Tree } from './tree.ts';

const FEWEST_FREED = 8;
/** With fewer columns in a cover, the other searches see to the whole of it. */
export const FEWEST_FOR_NEIGHBOURHOODS = 60;

export class Neighbourhoods {
  readonly #desk: Desk;
  readonly #selection: Selection;
  /** It grows while the tree finishes in one step, and shrinks when it does not. */
  #freed = FEWEST_FREED;

  constructor(desk: Desk) {
    this.#desk = desk;
    this.#selection = new Selection(desk.instance);
  }

  advance(): void {
    const [desk, selection] = [this.#desk, this.#selection];
    if (selection.uncovered.size > 0 || selection.cost > desk.toBeat) {
      selection.become(desk.bestCover);
      selection.complete(desk.context.random);
    }
    const freed = this.#cluster();
    for (const column of freed) selection.remove(column);
    for (const column of this.#cheapestRepair(freed)) selection.add(column);
    selection.dropRedundant();
    desk.offer(selection.chosen.toArray());
  }

  /** Chosen columns that cover the rows of a growing patch. */
  #cluster(): number[] {
    const { instance, context } = this.#desk;
    const { chosen } = this.#selection;
    const freed = new Set<number>();
    const rows = new Set([context.random.integer(0, instance.columnsOf.length - 1)]);
    for (const row of rows) {
      if (freed.size >= this.#freed) break;
      const columns = instance.columnsOf[row];
      const [any] = context.random.shuffle([...columns]);
      for (const column of columns) if (chosen.has(column)) freed.add(column);
      for (const next of instance.rowsOf[any]) rows.add(next);
    }
    return [...freed];
  }

  /** No dearer than the freed columns. One of equal cost is welcome, since it moves the search on. */
  #cheapestRepair(freed: readonly number[]): readonly number[] {
    const { instance } = this.#desk;
    const rows = this.#selection.uncovered.toArray();
    const columns = [...new Set(rows.flatMap((row) => [...instance.columnsOf[row]]))];
    let repair = freed;
    const ledger: Ledger & { toBeat: number } = {
      instance: partOf(instance, this.#desk.context.random.shuffle(columns), rows).instance,
      toBeat: costOf(instance, freed) + 1,
      offer(cover) {
        repair = cover.map((at) => columns[at]);
        this.toBeat = costOf(instance, repair);
      },
      prove: () => undefined,
    };
    const tree = new Tree(ledger, { prices: firstPrices(ledger.instance), bound: 0 });
    tree.advance();
    this.#freed = Math.max(FEWEST_FREED, this.#freed + (tree.isDone ? 0.25 : -1));
    return repair;
  }
}
