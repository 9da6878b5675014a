import { patternOf } from '../../pattern.ts';
import type { Batch, Packing, Portion } from '../../pattern.ts';
import { piecesThatFit } from '../../problem.ts';
import type { Problem } from '../../problem.ts';
import { BinStock } from '../bin-stock.ts';
import { firstWhere } from '../size-tally.ts';

/** A linked list, so that bins which part ways share what they held before. */
interface Contents extends Portion {
  readonly earlier: Contents | null;
}

/** Bins of one type with the same contents. */
interface Group {
  readonly type: number;
  readonly room: number;
  readonly contents: Contents | null;
  bins: number;
}

/** The bins of a best-fit heuristic. Equal bins move together, so quantities cost no time. */
export class OpenBins {
  readonly stock: BinStock;
  readonly #problem: Problem;
  /** By rising room. */
  #groups: Group[] = [];

  constructor(problem: Problem) {
    this.#problem = problem;
    this.stock = new BinStock(problem);
  }

  open(type: number, bins: number): void {
    if (bins === 0) return;
    this.stock.take(type, bins);
    this.#insert({ type, room: this.#problem.types[type].capacity, contents: null, bins });
  }

  /**
   * Puts up to `pieces` of a class where they leave the least room, and says how many went in.
   * A bin that is the best fit for one piece stays so for the next, until it is full.
   */
  place(item: number, pieces: number): number {
    const { weight } = this.#problem.classes[item];
    const at = firstWhere(this.#groups, ({ room }) => room >= weight);
    if (at === this.#groups.length) return 0;
    const group = this.#groups[at];
    const count = piecesThatFit(group.room, weight, pieces);
    const bins = Math.min(group.bins, Math.floor(pieces / count));
    group.bins -= bins;
    if (group.bins === 0) this.#groups.splice(at, 1);
    const contents = { item, count, earlier: group.contents };
    this.#insert({ type: group.type, room: group.room - count * weight, contents, bins });
    return count * bins;
  }

  closeEmpty(): void {
    for (const { type, contents, bins } of this.#groups) {
      if (!contents) this.stock.giveBack(type, bins);
    }
    this.#groups = this.#groups.filter(({ contents }) => contents);
  }

  /** Ends the packing: each load moves to the cheapest unused bin that holds it. */
  finish(): Packing {
    this.closeEmpty();
    // The emptiest bins have most to gain, so they choose first.
    return this.#groups.toReversed().flatMap((group) => this.#moveToCheaper(group));
  }

  #moveToCheaper({ type: from, room, contents, bins }: Group): Batch[] {
    const load = this.#problem.types[from].capacity - room;
    const portions: Portion[] = [];
    for (let link = contents; link; link = link.earlier) portions.push(link);
    const batches: Batch[] = [];
    this.stock.giveBack(from, bins);
    for (let left = bins; left > 0;) {
      const type = this.stock.cheapestFor(load) ?? from;
      const moving = Math.min(left, this.stock.spare(type));
      this.stock.take(type, moving);
      batches.push({ pattern: patternOf(type, portions), bins: moving });
      left -= moving;
    }
    return batches;
  }

  #insert(group: Group): void {
    const at = firstWhere(this.#groups, ({ room }) => room > group.room);
    this.#groups.splice(at, 0, group);
  }
}
