/**
 * With a price on each commodity at each node in place of its balance, the network falls apart into
 * lanes. Each fills its capacity with the commodities that gain most by it, and opens if the gains of
 * all scenarios pay its fixed cost. At the best prices, this is the LP bound of the extensive form
 * with every row x ≤ demand × y, which is far too large to solve as an LP.
 */
import { indexesOf } from '../../core/arithmetic.ts';
import { FREE, mayUse } from '../../flows/problem.ts';
import type { Fixings } from '../../flows/problem.ts';
import { ShortestPaths } from '../../flows/shortest-paths.ts';
import type { Lanes } from '../problem.ts';

export interface Relaxed {
  /** No design within the fixings costs less. */
  readonly value: number;
  /** For each lane that is not closed, its fixed cost less its gains. */
  readonly slopes: Float64Array;
}

/** Lists of prices and excesses go by scenario, then node, then commodity. A price is for the whole demand. */
export class Lagrangian {
  readonly problem: Lanes;
  /** The length of a list of prices. */
  readonly size: number;
  /** Rough microseconds so far. */
  effort = 0;
  readonly #width: number;
  /** By lane, and then commodity. */
  readonly #costs: Float64Array;
  /** By scenario, and then commodity. */
  readonly #demands: Float64Array;
  /** What the latest lane takes: where in `#demands`, which share of it, and its net cost for each unit. */
  readonly #taken: Int32Array;
  readonly #shares: Float64Array;
  readonly #netCosts: Float64Array;
  #count = 0;

  constructor(problem: Lanes) {
    const { nodeCount, arcs, commodities, scenarios } = problem;
    this.problem = problem;
    this.#width = commodities.length;
    this.size = scenarios.length * nodeCount * commodities.length;
    this.#costs = Float64Array.from(
      arcs.flatMap((arc, at) =>
        commodities.map((own) => (mayUse(own, arc, at) ? own.unitCosts[at] : Infinity)),
      ),
    );
    this.#demands = Float64Array.from(scenarios.flatMap(({ demands }) => demands));
    this.#taken = new Int32Array(this.#demands.length);
    this.#shares = new Float64Array(this.#demands.length);
    this.#netCosts = new Float64Array(this.#demands.length);
  }

  indexOf(scenario: number, node: number, commodity = 0): number {
    return (scenario * this.problem.nodeCount + node) * this.#width + commodity;
  }

  /** Each commodity's distances from its origin, up to that of its destination. */
  startingPrices(): Float64Array {
    const { arcs, commodities, scenarios, fixings } = this.problem;
    const prices = new Float64Array(this.size);
    const paths = new ShortestPaths(this.problem);
    const noTolls = new Float64Array(arcs.length);
    paths.restrictTo((_, arc) => fixings[arc] !== 0);
    commodities.forEach(({ origin, destination, unitCosts, outsourcingCost }, commodity) => {
      paths.search(origin, unitCosts, noTolls);
      const most = Math.min(outsourcingCost, paths.distances[destination]);
      for (const node of most < Infinity ? indexesOf(paths.distances) : []) {
        scenarios.forEach(({ demands }, scenario) => {
          prices[this.indexOf(scenario, node, commodity)] =
            demands[commodity] * Math.min(most, paths.distances[node]);
        });
      }
    });
    return prices;
  }

  /** Writes into `excess` the share of each demand that a node lacks, which is a subgradient. */
  relax(prices: Float64Array, fixings: Fixings, excess: Float64Array): Relaxed {
    const { arcs, fixedCosts, scenarios } = this.problem;
    const slopes = new Float64Array(arcs.length);
    excess.fill(0);
    let value = this.#valueOfDemands(prices, excess);
    for (let arc = 0; arc < arcs.length; arc++) {
      if (fixings[arc] === 0) continue;
      let slope = fixedCosts[arc];
      this.#count = 0;
      for (let scenario = 0; scenario < scenarios.length; scenario++) {
        slope += scenarios[scenario].probability * this.#fill(arc, scenario, prices);
      }
      slopes[arc] = slope;
      this.effort += (this.#demands.length + 4 * this.#count + 8 * scenarios.length) / 200;
      if (fixings[arc] === FREE && slope >= 0) continue;
      value += slope;
      this.#carry(arc, excess);
    }
    this.effort += 2 + this.size / 100;
    return { value, slopes };
  }

  /** A demand that is outsourced asks nothing of the nodes. */
  #valueOfDemands(prices: Float64Array, excess: Float64Array): number {
    const { scenarios, commodities } = this.problem;
    let value = 0;
    scenarios.forEach(({ probability, demands }, scenario) => {
      const first = this.indexOf(scenario, 0);
      for (let commodity = 0; commodity < demands.length; commodity++) {
        if (demands[commodity] === 0) continue;
        const { origin, destination, outsourcingCost } = commodities[commodity];
        const from = first + origin * this.#width + commodity;
        const to = first + destination * this.#width + commodity;
        const [carried, outsourced] = [
          prices[to] - prices[from],
          outsourcingCost * demands[commodity],
        ];
        value += probability * Math.min(carried, outsourced);
        if (carried > outsourced) continue;
        excess[to] = 1;
        excess[from] = -1;
      }
    });
    return value;
  }

  /** A knapsack whose items may be split. Gives its net cost, which is at most zero. */
  #fill(arc: number, scenario: number, prices: Float64Array): number {
    const { tail, head, capacity } = this.problem.arcs[arc];
    const width = this.#width;
    const costs = this.#costs;
    const demands = this.#demands;
    const from = this.indexOf(scenario, tail);
    const to = this.indexOf(scenario, head);
    const first = this.#count;
    let count = first;
    let load = 0;
    let total = 0;
    for (let commodity = 0; commodity < width; commodity++) {
      const demand = demands[scenario * width + commodity];
      const net =
        demand * costs[arc * width + commodity] + prices[from + commodity] - prices[to + commodity];
      if (!(net < 0 && demand > 0)) continue;
      this.#taken[count] = scenario * width + commodity;
      this.#netCosts[count] = net / demand;
      this.#shares[count++] = 1;
      load += demand;
      total += net;
    }
    this.#count = count;
    return load > capacity ? total - this.#shed(first, load - capacity) : total;
  }

  /** Puts back what gains least, until the surplus is gone. Gives the net cost of that. */
  #shed(first: number, surplus: number): number {
    const netCosts = this.#netCosts;
    let total = 0;
    for (let left = surplus; left > 0 && this.#count > first;) {
      const last = this.#count - 1;
      let worst = last;
      for (let at = first; at < last; at++) if (netCosts[at] > netCosts[worst]) worst = at;
      const demand = this.#demands[this.#taken[worst]];
      total += netCosts[worst] * Math.min(left, demand);
      if (left < demand) {
        this.#shares[worst] = 1 - left / demand;
      } else {
        this.#taken[worst] = this.#taken[last];
        netCosts[worst] = netCosts[last];
        this.#count = last;
      }
      left -= demand;
    }
    return total;
  }

  #carry(arc: number, excess: Float64Array): void {
    const { tail, head } = this.problem.arcs[arc];
    for (let at = 0; at < this.#count; at++) {
      const commodity = this.#taken[at] % this.#width;
      const first = (this.#taken[at] - commodity) * this.problem.nodeCount + commodity;
      excess[first + tail * this.#width] += this.#shares[at];
      excess[first + head * this.#width] -= this.#shares[at];
    }
  }
}
