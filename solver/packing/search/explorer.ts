import { safeBound } from '../relaxation/bound.ts';
import type { ColumnGeneration, RelaxOptions } from '../relaxation/column-generation.ts';
import type { Residual } from '../residual.ts';
import type { Board } from './board.ts';
import type { BranchRule, Decision, Fork } from './branching.ts';

/** A node holds only its last decision; its residual is rebuilt from the root when it is needed. */
export interface Node {
  readonly parent: Node | null;
  readonly decide: Decision;
  readonly bound: number;
}

export interface NodeParts {
  /** The first rule that applies is used. */
  readonly branching: readonly BranchRule[];
  readonly relaxOptions?: (node: Node) => RelaxOptions;
  /** Further work on a solved node. It may offer plans, and returns a proved bound for the node. */
  readonly strengthen?: (fork: Fork, node: Node) => number;
}

/** `children` is empty if the node is closed, and null if it is open but could not be split. */
export interface Expansion {
  readonly bound: number;
  readonly children: readonly Node[] | null;
}

export const ROOT: Node = { parent: null, decide: () => undefined, bound: -Infinity };

/** A cap on the memory of the residuals seen, in characters. */
const MOST_REMEMBERED = 5e7;

/**
 * Solves and splits nodes, in whatever order its owner likes. A node is closed by its safe bound
 * alone, never by the LP's value or status, so an exhausted tree is an exact proof.
 */
export class Explorer {
  readonly #board: Board;
  readonly #lp: ColumnGeneration;
  readonly #root: Residual;
  readonly #parts: NodeParts;
  /** For each residual that was split, the least fixed cost with which it was reached. */
  readonly #expanded = new Map<string, number>();
  #remembered = 0;
  #cutoff = Infinity;

  constructor(board: Board, lp: ColumnGeneration, root: Residual, parts: NodeParts) {
    this.#board = board;
    this.#lp = lp;
    this.#root = root;
    this.#parts = parts;
  }

  /** The lowest cost of any plan seen. No bound from this search may be stated above it. */
  get cutoff(): number {
    return (this.#cutoff = Math.min(this.#cutoff, this.#board.best.objective));
  }

  residualOf(node: Node): Residual {
    const decisions: Decision[] = [];
    for (let step: Node | null = node; step; step = step.parent) decisions.push(step.decide);
    const residual = this.#root.copy();
    for (const decide of decisions.reverse()) decide(residual);
    return residual;
  }

  expand(node: Node): Expansion {
    const residual = this.residualOf(node);
    const key = residual.key();
    const seenCheaper = (this.#expanded.get(key) ?? Infinity) <= residual.cost;
    if (seenCheaper || node.bound >= this.cutoff) return { bound: node.bound, children: [] };

    const fork = this.#solve(node, residual);
    if (!fork) return { bound: node.bound, children: null };
    if (fork.bound >= fork.cutoff) return { bound: fork.bound, children: [] };
    if (fork.unfinished) return { bound: fork.bound, children: [{ ...node, bound: fork.bound }] };
    const children = this.#split(node, fork);
    if (children && this.#remembered < MOST_REMEMBERED) {
      this.#remembered += key.length;
      this.#expanded.set(key, residual.cost);
    }
    return { bound: fork.bound, children };
  }

  #solve(node: Node, residual: Residual): Fork | null {
    const announce = (bound: number): void => this.#board.proveCost(Math.min(bound, this.cutoff));
    const relaxation = this.#lp.relax(residual, {
      floor: node.bound,
      onBound: node.parent ? undefined : announce,
      converge: true,
      ...this.#parts.relaxOptions?.(node),
    });
    if (!relaxation) return null;
    const rounded = relaxation.batches.map(({ pattern, bins }) => ({
      pattern,
      bins: Math.round(bins),
    }));
    this.#board.offer([...residual.fixed, ...rounded]);

    const fork = { ...relaxation, residual, lp: this.#lp, cutoff: this.cutoff };
    const stronger =
      fork.bound < fork.cutoff && !fork.unfinished
        ? this.#parts.strengthen?.(fork, node)
        : undefined;
    return { ...fork, bound: Math.max(fork.bound, stronger ?? -Infinity), cutoff: this.cutoff };
  }

  #split(parent: Node, fork: Fork): Node[] | null {
    for (const rule of this.#parts.branching) {
      const decisions = rule(fork);
      if (!decisions) continue;
      this.#lp.effort += (decisions.length * fork.residual.demand.length) / 4;
      const children = decisions.map((decide) => {
        const child = fork.residual.copy();
        decide(child);
        // A child has fewer options, so the parent's ceilings still hold, and bound it without an LP.
        return { parent, decide, bound: Math.max(fork.bound, safeBound(child, fork.certificate)) };
      });
      return children.filter(({ bound }) => bound < fork.cutoff);
    }
    return null;
  }
}
