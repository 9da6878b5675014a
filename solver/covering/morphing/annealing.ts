/**
 * SAHNM and SAHWM of Brusco, Jacobs and Thompson (1999). A move drops some columns and covers the
 * gaps greedily. The paper gives no temperatures and no number of columns to drop, so those are ours.
 */
import type { Random } from '../../core/random.ts';
import type { Desk } from '../desk.ts';
import { Selection } from '../selection.ts';
import type { Morphs } from './morphs.ts';

const REPLICATIONS = 10;
/** As shares of the mean cost of a column in the first cover. */
const TEMPERATURE = { first: 0.5, last: 0.15 };
const MOVES_PER_STEP = 10;
const DROPPED = { least: 0.05, most: 0.3 };
const CHANCE_OF_LEAST_UNIQUE = 2 / 3;
const ADDITIONS_PER_MORPH = 4;

/** The replications share the time equally, and the morph lists too. */
export function anneal(desk: Desk, morphs?: Morphs): void {
  for (let left = REPLICATIONS; left > 0 && desk.proceed(); left--) {
    const budget = desk.context.budget.share(1 / left);
    new Replication(desk, morphs).run(() => {
      budget.spendStep();
      return budget.progress;
    });
  }
}

/** One replication, until it has read so many entries. */
export function replicate(desk: Desk, morphs: Morphs, effort: number): void {
  new Replication(desk, morphs).run((spent) => spent / effort);
}

class Replication {
  readonly #desk: Desk;
  readonly #morphs: Morphs | undefined;
  readonly #random: Random;
  readonly #selection: Selection;
  readonly #allColumns: Int32Array;

  constructor(desk: Desk, morphs: Morphs | undefined) {
    this.#desk = desk;
    this.#morphs = morphs;
    this.#random = desk.context.random;
    this.#selection = new Selection(desk.instance);
    this.#allColumns = Int32Array.from(desk.instance.costs.keys());
  }

  /** It cools as its allowance is spent, so that slow moves and quick ones pass through the same temperatures. */
  run(progressAt: (effort: number) => number): void {
    this.#selection.complete(this.#random);
    this.#desk.offer(this.#selection.chosen.toArray());
    const { cost, chosen } = this.#selection;
    const first = (TEMPERATURE.first * cost) / Math.max(1, chosen.size);
    let progress = 0;
    do {
      const temperature = first * (TEMPERATURE.last / TEMPERATURE.first) ** progress;
      for (let moves = 0; moves < MOVES_PER_STEP; moves++) this.#move(temperature);
      progress = progressAt(this.#selection.effort);
    } while (progress < 1 && this.#desk.proceed());
  }

  #move(temperature: number): void {
    const selection = this.#selection;
    const [before, cost] = [selection.chosen.toArray(), selection.cost];
    this.#perturb();
    this.#morphs?.improve(selection);
    this.#construct();
    selection.dropRedundant();
    const rise = selection.cost - cost;
    if (rise < 0) this.#desk.offer(selection.chosen.toArray());
    if (rise > 0 && !this.#random.chance(Math.exp(-rise / temperature))) selection.become(before);
  }

  #perturb(): void {
    const { chosen, worth } = this.#selection;
    const share = DROPPED.least + (DROPPED.most - DROPPED.least) * this.#random.fraction();
    const byUniqueness = this.#random.chance(CHANCE_OF_LEAST_UNIQUE);
    const columns = this.#random.shuffle(chosen.toArray());
    for (let left = Math.max(1, Math.round(share * chosen.size)); left > 0; left--) {
      const least = (best: number, column: number, at: number): number =>
        worth[column] < worth[columns[best]] ? at : best;
      const [dropped] = columns.splice(byUniqueness ? columns.reduce(least, 0) : 0, 1);
      this.#selection.remove(dropped);
    }
  }

  /** GH1 chooses among the columns of a random uncovered row, and GH2 among all. */
  #construct(): void {
    const [selection, random] = [this.#selection, this.#random];
    const byRow = random.chance(0.5);
    // A morph may uncover a row. Past this many additions, the cover is finished without any.
    const mostMorphed = 2 * selection.counts.length;
    for (let added = 1; selection.uncovered.size > 0; added++) {
      const columns = byRow
        ? selection.instance.columnsOf[selection.randomUncovered(random)]
        : this.#allColumns;
      selection.add(selection.bestBuy(columns, random));
      if (added % ADDITIONS_PER_MORPH === 0 && added < mostMorphed)
        this.#morphs?.improve(selection);
    }
  }
}
