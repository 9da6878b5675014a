/**
 * Fixes a set of bins that costs less than the best plan, puts all its pieces in them regardless,
 * and moves and swaps pieces until no rule is broken. Each broken rule has a weight that grows for
 * as long as it stays broken, which drives the search out of local minima. It is at its best where
 * the LP is at its worst: with several resources, and many pieces in a bin.
 */
import { sumOf } from '../../core/arithmetic.ts';
import { fillOf } from '../fit.ts';
import type { Packing, Pattern } from '../pattern.ts';
import type { Board } from './board.ts';
import { Overload } from './overload.ts';

/** It keeps every piece apart, so past this its steps are too slow and too small. */
export const MOST_PIECES_OVERLOADED = 20_000;
const EFFORT_PER_TURN = 5000;
const FIRST_PATIENCE = 300_000;

export class OverloadSearch {
  /** A running estimate of the microseconds spent. */
  effort = 0;
  readonly #board: Board;
  #state: Overload | undefined;
  #startedFrom: Packing | undefined;
  #giveUpAt = 0;
  #patience = FIRST_PATIENCE;

  constructor(board: Board) {
    this.#board = board;
  }

  advance(): void {
    const board = this.#board;
    if (this.#startedFrom !== board.best.packing || this.effort > this.#giveUpAt) this.#restart();
    const state = this.#state;
    const turnEnd = this.effort + EFFORT_PER_TURN;
    while (state && !state.isSound && this.effort < turnEnd && board.proceed())
      this.effort += state.step(board.random);
    this.effort = Math.max(this.effort, turnEnd);
    if (!state?.isSound) return;
    board.offer(state.toPacking());
    this.#giveUpAt = 0;
  }

  #restart(): void {
    const { problem, best, random } = this.#board;
    this.#patience = this.#startedFrom === best.packing ? this.#patience * 1.5 : FIRST_PATIENCE;
    this.#startedFrom = best.packing;
    this.#giveUpAt = this.effort + this.#patience;
    const bins = best.packing.flatMap(({ pattern, bins }) => Array<Pattern>(bins).fill(pattern));
    const cheaper = this.#cheapened(random.shuffle(bins));
    this.#state = cheaper && Overload.of(problem, cheaper.bins, cheaper.homeless);
    this.effort += bins.length * 5;
  }

  /** The bins with the emptiest one that can go taken away, or replaced by one of a cheaper type. */
  #cheapened(bins: Pattern[]): { bins: Pattern[]; homeless: Pattern } | undefined {
    const { problem, random } = this.#board;
    const used = problem.types.map((_, type) => sumOf(bins, (bin) => Number(bin.type === type)));
    const removable = bins
      .filter(({ type }) => used[type] > problem.types[type].min && problem.types[type].cost > 0)
      .map((bin) => ({ bin, fill: fillOf(problem, bin) + 0.05 * random.fraction() }));
    if (removable.length === 0) return undefined;
    const homeless = removable.reduce((a, b) => (b.fill < a.fill ? b : a)).bin;

    const cheaperTypes = problem.types.flatMap(({ cost, max }, type) =>
      cost < problem.types[homeless.type].cost && used[type] < max ? [{ type, portions: [] }] : [],
    );
    const replacement = random.pick([[], ...cheaperTypes.map((bin) => [bin])]);
    return { bins: [...bins.toSpliced(bins.indexOf(homeless), 1), ...replacement], homeless };
  }
}
