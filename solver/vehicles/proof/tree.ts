/**
 * Branch and bound on the vehicles of each leg, lowest bound first. The bounds come from merged
 * scenarios. While vehicles are still in fractions, a few groups see nearly all that many would.
 * As they become whole, a node moves to finer groups, and a leaf is priced on every scenario.
 */
import TinyQueue from 'tinyqueue';
import { sumOf } from '../../core/arithmetic.ts';
import type { Budget } from '../../core/budget.ts';
import type { Design } from '../../flows/problem.ts';
import { TOLERANCE } from '../problem.ts';
import type { Timetabling } from '../problem.ts';
import { Balancer } from '../search/balancer.ts';
import type { Judge } from '../search/judge.ts';
import { decisionsOf } from '../statement.ts';
import { ascend } from './ascent.ts';
import type { Footing, Pace } from './ascent.ts';
import { groupingsFor } from './groups.ts';
import { Lagrangian } from './lagrangian.ts';
import type { Limits } from './lagrangian.ts';

interface Node extends Footing {
  readonly bound: number;
  readonly limits: Limits;
  /** The grouping of the scenarios. */
  readonly level: number;
}

const AT_ROOT: Pace = { steps: 2000, stride: 0.1, patience: 20, isCold: true };
/** A large root must leave time for the search for plans. */
const SHARE_FOR_ROOT = 0.3;
const AT_NODE: Pace = { steps: 50, stride: 0.02, patience: 4 };
/** A mean this close to a whole number says little of what branching there gains. */
const LEAST_FRACTION = 0.05;
/** Where all is whole, a leg that runs is a better one to branch on than one that does not. */
const LEAN_TO_USED = 0.1;
/** A node moves to finer groups once its fractions are down to this share of its vehicles. */
const NEARLY_WHOLE = 0.15;
const MOST_BYTES = 5e8;
const BYTES_FOR_A_NODE = 1200;

export class Tree {
  readonly #judge: Judge;
  readonly #budget: Budget;
  readonly #levels: readonly Lagrangian[];
  readonly #balancer: Balancer;
  readonly #open = new TinyQueue<Node>([], (a, b) => a.bound - b.bound);
  /** Downwards and upwards, for each leg: how much the bound has risen for a whole vehicle, and how often. */
  readonly #gains: { total: number; count: number }[][];
  #bytes = 0;

  /** The judge must have a plan. The scenarios are grouped by what `start` costs in them. */
  constructor(judge: Judge, start: Design, budget: Budget) {
    const { problem } = judge;
    const { links } = problem;
    this.#judge = judge;
    this.#budget = budget;
    this.#levels = groupingsFor(judge, start).map(
      (scenarios) => new Lagrangian({ ...problem, scenarios }),
    );
    this.#balancer = new Balancer(problem);
    this.#gains = [0, 1].map(() => links.map(({ cost }) => ({ total: cost / 2 + 1e-9, count: 1 })));
    const zeros = new Float32Array(this.#levels[0].size);
    const footing = { prices: zeros, direction: zeros, means: new Float32Array(links.length) };
    const root = { ...footing, bound: -Infinity, limits: limitsOf(problem), level: 0 };
    this.#visit(root, AT_ROOT, budget.share(SHARE_FOR_ROOT));
  }

