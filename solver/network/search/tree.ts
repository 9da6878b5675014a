/** Branch and bound on the lanes, with a Lagrangian ascent at each node. */
import TinyQueue from 'tinyqueue';
import { indexesOf } from '../../core/arithmetic.ts';
import { FREE, widest } from '../../flows/problem.ts';
import type { Fixings } from '../../flows/problem.ts';
import { Pseudocosts } from '../../linear/simplex/pseudocosts.ts';
import { Ascent } from '../relaxation/ascent.ts';
import type { Lagrangian } from '../relaxation/lagrangian.ts';
import type { Judge } from './judge.ts';

interface Node {
  readonly fixings: Fixings;
  readonly bound: number;
  readonly prices: Float64Array;
  /** How it was made from its parent. */
  readonly branch?: { readonly lane: number; readonly shift: number; readonly from: number };
}

const PACE = {
  stride: 0.03,
  novelty: 0.3,
  patience: 5,
};
const STEPS = { between: 30, most: 600 };
/** An ascent goes on while it would reach the cutoff in so many more looks, at its latest speed. */
const HOPE = 10;
/** An ascent that aimed at the cutoff itself would slow down before it got there. */
const OVERSHOOT = 0.02;
/** In numbers kept for the open nodes. Past it, the tree goes depth first, which takes no more. */
const MOST_NUMBERS = 3e7;

export class Tree {
  readonly #judge: Judge;
  readonly #lagrangian: Lagrangian;
  readonly #onShares: (shares: Float64Array) => void;
  readonly #pseudocosts: Pseudocosts;
  readonly #open = new TinyQueue<Node>([], (a, b) => a.bound - b.bound);
  readonly #plunge: Node[] = [];
  /** The lowest bound of a design that could be neither routed nor ruled out. */
  #stuck = Infinity;

  constructor(
    judge: Judge,
    lagrangian: Lagrangian,
    root: Pick<Node, 'bound' | 'prices'>,
    onShares: (shares: Float64Array) => void,
  ) {
    this.#judge = judge;
    this.#lagrangian = lagrangian;
    this.#onShares = onShares;
    this.#pseudocosts = new Pseudocosts(judge.problem.arcs.length);
    this.#push({ ...root, fixings: judge.problem.fixings });
  }

  /** No design costs less, but for the precision of a comparison. */
  get bound(): number {
    const lowest = Math.min(this.#lowestOpen, this.#stuck);
    return this.#judge.isPromising(lowest) ? lowest : this.#judge.cutoff;
  }

  get hasWork(): boolean {
    return this.#judge.isPromising(this.#lowestOpen);
  }

  /** The judge must have a plan. */
  advance(): void {
    const node = this.#plunge.pop() ?? this.#open.pop();
    if (!node || !this.#judge.isPromising(node.bound)) return;
    if (node.fixings.includes(FREE)) return this.#expand(node);
    const { lower } = this.#judge.judge(node.fixings);
    this.#stuck = Math.min(this.#stuck, Math.max(node.bound, lower));
  }

  get #lowestOpen(): number {
    return this.#plunge.reduce(
      (lowest, { bound }) => Math.min(lowest, bound),
      this.#open.peek()?.bound ?? Infinity,
    );
  }

  #expand(node: Node): void {
    const judge = this.#judge;
    if ((node.branch?.shift ?? 0) < 0 && !this.#mayCarry(node.fixings)) return;
    const { best, prices, shares } = this.#ascend(node);
    const { value, slopes } = best;
    if (node.branch) {
      const { lane, shift, from } = node.branch;
      this.#pseudocosts.record(lane, shift, Math.min(value, judge.cutoff) - from);
    }
    if (!judge.isPromising(value)) return;
    this.#onShares(shares);

    // A lane is decided if its other state would lift the bound to the cutoff.
    const fixings = node.fixings.map((fixing, arc) =>
      fixing === FREE && !judge.isPromising(value + Math.abs(slopes[arc]))
        ? Number(slopes[arc] < 0)
        : fixing,
    );
    const lane = this.#laneToBranchOn(fixings, shares);
    if (lane === undefined)
      return this.#push({ fixings, bound: Math.max(node.bound, value), prices });
    for (const state of [0, 1]) {
      const rise = Math.max(0, state === 1 ? slopes[lane] : -slopes[lane]);
      const branch = { lane, shift: state - doubtful(shares[lane]), from: value };
      this.#push({
        fixings: fixings.with(lane, state),
        bound: Math.max(node.bound, value + rise),
        prices,
        branch,
      });
    }
  }

  /** Prices would take long to find out, and cannot where the scenarios are merged. */
  #mayCarry(fixings: Fixings): boolean {
    const { costing, problem } = this.#judge;
    costing.router.open(widest(fixings));
    return costing.router.route(problem.scenarios[costing.order[0]].demands).lower < Infinity;
  }

  #ascend({ fixings, prices }: Node): Ascent {
    const judge = this.#judge;
    const ascent = new Ascent(this.#lagrangian, fixings, prices, PACE);
    const target = judge.cutoff + OVERSHOOT * Math.abs(judge.cutoff);
    let before = ascent.best.value;
    for (let step = 1; step <= STEPS.most && !ascent.isStalled; step++) {
      if (!judge.isPromising(ascent.best.value) || judge.budget.exhausted) break;
      ascent.step(target);
      if (step % STEPS.between !== 0) continue;
      const { value } = ascent.best;
      if (step > STEPS.between && value + HOPE * (value - before) < judge.cutoff) break;
      before = value;
    }
    return ascent;
  }

  #laneToBranchOn(fixings: Fixings, shares: Float64Array): number | undefined {
    let [chosen, highest]: [number | undefined, number] = [undefined, -Infinity];
    for (const lane of indexesOf(fixings).filter((at) => fixings[at] === FREE)) {
      const score = this.#pseudocosts.score(lane, doubtful(shares[lane]));
      if (score > highest) [chosen, highest] = [lane, score];
    }
    return chosen;
  }

  #push(node: Node): void {
    if (!this.#judge.isPromising(node.bound)) return;
    const size = node.fixings.length + node.prices.length / 2 + 40;
    (this.#open.length * size < MOST_NUMBERS ? this.#open : this.#plunge).push(node);
  }
}

/** An average of a few solutions is never quite certain. */
function doubtful(share: number): number {
  return Math.min(0.98, Math.max(0.02, share));
}
