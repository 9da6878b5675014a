/** Cycles around which a quantity of flow could be moved, with the commodities taken as one. */
import { sumOf } from '../../core/arithmetic.ts';
import { FREE } from '../../flows/problem.ts';
import type { Design, Route } from '../../flows/problem.ts';
import type { Lanes } from '../problem.ts';

/** A lane, or after the lanes a commodity's outsourcing. */
interface Edge {
  readonly tail: number;
  readonly head: number;
  readonly capacity: number;
  readonly unitCost: number;
  /** Zero unless the move may change whether it is open. */
  readonly fixedCost: number;
}

interface Step {
  readonly edge: number;
  readonly from: number;
  readonly to: number;
  readonly cost: number;
  /** Whether the edge is open afterwards. */
  readonly open: number;
}

export interface Cycle {
  readonly design: Design;
  /** The change in cost, if the commodities could stand in for each other. */
  readonly estimate: number;
}

const MOST_PASSES = 4;
const EMPTY = 1e-9;

export class Cycles {
  /** For each edge. */
  flows: readonly number[] = [];
  readonly #problem: Lanes;
  readonly #edges: readonly Edge[];
  #design: Design = [];

  constructor(problem: Lanes) {
    const { arcs, commodities, fixings, fixedCosts } = problem;
    const lanes = arcs.map(({ tail, head, capacity }, arc): Edge => {
      const costs = commodities.map(({ unitCosts }) => unitCosts[arc]).filter(Number.isFinite);
      return {
        tail,
        head,
        capacity: fixings[arc] === 0 || costs.length === 0 ? 0 : capacity,
        unitCost: sumOf(costs, Number) / costs.length,
        fixedCost: fixings[arc] === FREE ? Math.max(0, fixedCosts[arc]) : 0,
      };
    });
    const outsourcing = commodities.map(({ origin, destination, outsourcingCost }): Edge => ({
      tail: origin,
      head: destination,
      capacity: outsourcingCost < Infinity ? Infinity : 0,
      unitCost: outsourcingCost,
      fixedCost: 0,
    }));
    this.#problem = problem;
    this.#edges = [...lanes, ...outsourcing];
  }

  startFrom(design: Design, routes: readonly Route[]): void {
    const flows = this.#edges.map(() => 0);
    for (const { commodity, arcs, amount } of routes) {
      for (const edge of arcs.length > 0 ? arcs : [design.length + commodity])
        flows[edge] += amount;
    }
    [this.#design, this.flows] = [design, flows];
  }

  /** The cheapest cycle that empties the edge, or that puts the quantity on it if it is empty. */
  through(edge: number, quantity: number, isTabu: (edge: number) => boolean): Cycle | undefined {
    const isEmpty = this.flows[edge] <= EMPTY;
    const moved = isEmpty ? quantity : this.flows[edge];
    const first = isEmpty ? this.#forward(edge, moved) : this.#backward(edge, moved);
    if (!first) return undefined;
    const steps = this.#edges
      .flatMap((_, other) =>
        other === edge ? [] : [this.#forward(other, moved), this.#backward(other, moved)],
      )
      .filter((step) => step !== undefined)
      .filter((step) => !isTabu(step.edge) || step.open === this.#design[step.edge]);
    const path = cheapestPath(steps, first.to, first.from, this.#problem.nodeCount);
    if (!path) return undefined;
    const design = [...this.#design];
    for (const { edge: lane, open } of [first, ...path])
      if (lane < design.length) design[lane] = open;
    return { design, estimate: first.cost + sumOf(path, ({ cost }) => cost) };
  }

  #forward(edge: number, quantity: number): Step | undefined {
    const { tail, head, capacity, unitCost, fixedCost } = this.#edges[edge];
    if (capacity - this.flows[edge] < quantity) return undefined;
    const cost = unitCost * quantity + (this.#design[edge] === 0 ? fixedCost : 0);
    return { edge, from: tail, to: head, cost, open: 1 };
  }

  #backward(edge: number, quantity: number): Step | undefined {
    const { tail, head, unitCost, fixedCost } = this.#edges[edge];
    const left = this.flows[edge] - quantity;
    if (left < -EMPTY) return undefined;
    const closes = left <= EMPTY && fixedCost > 0;
    return {
      edge,
      from: head,
      to: tail,
      cost: -unitCost * quantity - (closes ? fixedCost : 0),
      open: Number(!closes),
    };
  }
}

/** Some costs are negative, so labels are corrected for a few passes, and no path meets a node twice. */
function cheapestPath(
  steps: readonly Step[],
  start: number,
  end: number,
  nodeCount: number,
): readonly Step[] | undefined {
  const labels = Array<{ cost: number; path: readonly Step[] } | undefined>(nodeCount);
  labels[start] = { cost: 0, path: [] };
  for (let pass = 0; pass < MOST_PASSES || (!labels[end] && pass < nodeCount); pass++) {
    for (const step of steps) {
      const label = labels[step.from];
      if (!label || step.from === end) continue;
      const cost = label.cost + step.cost;
      if (cost >= (labels[step.to]?.cost ?? Infinity)) continue;
      if (step.from === step.to || label.path.some(({ from }) => from === step.to)) continue;
      labels[step.to] = { cost, path: [...label.path, step] };
    }
  }
  return labels[end]?.path;
}
