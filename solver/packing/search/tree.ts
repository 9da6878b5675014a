import TinyQueue from 'tinyqueue';
import type { ColumnGeneration } from '../relaxation/column-generation.ts';
import type { Residual } from '../residual.ts';
import type { Board } from './board.ts';
import { onBinContents, onBinCount, onPair, onPiecesPacked, onSpend } from './branching.ts';
import { Explorer, ROOT } from './explorer.ts';
import type { Node, NodeParts } from './explorer.ts';

const MOST_OPEN_NODES = 200_000;

/** A long LP is solved in slices, so that the thread's other searches get their turns. */
const EFFORT_PER_TURN = 100_000;

export const AUTO_PARTS: NodeParts = {
  branching: [
    onSpend,
    onPiecesPacked,
    onBinCount((cost) => cost),
    // A few children that each fix a whole bin move the bound more than a pair does.
    onBinContents(12, 12),
    onPair,
    onBinContents(400, 4),
  ],
  relaxOptions: () => ({ effortLimit: EFFORT_PER_TURN }),
};

/** Best-first branch and bound over residual problems. */
export class Tree {
  readonly #board: Board;
  readonly #explorer: Explorer;
  /** Among equal bounds the newest goes first, so the search plunges towards a plan. */
  readonly #open = new TinyQueue<{ node: Node; sequence: number }>(
    [],
    (a, b) => a.node.bound - b.node.bound || b.sequence - a.sequence,
  );
  /** Nodes that could not be split. They hold the bound down, and get a new try with a better plan. */
  #parked: Node[] = [];
  #parkedBound = Infinity;
  #parkedAt = Infinity;
  #sequence = 0;
  #finished = false;

  constructor(board: Board, lp: ColumnGeneration, root: Residual, parts = AUTO_PARTS) {
    this.#board = board;
    this.#explorer = new Explorer(board, lp, root, parts);
    this.#push(ROOT);
  }

  get hasWork(): boolean {
    return !this.#finished || this.#explorer.cutoff < this.#parkedAt;
  }

  /** Whether the root's LP is solved. */
  get hasRoot(): boolean {
    return this.#open.peek()?.node.parent !== null;
  }

  /** One of the residuals with the lowest bound, in which a dive has the best prospects. */
  promisingResidual(): Residual | undefined {
    const lowest = this.#parked.filter((node) => node.bound === this.#parkedBound);
    const node =
      this.#parkedBound < this.#explorer.cutoff
        ? this.#board.random.pick(lowest)
        : this.#open.peek()?.node;
    return node && this.#explorer.residualOf(node);
  }

  /** Works off one node, and reports the bound. */
  advance(): void {
    this.#reviveParked();
    const node = this.#open.pop()?.node;
    if (node) this.#expand(node);
    const lowestOpen = this.#open.peek()?.node.bound ?? Infinity;
    this.#finished = lowestOpen >= this.#explorer.cutoff;
    this.#board.proveCost(Math.min(this.#explorer.cutoff, lowestOpen, this.#parkedBound));
  }

  #expand(node: Node): void {
    const isFull = this.#open.length >= MOST_OPEN_NODES;
    const { bound, children } = isFull
      ? { bound: node.bound, children: null }
      : this.#explorer.expand(node);
    if (children) return children.forEach((child) => this.#push(child));
    this.#parked.push({ ...node, bound });
    this.#parkedBound = Math.min(this.#parkedBound, bound);
  }

  #reviveParked(): void {
    if (this.#explorer.cutoff >= this.#parkedAt) return;
    this.#parkedAt = this.#explorer.cutoff;
    for (const node of this.#parked) this.#push(node);
    this.#parked = [];
    this.#parkedBound = Infinity;
  }

  #push(node: Node): void {
    this.#open.push({ node, sequence: this.#sequence++ });
  }
}
