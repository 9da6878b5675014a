/** With costs by leg, a routing is a minimum-cost flow through two layers of arcs. */
import { indexesOf } from '../../core/arithmetic.ts';
import { NetworkSimplex } from '../../core/network-simplex.ts';
import type { Arc } from '../../core/network-simplex.ts';
import { dearestUnit, withoutCosts } from '../problem.ts';
import type { Lanes, Problem, Routing } from '../problem.ts';
import type { Duals, Failure, Routed, Router } from './router.ts';

type Legs = Extract<Lanes, { kind: 'legs' }>;

/** An arc's place in the network, and the origin or destination at its far end. */
interface Leg {
  readonly arc: number;
  readonly end: number;
}

const SOURCE = 0;

/**
 * The nodes are a source, the origins, the destinations, and a way in and a way out for each open
 * facility. Its least throughput is a demand at the one and a supply at the other.
 */
export class FlowRouter implements Router {
  readonly #problem: Problem;
  readonly #open: readonly number[];
  readonly #arcs: Arc[] = [];
  readonly #legs: { readonly inbound: Leg[]; readonly outbound: Leg[] }[];
  readonly #network: NetworkSimplex;
  #solves = 0;

  constructor(problem: Problem, lanes: Legs, open: readonly number[]) {
    const { supplies, demands, facilities, total } = problem;
    this.#problem = problem;
    this.#open = open;
    open.forEach((facility, at) => {
      const { min, max } = facilities[facility];
      this.#arcs.push({
        from: this.#wayIn(at),
        to: this.#wayIn(at) + 1,
        capacity: max - min,
        cost: 0,
      });
    });
    supplies.forEach((capacity, at) =>
      this.#arcs.push({ from: SOURCE, to: 1 + at, capacity, cost: 0 }),
    );
    this.#legs = open.map((facility, at) => ({
      inbound: this.#addLegs(lanes.inbound[facility], (origin) => [1 + origin, this.#wayIn(at)]),
      outbound: this.#addLegs(lanes.outbound[facility], (end) => [
        this.#wayIn(at) + 1,
        this.#destination(end),
      ]),
    }));
    const balances = [
      total,
      ...supplies.map(() => 0),
      ...demands.map((demand) => -demand),
      ...open.flatMap((facility) => [-facilities[facility].min, facilities[facility].min]),
    ];
    const penalty = 2 * (open.length + 1) * (dearestUnit(problem) || 1);
    this.#network = new NetworkSimplex(balances, this.#arcs, penalty);
  }

  get effort(): number {
    return (this.#arcs.length * (20 + this.#solves)) / 50 + this.#network.pivots * 4;
  }

  route(handling: readonly number[]): Routed | null {
    const network = this.#network;
    this.#open.forEach((facility, at) => network.setCost(at, handling[facility]));
    network.solve();
    this.#solves++;
    const isServed = indexesOf(network.potentials)
      .slice(0, -1)
      .every((node) => network.unserved(node) === 0);
    return isServed ? { ...this.#duals(), routing: this.#routing() } : null;
  }

  diagnose(): Failure {
    const { lanes, scenarios, demands } = this.#problem;
    const handling = scenarios[0].handling.map(() => 0);
    const free = withoutCosts(lanes) as Legs;
    const bare = new FlowRouter(
      { ...this.#problem, lanes: free, scenarios: [{ probability: 1, handling }] },
      free,
      this.#open,
    );
    bare.route(handling);
    const network = bare.#network;
    const { origins, facilities } = bare.#duals();
    // Every potential is the penalty or its negative.
    const span = 2 * Math.abs(network.potentials[SOURCE]);
    return {
      origins: origins.map((price) => price / span),
      facilities: facilities.map((price) => price / span),
      unmet: demands.map((_, at) => network.unserved(this.#destination(at))),
      idle: this.#open.map((_, at) =>
        Math.max(network.unserved(this.#wayIn(at)), network.unserved(this.#wayIn(at) + 1)),
      ),
    };
  }

  #duals(): Duals {
    const { potentials } = this.#network;
    return {
      origins: this.#problem.supplies.map((_, at) =>
        Math.max(0, potentials[1 + at] - potentials[SOURCE]),
      ),
      facilities: this.#open.map(
        (_, at) => potentials[this.#wayIn(at) + 1] - potentials[this.#wayIn(at)],
      ),
    };
  }

  /** Within a facility, what comes in is matched with what goes out, in order. */
  #routing(): Routing {
    const { flows } = this.#network;
    const rows: number[] = [];
    this.#legs.forEach(({ inbound, outbound }, at) => {
      let [next, stock] = [0, 0];
      for (const { arc, end } of outbound) {
        for (let wanted = flows[arc]; wanted > 0;) {
          while (stock === 0) stock = flows[inbound[next++].arc];
          const amount = Math.min(stock, wanted);
          rows.push(inbound[next - 1].end, this.#open[at], end, amount);
          stock -= amount;
          wanted -= amount;
        }
      }
    });
    return new Float64Array(rows);
  }

  #addLegs(costs: Float64Array, nodesOf: (end: number) => [number, number]): Leg[] {
    const legs: Leg[] = [];
    costs.forEach((cost, end) => {
      if (cost === Infinity) return;
      const [from, to] = nodesOf(end);
      legs.push({ arc: this.#arcs.push({ from, to, capacity: Infinity, cost }) - 1, end });
    });
    return legs;
  }

  #destination(destination: number): number {
    return 1 + this.#problem.supplies.length + destination;
  }

  #wayIn(rank: number): number {
    return this.#destination(this.#problem.demands.length) + 2 * rank;
  }
}
