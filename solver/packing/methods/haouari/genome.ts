import { indexesOf, sumOf } from '../../../core/arithmetic.ts';
import type { Score } from '../../../core/score.ts';
import { patternOf } from '../../pattern.ts';
import type { Packing } from '../../pattern.ts';
import type { Problem } from '../../problem.ts';
import { goodsByWeight } from '../best-fill.ts';
import { BinStock } from '../bin-stock.ts';
import type { Chromosome } from './crossover.ts';
import { piecesOf } from './pieces.ts';
import { packByBestBuy } from './subset-sum.ts';
import { Workbench } from './workbench.ts';

export interface Bin {
  readonly type: number;
  readonly pieces: readonly number[];
  readonly load: number;
}

/** Translates between chromosomes, bins of numbered pieces, and packings. */
export class Genome {
  readonly problem: Problem;
  /** The class of each piece. The pieces are numbered from the heaviest. */
  readonly #classOf: readonly number[];
  readonly #weights: readonly number[];
  readonly #due: number;

  constructor(problem: Problem) {
    this.problem = problem;
    this.#classOf = piecesOf(goodsByWeight(problem));
    this.#weights = this.#classOf.map((item) => problem.classes[item].weight);
    this.#due = this.#served(this.allPieces());
  }

  allPieces(): number[] {
    return indexesOf(this.#classOf);
  }

  /** The cheapest bins for the pieces in this order, repaired if a type is over its max. */
  decode(chromosome: Chromosome): Bin[] {
    const bins = this.#shortestPath(chromosome);
    const stock = this.stockAfter(bins);
    return bins.some(({ type }) => stock.spare(type) < 0) ? this.#repair(bins) : bins;
  }

  /** Bin after bin, and then the pieces that are in none. */
  encode(bins: readonly Bin[]): Chromosome {
    const chromosome: number[] = [];
    for (const bin of bins) for (const piece of bin.pieces) chromosome.push(piece);
    if (chromosome.length === this.#classOf.length) return chromosome;
    return [...new Set([...chromosome, ...this.allPieces()])];
  }

  score(bins: readonly Bin[]): Score {
    let shortfall = this.#due;
    let objective = 0;
    for (const { type, pieces } of bins) {
      shortfall -= this.#served(pieces);
      objective += this.problem.types[type].cost;
    }
    return { shortfall, objective };
  }

  stockAfter(bins: readonly Bin[]): BinStock {
    const stock = new BinStock(this.problem);
    for (const { type } of bins) stock.take(type, 1);
    return stock;
  }

  /** SSP3 on some pieces, with the bins in stock. */
  repack(pieces: readonly number[], stock: BinStock): Bin[] {
    const goods = [...this.#byClass(pieces)].map(([item, { length }]) => {
      const { weight } = this.problem.classes[item];
      return { item, weight, value: weight, available: length };
    });
    const packing = packByBestBuy(new Workbench(goods, stock), 'pack', () => true);
    return this.binsOf(packing ?? [], pieces);
  }

  /** Hands out the pieces to the packing's bins. */
  binsOf(packing: Packing, pieces: readonly number[] = this.allPieces()): Bin[] {
    const waiting = this.#byClass(pieces);
    return packing.flatMap(({ pattern: { type, portions }, bins }) =>
      Array.from({ length: bins }, () => {
        const taken = portions.flatMap(
          ({ item, count }) => waiting.get(item)?.splice(-count) ?? [],
        );
        return this.#binOf(type, taken);
      }),
    );
  }

  packingOf(bins: readonly Bin[]): Packing {
    return bins.map(({ type, pieces }) => {
      const portions = pieces.map((piece) => ({ item: this.#classOf[piece], count: 1 }));
      return { pattern: patternOf(type, portions), bins: 1 };
    });
  }

  /**
   * The shortest path of §4.1. A longer prefix never costs less, so of all the arcs of one type
   * that end at a node only the longest matters, and the work is pieces times types.
   */
  #shortestPath(chromosome: Chromosome): Bin[] {
    const { types } = this.problem;
    const { length } = chromosome;
    const weightBefore = [0];
    const cheapest = [0];
    const lastType = [0];
    const lastStart = [0];
    const starts = types.map(() => 0);
    for (let end = 1; end <= length; end++) {
      weightBefore.push(weightBefore[end - 1] + this.#weights[chromosome[end - 1]]);
      cheapest.push(Infinity);
      for (let type = 0; type < types.length; type++) {
        const { capacity, cost, max } = types[type];
        while (weightBefore[end] - weightBefore[starts[type]] > capacity) starts[type]++;
        const start = starts[type];
        if (max === 0 || start === end || cheapest[start] + cost >= cheapest[end]) continue;
        cheapest[end] = cheapest[start] + cost;
        lastType[end] = type;
        lastStart[end] = start;
      }
    }
    const bins: Bin[] = [];
    for (let end = length; end > 0; end = lastStart[end]) {
      const start = lastStart[end];
      const load = weightBefore[end] - weightBefore[start];
      bins.push({ type: lastType[end], pieces: chromosome.slice(start, end), load });
    }
    return bins.reverse();
  }

  /** The largest loads choose their bins first. Those that get none are repacked. */
  #repair(bins: readonly Bin[]): Bin[] {
    const stock = new BinStock(this.problem);
    const kept: Bin[] = [];
    const homeless: Bin[] = [];
    for (const bin of bins.toSorted((a, b) => b.load - a.load)) {
      const type = stock.cheapestFor(bin.load);
      if (type === undefined) {
        homeless.push(bin);
      } else {
        stock.take(type, 1);
        kept.push({ ...bin, type });
      }
    }
    const pieces = homeless.flatMap((bin) => bin.pieces);
    return [...kept, ...this.repack(pieces, stock)];
  }

  #binOf(type: number, pieces: readonly number[]): Bin {
    return { type, pieces, load: sumOf(pieces, (piece) => this.#weights[piece]) };
  }

  #served(pieces: readonly number[]): number {
    let served = 0;
    for (const piece of pieces) served += this.problem.classes[this.#classOf[piece]].shortfall;
    return served;
  }

  /** Heaviest class first. */
  #byClass(pieces: readonly number[]): Map<number, number[]> {
    const byClass = new Map<number, number[]>();
    for (const piece of pieces.toSorted((a, b) => a - b)) {
      const members = byClass.get(this.#classOf[piece]);
      if (members) members.push(piece);
      else byClass.set(this.#classOf[piece], [piece]);
    }
    return byClass;
  }
}
