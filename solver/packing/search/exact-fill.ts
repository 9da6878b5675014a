/**
 * Fills a given set of bins to the brim. The heaviest piece left goes in the bin that subset sum can
 * complete best, with heavy companions by preference, so that the light pieces are there at the end.
 * Where pieces are many and varied, this packs the bins that volume alone calls for, and so proves
 * the optimum without an LP. It takes the compulsory pieces of a one-dimensional problem.
 */
import type { Random } from '../../core/random.ts';
import { patternOf, timesAvailable } from '../pattern.ts';
import type { Batch, Packing, Pattern, Portion } from '../pattern.ts';
import { piecesThatFit } from '../problem.ts';
import type { Problem } from '../problem.ts';

const NODES_PER_FILL = 150;
/** How often a varied fill passes over a companion that fits. */
const SKIP_CHANCE = 0.15;

/** `fleet` has the bins of each type. Pieces may be left over. With `random`, each call differs. */
export function fillExactly(problem: Problem, fleet: readonly number[], random?: Random): Packing {
  const { classes, types } = problem;
  const left = classes.map((itemClass) => itemClass.compulsory);
  const free = [...fleet];
  const smallestFirst = [...types.keys()].sort((a, b) => types[a].capacity - types[b].capacity);
  const subsets = new SubsetSum(problem, left, random);
  const packing: Batch[] = [];

  function bestBinFor(anchor: number): Pattern | undefined {
    let best: { type: number; waste: number; portions: readonly Portion[] } | undefined;
    for (const type of smallestFirst) {
      const room = types[type].capacity - classes[anchor].weight;
      if (free[type] === 0 || room < 0) continue;
      const fill = subsets.beside(anchor, room);
      if (!best || fill.waste < best.waste) best = { type, ...fill };
      if (fill.waste === 0) break;
    }
    return best && patternOf(best.type, best.portions);
  }

  for (let anchor = 0; anchor < classes.length; anchor++) {
    while (left[anchor] > 0) {
      const pattern = bestBinFor(anchor);
      if (!pattern) break;
      // Half at a time, or one pattern would use up a size that completes many others.
      const bins = Math.min(free[pattern.type], Math.ceil(timesAvailable(pattern, left) / 2));
      for (const { item, count } of pattern.portions) left[item] -= count * bins;
      free[pattern.type] -= bins;
      packing.push({ pattern, bins });
    }
  }
  return packing;
}

/** A depth-first search through the pieces that are left, heaviest first. */
class SubsetSum {
  readonly #weights: readonly number[];
  readonly #left: number[];
  readonly #random: Random | undefined;
  readonly #path: Portion[] = [];
  #best = { waste: 0, portions: [] as readonly Portion[] };
  #nodes = 0;

  constructor({ classes }: Problem, left: number[], random?: Random) {
    this.#weights = classes.map(({ weight }) => weight);
    this.#left = left;
    this.#random = random;
  }

  /** The anchor and its companions. No class before the anchor's is taken. */
  beside(anchor: number, room: number): { waste: number; portions: readonly Portion[] } {
    this.#best = { waste: Infinity, portions: [] };
    this.#nodes = 0;
    this.#left[anchor]--;
    this.#path.push({ item: anchor, count: 1 });
    this.#extend(anchor, room);
    this.#path.pop();
    this.#left[anchor]++;
    return this.#best;
  }

  #extend(from: number, room: number): void {
    const weights = this.#weights;
    const first = this.#firstThatFits(from, room);
    let isLeaf = true;
    for (let item = first; item < weights.length && !this.#isDone; item++) {
      if (this.#left[item] === 0 || this.#random?.chance(SKIP_CHANCE)) continue;
      isLeaf = false;
      let count = piecesThatFit(room, weights[item], this.#left[item]);
      for (; count > 0 && !this.#isDone; count--) {
        this.#path.push({ item, count });
        this.#extend(item + 1, room - count * weights[item]);
        this.#path.pop();
      }
    }
    if (!isLeaf) return;
    this.#nodes++;
    if (room < this.#best.waste) this.#best = { waste: room, portions: [...this.#path] };
  }

  get #isDone(): boolean {
    return this.#best.waste === 0 || this.#nodes >= NODES_PER_FILL;
  }

  #firstThatFits(from: number, room: number): number {
    let [low, high] = [from, this.#weights.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#weights[middle] > room) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
