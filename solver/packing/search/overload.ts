import type { Random } from '../../core/random.ts';
import { patternOf } from '../pattern.ts';
import type { Packing, Pattern } from '../pattern.ts';
import { clash, needsIn } from '../problem.ts';
import type { Problem } from '../problem.ts';

const NONE = -1;
const MOST_BINS_COMPARED = 200;
/** Breaking a rule at all costs this share of a bin, so that a slight overload is not left to stand. */
const FIXED_PENALTY = 0.02;
const CLASH_PENALTY = 0.2;

interface Bin {
  readonly type: number;
  /** One class for each piece. */
  readonly pieces: number[];
  /** By resource: the load less the limit, and the weight of each unit of excess. */
  readonly excess: Float64Array;
  readonly weights: Float64Array;
  clashes: number;
  clashWeight: number;
  /** The weighted sum of what it breaks. */
  penalty: number;
}

/** Bins that may be overloaded, and hold pieces that clash. */
export class Overload {
  readonly #problem: Problem;
  readonly #bins: Bin[];
  readonly #resources: number;
  /** By type: the needs of each class, flat. Infinity where it may not go. */
  readonly #needs: Float64Array[];
  readonly #segregated: boolean;
  readonly #broken = new Set<Bin>();

  private constructor(problem: Problem, patterns: readonly Pattern[]) {
    const { classes, types } = problem;
    this.#problem = problem;
    this.#resources = types[0].limits.length;
    this.#segregated = classes.some((item) => item.segregation);
    const needsFor = (type: number): Float64Array =>
      Float64Array.from(
        classes.flatMap((item) => needsIn(item, type) ?? item.needs.map(() => Infinity)),
      );
    const shared = classes.some((item) => item.needsByType) ? undefined : needsFor(0);
    this.#needs = types.map((_, type) => shared ?? needsFor(type));
    this.#bins = patterns.map((pattern) => this.#binOf(pattern));
  }

  /** Undefined if some homeless piece may go in none of the bins. */
  static of(
    problem: Problem,
    patterns: readonly Pattern[],
    homeless: Pattern,
  ): Overload | undefined {
    if (patterns.length === 0) return undefined;
    const state = new Overload(problem, patterns);
    return piecesOf(homeless).every((item) => state.#insert(item)) ? state : undefined;
  }

  get isSound(): boolean {
    return this.#broken.size === 0;
  }

  toPacking(): Packing {
    return this.#bins.map(({ type, pieces }) => ({
      pattern: patternOf(
        type,
        pieces.map((item) => ({ item, count: 1 })),
      ),
      bins: 1,
    }));
  }

  /** The best move or swap out of one broken bin; if none helps, its weights grow. Gives its effort. */
  step(random: Random): number {
    const from = random.pick([...this.#broken]);
    const first = random.integer(0, this.#bins.length - 1);
    let best = { change: -1e-9, to: from, leaving: NONE, arriving: NONE };
    let tried = 0;
    for (let offset = 0; offset < Math.min(this.#bins.length, MOST_BINS_COMPARED); offset++) {
      const to = this.#bins[(first + offset) % this.#bins.length];
      if (to === from) continue;
      const before = from.penalty + to.penalty;
      for (const leaving of from.pieces) {
        for (let slot = -1; slot < to.pieces.length; slot++) {
          const arriving = slot < 0 ? NONE : to.pieces[slot];
          if (arriving === leaving) continue;
          const here = this.#penaltyAfter(from, leaving, arriving) - before;
          if (here >= best.change) continue;
          const change = here + this.#penaltyAfter(to, arriving, leaving);
          if (change < best.change) best = { change, to, leaving, arriving };
        }
        tried += to.pieces.length + 1;
      }
    }
    if (best.to === from) this.#raiseWeights(from);
    else {
      this.#exchange(from, best.leaving, best.arriving);
      this.#exchange(best.to, best.arriving, best.leaving);
    }
    return 2 + (tried * (3 + this.#resources + (this.#segregated ? 40 : 0))) / 400;
  }

  #binOf(pattern: Pattern): Bin {
    const { limits } = this.#problem.types[pattern.type];
    const bin: Bin = {
      type: pattern.type,
      pieces: [],
      excess: Float64Array.from(limits, (limit) => -limit),
      weights: Float64Array.from(limits, (limit) => 1 / (limit || 1)),
      clashes: 0,
      clashWeight: CLASH_PENALTY,
      penalty: 0,
    };
    for (const item of piecesOf(pattern)) this.#exchange(bin, NONE, item);
    return bin;
  }

  #insert(item: number): boolean {
    const harm = (bin: Bin): number => this.#penaltyAfter(bin, NONE, item) - bin.penalty;
    const bin = this.#bins.reduce((a, b) => (harm(b) < harm(a) ? b : a));
    if (!Number.isFinite(harm(bin))) return false;
    this.#exchange(bin, NONE, item);
    return true;
  }

  #penaltyAfter(bin: Bin, leaving: number, arriving: number): number {
    const resources = this.#resources;
    const needs = this.#needs[bin.type];
    const { limits } = this.#problem.types[bin.type];
    let penalty = 0;
    for (let resource = 0; resource < resources; resource++) {
      let excess = bin.excess[resource];
      if (leaving !== NONE) excess -= needs[leaving * resources + resource];
      if (arriving !== NONE) excess += needs[arriving * resources + resource];
      if (excess > 0)
        penalty += bin.weights[resource] * (excess + FIXED_PENALTY * limits[resource]);
    }
    return this.#segregated
      ? penalty + bin.clashWeight * this.#clashesAfter(bin, leaving, arriving)
      : penalty;
  }

  #clashesAfter({ pieces, clashes }: Bin, leaving: number, arriving: number): number {
    const { classes } = this.#problem;
    const skipped = pieces.indexOf(leaving);
    let count = clashes;
    pieces.forEach((other, slot) => {
      if (slot === skipped) return;
      if (leaving !== NONE && clash(classes[leaving], classes[other])) count--;
      if (arriving !== NONE && clash(classes[arriving], classes[other])) count++;
    });
    return count;
  }

  #exchange(bin: Bin, leaving: number, arriving: number): void {
    const needs = this.#needs[bin.type];
    if (this.#segregated) bin.clashes = this.#clashesAfter(bin, leaving, arriving);
    for (let resource = 0; resource < this.#resources; resource++) {
      if (leaving !== NONE) bin.excess[resource] -= needs[leaving * this.#resources + resource];
      if (arriving !== NONE) bin.excess[resource] += needs[arriving * this.#resources + resource];
    }
    if (leaving !== NONE) bin.pieces.splice(bin.pieces.indexOf(leaving), 1);
    if (arriving !== NONE) bin.pieces.push(arriving);
    this.#refresh(bin);
  }

  #raiseWeights(bin: Bin): void {
    const { limits } = this.#problem.types[bin.type];
    bin.excess.forEach((excess, resource) => {
      if (excess > 0) bin.weights[resource] += 1 / (limits[resource] || 1);
    });
    if (bin.clashes > 0) bin.clashWeight += CLASH_PENALTY;
    this.#refresh(bin);
  }

  #refresh(bin: Bin): void {
    bin.penalty = this.#penaltyAfter(bin, NONE, NONE);
    if (bin.penalty > 0) this.#broken.add(bin);
    else this.#broken.delete(bin);
  }
}

function piecesOf({ portions }: Pattern): number[] {
  return portions.flatMap(({ item, count }) => Array<number>(count).fill(item));
}
