import TinyQueue from 'tinyqueue';
import { indexesOf } from '../../core/arithmetic.ts';
import { FREE } from '../problem.ts';
import type { Fixings } from '../problem.ts';
import { unreached } from '../reach.ts';
import { lowestOf } from '../relaxation/cut.ts';
import type { Cut } from '../relaxation/cut.ts';
import { mayBalance } from '../sitings.ts';
import type { Judge } from './judge.ts';

export interface Relaxed {
  /** It holds within the node's fixings. */
  readonly cut: Cut;
  /** How far each facility is open. */
  readonly shares: readonly number[];
  /** Where its children should start. */
  readonly prices?: Float64Array;
}

export interface Bounder {
  /** A running estimate of the microseconds spent, apart from the judge's. */
  readonly effort: number;
  /** It may have sitings judged. Null if it has nothing to say. */
  relax(fixings: Fixings, prices?: Float64Array): Promise<Relaxed | null>;
}

interface Node {
  readonly fixings: Fixings;
  readonly bound: number;
  readonly prices?: Float64Array;
  readonly sequence: number;
}

/** In numbers kept for the open nodes. Past it, the tree goes depth first, which takes no more. */
const MOST_NUMBERS = 4e7;

/** Best-first branch and bound on which facilities are open. */
export class Tree {
  readonly #judge: Judge;
  readonly #bounder: Bounder;
  readonly #open = new TinyQueue<Node>([], (a, b) => a.bound - b.bound || b.sequence - a.sequence);
  readonly #plunge: Node[] = [];
  /** The lowest bound of a siting whose cost could not be proved. */
  #stuck = Infinity;
  #sequence = 0;

  constructor(judge: Judge, bounder: Bounder, bound: number, prices?: Float64Array) {
    this.#judge = judge;
    this.#bounder = bounder;
    this.#push({ fixings: judge.problem.fixings, bound, prices });
  }

  /** No siting costs less. Infinity if none can carry the demand. */
  get bound(): number {
    const lowest = Math.min(this.#lowestOpen, this.#stuck);
    return this.#judge.isPromising(lowest) ? lowest : (this.#judge.best?.cost ?? Infinity);
  }

  get hasWork(): boolean {
    return this.#judge.isPromising(this.#lowestOpen);
  }

  async advance(): Promise<void> {
    const node = this.#plunge.pop() ?? this.#open.pop();
    if (!node || !this.#judge.isPromising(node.bound)) return;
    if (node.fixings.includes(FREE)) return this.#expand(node);
    const verdict = await this.#judge.judge(node.fixings);
    this.#stuck = Math.min(this.#stuck, Math.max(node.bound, verdict?.lower ?? -Infinity));
  }

  get #lowestOpen(): number {
    return Math.min(
      this.#open.peek()?.bound ?? Infinity,
      ...this.#plunge.map(({ bound }) => bound),
    );
  }

  async #expand(node: Node): Promise<void> {
    const { problem } = this.#judge;
    const relaxed = await this.#bounder.relax(node.fixings, node.prices);
    const boundOf = (fixings: Fixings): number =>
      Math.max(node.bound, relaxed ? lowestOf(relaxed.cut, fixings, problem).value : -Infinity);
    if (!this.#judge.isPromising(boundOf(node.fixings))) return;

    const fixings = relaxed ? this.#withForcedMoves(node.fixings, relaxed.cut) : node.fixings;
    const shares = relaxed?.shares ?? fixings.map(() => 0.5);
    const doubtOf = (at: number): number =>
      Math.min(shares[at], 1 - shares[at]) * Math.sqrt(problem.facilities[at].max + 1);
    const facility = indexesOf(fixings)
      .filter((at) => fixings[at] === FREE)
      .sort((a, b) => doubtOf(b) - doubtOf(a))
      .at(0);
    const likely = facility === undefined ? 0 : Math.round(shares[facility]);
    const children =
      facility === undefined
        ? [fixings]
        : [1 - likely, likely].map((to) => fixings.with(facility, to));
    for (const child of children)
      this.#push({ fixings: child, bound: boundOf(child), prices: relaxed?.prices });
  }

  /** Decides each facility whose other state the cut prices out. */
  #withForcedMoves(start: Fixings, cut: Cut): Fixings {
    const { problem } = this.#judge;
    const { siting } = lowestOf(cut, start, problem);
    return start.map((fixing, at) => {
      if (fixing !== FREE) return fixing;
      const otherwise = lowestOf(cut, start.with(at, 1 - siting[at]), problem).value;
      return this.#judge.isPromising(otherwise) ? FREE : siting[at];
    });
  }

  #push(node: Omit<Node, 'sequence'>): void {
    const { problem } = this.#judge;
    if (!this.#judge.isPromising(node.bound) || !mayBalance(problem, node.fixings)) return;
    if (unreached(problem, node.fixings).length > 0) return;
    const size = node.fixings.length + (node.prices?.length ?? 0) + 20;
    const waiting = this.#open.length * size < MOST_NUMBERS ? this.#open : this.#plunge;
    waiting.push({ ...node, sequence: this.#sequence++ });
  }
}
