/**
 * Best-first branch and bound over residual problems. It branches on the number of bins of a type
 * while the LP leaves one fractional, and then on what shares a bin with the heaviest piece left.
 * Neither changes the pricing problem. A node is closed by its safe bound alone, never by the LP's
 * value or status, so an exhausted tree is an exact proof.
 */
import TinyQueue from 'tinyqueue';
import { sumOf } from '../../core/arithmetic.ts';
import { keyOf } from '../pattern.ts';
import type { Pattern } from '../pattern.ts';
import { safeBound } from '../relaxation/bound.ts';
import type { ColumnGeneration, Relaxation } from '../relaxation/column-generation.ts';
import { INTEGRALITY } from '../relaxation/master.ts';
import type { Residual } from '../residual.ts';
import type { Board } from './board.ts';
import { completionsOf } from './completions.ts';

const MOST_OPEN_NODES = 200_000;
/** A cap on the memory of the residuals seen, in characters. */
const MOST_REMEMBERED = 5e7;

type Decision = (residual: Residual) => void;

/** A node holds only its last decision; its residual is rebuilt from the root when it is needed. */
interface Node {
  readonly parent: Node | null;
  readonly decide: Decision;
  readonly bound: number;
  readonly sequence: number;
}

export class Tree {
  readonly #board: Board;
  readonly #lp: ColumnGeneration;
  readonly #root: Residual;
  /** Among equal bounds the newest goes first, so the search plunges towards a plan. */
  readonly #open = new TinyQueue<Node>([], (a, b) => a.bound - b.bound || b.sequence - a.sequence);
  /** Nodes with too many children to list. They hold the bound down until a better plan is found. */
  #parked: Node[] = [];
  /** For each residual that was branched on, the least fixed cost with which it was reached. */
  readonly #expanded = new Map<string, number>();
  #remembered = 0;
  #sequence = 0;
  #cutoff = Infinity;

  constructor(board: Board, lp: ColumnGeneration, root: Residual) {
    this.#board = board;
    this.#lp = lp;
    this.#root = root;
    this.#push(null, () => undefined, -Infinity);
  }

  get hasWork(): boolean {
    return this.#open.length > 0 || this.#board.best.objective < this.#cutoff;
  }

  /** One of the most promising residuals that the tree could not take further. */
  parkedResidual(): Residual | undefined {
    const lowest = this.#parkedBound;
    const candidates = this.#parked.filter((node) => node.bound === lowest);
    if (lowest >= this.#board.best.objective) return undefined;
    return this.#residualOf(this.#board.random.pick(candidates));
  }

  /** Works off one node, and reports the bound. */
  advance(): void {
    this.#lowerCutoff();
    const node = this.#open.pop();
    if (node && node.bound < this.#cutoff) this.#expand(node);
    const lowestOpen = this.#open.peek()?.bound ?? Infinity;
    this.#board.proveCost(Math.min(this.#cutoff, lowestOpen, this.#parkedBound));
  }

  get #parkedBound(): number {
    return this.#parked.reduce((lowest, node) => Math.min(lowest, node.bound), Infinity);
  }

  #lowerCutoff(): void {
    if (this.#board.best.objective >= this.#cutoff) return;
    this.#cutoff = this.#board.best.objective;
    for (const node of this.#parked) this.#open.push(node);
    this.#parked = [];
  }

  #expand(node: Node): void {
    const residual = this.#residualOf(node);
    const key = residual.key();
    if ((this.#expanded.get(key) ?? Infinity) <= residual.cost) return;

    const announce = (bound: number): void => this.#board.proveCost(Math.min(bound, this.#cutoff));
    const relaxation = this.#lp.relax(residual, node.parent ? undefined : announce);
    if (!relaxation) {
      this.#parked.push(node);
      return;
    }
    this.#offerRounded(residual, relaxation);
    this.#lowerCutoff();
    const solved = { ...node, bound: Math.max(node.bound, relaxation.bound) };
    if (solved.bound >= this.#cutoff) return;

    const branched =
      this.#open.length < MOST_OPEN_NODES &&
      (this.#branchOnCount(solved, residual, relaxation) ||
        this.#branchOnHeaviest(solved, residual, relaxation));
    if (!branched) {
      this.#parked.push(solved);
    } else if (this.#remembered < MOST_REMEMBERED) {
      this.#remembered += key.length;
      this.#expanded.set(key, residual.cost);
    }
  }

  #offerRounded(residual: Residual, { batches }: Relaxation): void {
    const rounded = batches.map(({ pattern, bins }) => ({ pattern, bins: Math.round(bins) }));
    this.#board.offer([...residual.fixed, ...rounded]);
  }

  #branchOnCount(node: Node, residual: Residual, { batches }: Relaxation): boolean {
    const counts = residual.problem.types.map(({ cost }, type) => {
      const bins = sumOf(batches, (batch) => (batch.pattern.type === type ? batch.bins : 0));
      const fraction = Math.abs(bins - Math.round(bins));
      const inRange = bins > residual.min[type] && bins < residual.max[type];
      return { type, bins, stake: inRange && fraction > 100 * INTEGRALITY ? fraction * cost : 0 };
    });
    const { type, bins, stake } = counts.reduce((a, b) => (b.stake > a.stake ? b : a));
    if (stake === 0) return false;

    const fewer: Decision = (child) => (child.max[type] = Math.floor(bins));
    const more: Decision = (child) => (child.min[type] = Math.floor(bins) + 1);
    for (const decide of bins % 1 < 0.5 ? [more, fewer] : [fewer, more]) {
      this.#push(node, decide, node.bound);
    }
    return true;
  }

  #branchOnHeaviest(node: Node, residual: Residual, { batches, certificate }: Relaxation): boolean {
    const anchor = residual.demand.findIndex((pieces) => pieces > 0);
    if (anchor < 0) return false;
    const { patterns, nodes } = completionsOf(residual, anchor, certificate, this.#cutoff);
    this.#lp.effort += nodes / 10;
    if (!patterns) return false;

    const usage = new Map(batches.map(({ pattern, bins }) => [keyOf(pattern), bins]));
    const usageOf = (pattern: Pattern): number => usage.get(keyOf(pattern)) ?? 0;
    const decisions = patterns
      .sort((a, b) => usageOf(a) - usageOf(b))
      .map(
        (pattern): Decision =>
          (child) =>
            child.fix(pattern, 1),
      );
    const shortfall = residual.problem.classes[anchor].shortfall * residual.demand[anchor];
    if (shortfall <= residual.allowance) decisions.unshift((child) => child.leaveOut(anchor));

    for (const decide of decisions) {
      const child = residual.copy();
      decide(child);
      // A child has fewer pieces, so the parent's ceilings still hold, and bound it without an LP.
      this.#push(node, decide, Math.max(node.bound, safeBound(child, certificate)));
    }
    this.#lp.effort += (decisions.length * residual.demand.length) / 5;
    return true;
  }

  #push(parent: Node | null, decide: Decision, bound: number): void {
    if (bound < this.#cutoff)
      this.#open.push({ parent, decide, bound, sequence: this.#sequence++ });
  }

  #residualOf(node: Node): Residual {
    const decisions: Decision[] = [];
    for (let step: Node | null = node; step; step = step.parent) decisions.push(step.decide);
    const residual = this.#root.copy();
    for (const decide of decisions.reverse()) decide(residual);
    return residual;
  }
}
