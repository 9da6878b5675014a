/** The commodities' cheapest paths over the open arcs, under tolls. */
import { indexesOf, largestOf, sumOf } from '../core/arithmetic.ts';
import type { Column } from './path-basis.ts';
import { isOpen } from './problem.ts';
import type { Design, DesignProblem } from './problem.ts';
import { ShortestPaths } from './shortest-paths.ts';

export class Pricing {
  readonly problem: DesignProblem;
  /** No path costs more for a unit, and nor does outsourcing. */
  readonly dearest: number;
  /** For each arc. */
  readonly isClosed: Uint8Array;
  readonly paths: ShortestPaths;
  /** The commodities that share an origin and their costs. */
  readonly #groups: readonly (readonly number[])[];

  constructor(problem: DesignProblem) {
    const { arcs, commodities, nodeCount } = problem;
    const finite = (cost: number): number => (cost < Infinity ? cost : 0);
    const byCosts = Map.groupBy(indexesOf(commodities), (at) => commodities[at].unitCosts);
    const dearestArc = largestOf(byCosts.keys(), (costs) => largestOf(costs, finite));
    const dearestOutsourcing = largestOf(commodities, (own) => finite(own.outsourcingCost));
    this.problem = problem;
    this.dearest = nodeCount * dearestArc + dearestOutsourcing || 1;
    this.isClosed = new Uint8Array(arcs.length);
    this.paths = new ShortestPaths(problem);
    this.#groups = [...byCosts.values()].flatMap((alike) => [
      ...Map.groupBy(alike, (at) => commodities[at].origin).values(),
    ]);
  }

  open(design: Design): void {
    this.problem.arcs.forEach((arc, at) => {
      this.isClosed[at] = Number(arc.capacity === 0 || !isOpen(arc, design));
    });
    this.paths.restrictTo((_, arc) => this.isClosed[arc] === 0);
  }

  /** Tells each commodity its distance. Meanwhile, `bestPathOf` has its path. See `ShortestPaths` for the weight. */
  survey(
    tolls: Float64Array,
    visit: (commodity: number, distance: number) => void,
    weight = 1,
  ): void {
    const { commodities } = this.problem;
    for (const group of this.#groups) {
      const { origin, unitCosts } = commodities[group[0]];
      this.paths.search(origin, unitCosts, tolls, weight);
      for (const commodity of group)
        visit(commodity, this.paths.distances[commodities[commodity].destination]);
    }
  }

  bestPathOf(commodity: number): Column {
    const { destination, outsourcingCost } = this.problem.commodities[commodity];
    const distance = this.paths.distances[destination];
    const arcs =
      distance < Infinity && distance <= outsourcingCost ? this.paths.pathTo(destination) : [];
    return { commodity, arcs, sign: 1, cost: this.costOf(commodity, arcs), amount: 0 };
  }

  /** For a unit, without tolls. */
  costOf(commodity: number, arcs: readonly number[]): number {
    const { outsourcingCost, unitCosts } = this.problem.commodities[commodity];
    return arcs.length > 0 ? sumOf(arcs, (arc) => unitCosts[arc]) : outsourcingCost;
  }
}
