import { indexesOf, sumOf } from '../../core/arithmetic.ts';
import { FREE, openIn } from '../problem.ts';
import type { Siting } from '../problem.ts';
import { unreached } from '../reach.ts';
import { valueAt } from '../relaxation/cut.ts';
import type { Judge } from './judge.ts';

/** The facilities that a move closes and opens. It may lack either. */
interface Move {
  readonly closed?: number;
  readonly opened?: number;
}

const CUTS_CONSULTED = 60;

/** Opens, closes or swaps one facility of the best siting, in the order that the cuts think best. */
export class LocalSearch {
  effort = 0;
  readonly #judge: Judge;
  #exhausted: Siting | undefined;

  constructor(judge: Judge) {
    this.#judge = judge;
  }

  get hasWork(): boolean {
    return this.#judge.best !== null && this.#judge.best.siting !== this.#exhausted;
  }

  async advance(): Promise<void> {
    const siting = this.#judge.best?.siting;
    const next = siting && this.#mostPromising(siting);
    if (!next || !(await this.#judge.judge(next))) this.#exhausted = siting;
  }

  #mostPromising(siting: Siting): Siting | undefined {
    const judge = this.#judge;
    const cuts = judge.cuts
      .map((cut) => ({ slopes: cut.slopes, value: valueAt(cut, siting) }))
      .sort((a, b) => b.value - a.value)
      .slice(0, CUTS_CONSULTED + 2 * siting.length);
    const moves = this.#movesFrom(siting).map((move) => {
      const { closed, opened } = move;
      let lower = -Infinity;
      for (const { slopes, value } of cuts) {
        const change =
          (opened === undefined ? 0 : slopes[opened]) - (closed === undefined ? 0 : slopes[closed]);
        lower = Math.max(lower, value + change);
      }
      return { move, lower };
    });
    this.effort += 20 + (moves.length * cuts.length + judge.cuts.length * siting.length) / 200;

    for (const { move, lower } of moves.sort((a, b) => a.lower - b.lower)) {
      if (!judge.isPromising(lower)) return undefined;
      const next = siting.map((isOpen, at) =>
        at === move.closed || at === move.opened ? 1 - isOpen : isOpen,
      );
      if (judge.verdictOn(next) || !judge.isPromising(judge.lowerAt(next))) continue;
      if (unreached(judge.problem, next).length === 0) return next;
    }
    return undefined;
  }

  /** Those that keep the number open and the throughput within their limits. */
  #movesFrom(siting: Siting): Move[] {
    const { facilities, fixings, total, leastOpen, mostOpen } = this.#judge.problem;
    const open = openIn(siting);
    const sumAfter = (term: (facility: number) => number): ((move: Move) => number) => {
      const now = sumOf(open, term);
      return ({ closed, opened }) =>
        now + (opened === undefined ? 0 : term(opened)) - (closed === undefined ? 0 : term(closed));
    };
    const [count, least, most] = [
      sumAfter(() => 1),
      sumAfter((at) => facilities[at].min),
      sumAfter((at) => facilities[at].max),
    ];
    const freeWith = (state: number): (number | undefined)[] => [
      undefined,
      ...indexesOf(siting).filter((at) => fixings[at] === FREE && siting[at] === state),
    ];
    return freeWith(1)
      .flatMap((closed) => freeWith(0).map((opened) => ({ closed, opened })))
      .filter((move) => count(move) >= leastOpen && count(move) <= mostOpen)
      .filter((move) => least(move) <= total && most(move) >= total);
  }
}