  get bound(): number {
    return Math.min(this.#open.peek()?.bound ?? Infinity, this.#cutoff, this.#judge.unsettled);
  }

  /** Whether some node is left to look at, and memory for its children. */
  get canAdvance(): boolean {
    return (this.#open.peek()?.bound ?? Infinity) < this.#cutoff && this.#bytes <= MOST_BYTES;
  }

  get #cutoff(): number {
    const { cutoff } = this.#judge;
    return cutoff - (Math.abs(cutoff) * TOLERANCE) / 4;
  }

  /** Splits the node of the lowest bound, or moves it to finer groups. */
  advance(): void {
    const node = this.#open.pop();
    if (!node) return;
    this.#bytes -= bytesOf(node);
    if (node.bound >= this.#cutoff) return;
    if (node.level + 1 < this.#levels.length && isNearlyWhole(node.means)) this.#refine(node);
    else this.#split(node);
  }

  #refine(node: Node): void {
    const [coarse, fine] = this.#levels.slice(node.level);
    const [prices, direction] = [node.prices, node.direction].map((own) => fine.adopt(coarse, own));
    this.#visit({ ...node, prices, direction, level: node.level + 1 }, AT_NODE);
  }

  #split(node: Node): void {
    const { leg, below, distances } = this.#branchOf(node);
    distances.forEach((distance, side) => {
      const limits = { least: node.limits.least.slice(), most: node.limits.most.slice() };
      if (side === 0) limits.most[leg] = below;
      else limits.least[leg] = below + 1;
      const bound = Math.min(this.#visit({ ...node, limits }, AT_NODE), this.#cutoff);
      if (distance < LEAST_FRACTION) return;
      this.#gains[side][leg].total += Math.max(0, bound - node.bound) / distance;
      this.#gains[side][leg].count++;
    });
  }

  /** Raises the node's bound and gives it. The node is kept, unless that rules it out. */
  #visit(node: Node, pace: Pace, budget = this.#budget): number {
    const { limits, level } = node;
    const lagrangian = this.#levels[level];
    lagrangian.restrictTo(limits);
    const summit = ascend(lagrangian, node, pace, { cutoff: this.#cutoff, budget });
    const bound = Math.max(summit.bound, node.bound);
    if (bound >= this.#cutoff) return bound;
    this.#tighten(lagrangian, limits, this.#cutoff - summit.bound);
    const isLeaf = limits.least.every((least, leg) => least === limits.most[leg]);
    // Counts that are balanced already stay as they are, so a leaf is priced exactly.
    const counts = this.#balancer.nearest([...(isLeaf ? limits.least : summit.means)]);
    if (counts) this.#judge.judge(counts);
    if (isLeaf) return bound;
    this.#open.push({ ...summit, bound, limits, level });
    this.#bytes += bytesOf(summit);
    return bound;
  }

  /** Rules out the counts that would by themselves raise the bound to the cutoff. */
  #tighten(lagrangian: Lagrangian, { least, most }: Limits, room: number): void {
    for (let leg = 0; leg < least.length; leg++) {
      while (least[leg] < most[leg] && lagrangian.penaltyOf(leg, most[leg]) >= room) most[leg]--;
      while (least[leg] < most[leg] && lagrangian.penaltyOf(leg, least[leg]) >= room) least[leg]++;
    }
  }

  /** The leg whose two sides are expected to raise the bound most. */
  #branchOf({ limits, means }: Node): { leg: number; below: number; distances: number[] } {
    let best = { leg: 0, below: 0, distances: [0, 0], score: -1 };
    means.forEach((mean, leg) => {
      const [least, most] = [limits.least[leg], limits.most[leg]];
      if (least === most) return;
      const below = Math.max(least, Math.min(most - 1, Math.floor(mean)));
      const fraction = Math.max(0, Math.min(1, mean - below));
      const distances = [fraction, 1 - fraction];
      const [down, up] = this.#gains.map((own) => own[leg].total / own[leg].count);
      const score = down * (fraction + 1e-3) * up * (1 - fraction + LEAN_TO_USED);
      if (score > best.score) best = { leg, below, distances, score };
    });
    return best;
  }
}

/** Improves on the judge's plan until it is within the relative gap of the best. Gives the bound. */
export function branchAndBound(judge: Judge, start: Design, budget: Budget, gap = 0): number {
  const tree = new Tree(judge, start, budget);
  const isClose = (): boolean => judge.cutoff - tree.bound <= gap * Math.abs(judge.cutoff);
  while (tree.canAdvance && !isClose() && !budget.exhausted) {
    budget.spendStep();
    tree.advance();
  }
  return tree.bound;
}

/** A vehicle goes only with the earlier ones on its leg, so fixing it fixes those before or after it. */
function limitsOf({ links, fixings }: Timetabling): Limits {
  const byLeg = links.map((link) => decisionsOf(link).map((decision) => fixings[decision]));
  return {
    least: Uint8Array.from(byLeg, (own) => own.lastIndexOf(1) + 1),
    most: Uint8Array.from(byLeg, (own) => (own.includes(0) ? own.indexOf(0) : own.length)),
  };
}

function isNearlyWhole(means: Float32Array): boolean {
  const fractions = sumOf(means, (mean) => Math.abs(mean - Math.round(mean)));
  return fractions <= NEARLY_WHOLE * sumOf(means, Number);
}

function bytesOf({ prices, means }: Footing): number {
  return 2 * (prices.byteLength + means.byteLength) + BYTES_FOR_A_NODE;
}
