/**
 * The cheapest routing of one scenario over a design. Everything starts on its cheapest path. Where
 * that overloads arcs, the simplex method puts tolls on them, and finds new paths under those tolls.
 * The bounds are worked out from the tolls alone, so they hold whatever the pivots did.
 */
import { indexesOf, largestOf, sumOf } from '../core/arithmetic.ts';
import { NO_COMMODITY, PathBasis } from './path-basis.ts';
import type { Column } from './path-basis.ts';
import { isOpen } from './problem.ts';
import type { Design, DesignProblem, Route } from './problem.ts';
import { ShortestPaths } from './shortest-paths.ts';

/** On one design, any demands cost at least prices·demands − rent. */
export interface Tariff {
  /** For each commodity. Infinite if it has no way. */
  readonly prices: readonly number[];
  readonly rent: number;
}

export interface Routed {
  /** Infinite if no routing was found. */
  readonly cost: number;
  /** Proved. Infinite if there is no routing. */
  readonly lower: number;
  /** At an infinite cost, they overload some arcs or are missing. */
  readonly routes: readonly Route[];
  readonly tariff: Tariff;
}

interface Offer {
  readonly path: Column;
  /** For each unit, against the commodity's present paths. */
  readonly saving: number;
}

/** As a share of the best offer's. A pivot for less would mostly be undone again. */
const LEAST_SAVING = 0.1;
/** A unit of overflow costs this many times the dearest path, and the next if some is left. */
const PENALTIES = [30, 1e4, 1e7];
/** As shares of a capacity, of a demand and of the dearest path. */
const NOISE = { load: 1e-10, amount: 1e-11, price: 1e-11 };
/** Should the pivots go round in circles, capacities that differ by up to this share break their ties. */
const PERTURBATION = 1e-8;

export function boundBy({ prices, rent }: Tariff, demands: readonly number[]): number {
  let total = -rent;
  for (let at = 0; at < demands.length; at++)
    if (demands[at] > 0) total += prices[at] * demands[at];
  return total;
}

export class Router {
  readonly #problem: DesignProblem;
  readonly #paths: ShortestPaths;
  readonly #basis: PathBasis;
  /** The commodities that share an origin and their costs. */
  readonly #groups: readonly (readonly number[])[];
  readonly #dearest: number;
  readonly #loads: Float64Array;
  readonly #capacities: Float64Array;
  readonly #cheapest: Column[] = [];
  #overhead = 0;

  constructor(problem: DesignProblem) {
    const { arcs, commodities, nodeCount } = problem;
    const finite = (cost: number): number => (cost < Infinity ? cost : 0);
    const byCosts = Map.groupBy(indexesOf(commodities), (at) => commodities[at].unitCosts);
    const dearestArc = largestOf(byCosts.keys(), (costs) => largestOf(costs, finite));
    this.#problem = problem;
    this.#paths = new ShortestPaths(problem);
    this.#basis = new PathBasis(arcs.length, commodities.length);
    this.#groups = [...byCosts.values()].flatMap((alike) => [
      ...Map.groupBy(alike, (at) => commodities[at].origin).values(),
    ]);
    this.#dearest =
      nodeCount * dearestArc + largestOf(commodities, (own) => finite(own.outsourcingCost)) || 1;
    this.#loads = new Float64Array(arcs.length);
    this.#capacities = Float64Array.from(arcs, ({ capacity }) => capacity);
  }

  /** Rough microseconds so far. */
  get effort(): number {
    return (8 * this.#paths.effort + 2 * this.#basis.effort + this.#overhead) / 500;
  }

  /** For each arc, what a unit more of capacity was worth in the latest routing. */
  get tolls(): Float64Array {
    return this.#basis.tolls;
  }

  /** Later routings are over this design. Gives its tariff without tolls. */
  open(design: Design): Tariff {
    this.#paths.restrictTo((arc) => arc.capacity > 0 && isOpen(arc, design));
    this.#basis.start([]);
    for (const group of this.#groups) {
      this.#searchFrom(group);
      for (const commodity of group) this.#cheapest[commodity] = this.#bestPathOf(commodity);
    }
    this.#overhead += 100 * this.#cheapest.length;
    return { prices: this.#cheapest.map(({ cost }) => cost), rent: 0 };
  }

  route(demands: readonly number[]): Routed {
    const routed = this.#solve(demands);
    if (routed.cost < Infinity || routed.lower === Infinity) return routed;
    const { arcs } = this.#problem;
    arcs.forEach(
      (_, at) => (this.#capacities[at] *= 1 + PERTURBATION * Math.abs(Math.sin(at + 1))),
    );
    const again = this.#solve(demands);
    arcs.forEach(({ capacity }, at) => (this.#capacities[at] = capacity));
    return again;
  }

  #solve(demands: readonly number[]): Routed {
    const prices = this.#cheapest.map(({ cost }) => cost);
    if (boundBy({ prices, rent: 0 }, demands) === Infinity) {
      return { cost: Infinity, lower: Infinity, routes: [], tariff: { prices, rent: 0 } };
    }
    this.#basis.start(
      this.#cheapest.map(({ commodity, arcs, sign, cost }) => ({
        commodity,
        arcs,
        sign,
        cost,
        amount: demands[commodity],
      })),
    );
    this.#addUpLoads();
    if (this.#isCarried()) return this.#outcome(demands, { prices, rent: 0 }, true);
    for (const factor of PENALTIES) {
      const isOptimal = this.#optimise(demands, prices, factor * this.#dearest);
      if (!isOptimal) break;
      const tariff = { prices, rent: this.#rent() };
      if (this.#isCarried()) return this.#outcome(demands, tariff, true);
      if (this.#cannotCarry(demands))
        return { ...this.#outcome(demands, tariff, false), lower: Infinity };
    }
    return this.#outcome(
      demands,
      { prices: this.#cheapest.map(({ cost }) => cost), rent: 0 },
      false,
    );
  }

  /** Gives whether it got there. The prices are then those under the tolls. */
  #optimise(demands: readonly number[], prices: number[], penalty: number): boolean {
    const basis = this.#basis;
    for (const basic of basis.basics) if (basic.sign < 0) basic.cost = penalty;
    this.#addOverloadedRows(penalty);
    for (let sweep = 0; sweep < 200 + 20 * basis.rows.length; sweep++) {
      basis.refreshTolls(NOISE.price * this.#dearest);
      const pivots = this.#settleTolls(penalty) + this.#improve(demands, prices);
      if (this.#addOverloadedRows(penalty) + pivots === 0) return true;
    }
    return false;
  }

  /** Brings every toll between zero and the penalty, as the search for paths needs. Gives the pivots. */
  #settleTolls(penalty: number): number {
    const { rows, tolls } = this.#basis;
    for (let pivots = 0; ; pivots++) {
      let [worst, excess] = [-1, NOISE.price * this.#dearest];
      for (const arc of rows) {
        const own = Math.max(-tolls[arc], tolls[arc] - penalty * (1 + NOISE.load));
        if (own > excess) [worst, excess] = [arc, own];
      }
      if (worst < 0 || pivots > 10 * rows.length) return pivots;
      const [sign, cost] = tolls[worst] < 0 ? ([1, 0] as const) : ([-1, penalty] as const);
      this.#enter({ commodity: NO_COMMODITY, arcs: [worst], sign, cost, amount: 0 });
    }
  }

  /** Brings in the paths that save most. Each pivot changes the tolls, so a saving is worked out again. */
  #improve(demands: readonly number[], prices: number[]): number {
    const offers = this.#groups.flatMap((group) => this.#offersOf(group, demands, prices));
    offers.sort((a, b) => b.saving - a.saving);
    let pivots = 0;
    for (const { path } of offers) {
      if (-this.#basis.reducedCostOf(path) < LEAST_SAVING * offers[0].saving) continue;
      this.#enter(path);
      pivots++;
    }
    return pivots;
  }

  #offersOf(group: readonly number[], demands: readonly number[], prices: number[]): Offer[] {
    const basis = this.#basis;
    const offers: Offer[] = [];
    this.#searchFrom(group);
    for (const commodity of group) {
      const { destination, outsourcingCost } = this.#problem.commodities[commodity];
      prices[commodity] = Math.min(outsourcingCost, this.#paths.distances[destination]);
      if (demands[commodity] === 0) continue;
      const present = basis.priceOf(basis.keys[commodity]);
      const saving = present - prices[commodity];
      if (saving > NOISE.price * (this.#dearest + present))
        offers.push({ path: this.#bestPathOf(commodity), saving });
    }
    this.#overhead += 150 * offers.length;
    return offers;
  }

  #enter(column: Column): void {
    this.#basis.enter(column);
    this.#overhead += 400;
  }

  #searchFrom([first]: readonly number[], weight = 1): void {
    const { origin, unitCosts } = this.#problem.commodities[first];
    this.#paths.search(origin, unitCosts, this.tolls, weight);
  }

  /** By the latest search. */
  #bestPathOf(commodity: number): Column {
    const { destination, outsourcingCost, unitCosts } = this.#problem.commodities[commodity];
    const distance = this.#paths.distances[destination];
    const arcs =
      distance < Infinity && distance <= outsourcingCost ? this.#paths.pathTo(destination) : [];
    const cost = arcs.length > 0 ? sumOf(arcs, (arc) => unitCosts[arc]) : outsourcingCost;
    return { commodity, arcs, sign: 1, cost, amount: 0 };
  }

  #addUpLoads(): void {
    const [basis, loads] = [this.#basis, this.#loads];
    loads.fill(0);
    for (const columns of [basis.keys, basis.basics]) {
      for (const { commodity, arcs, amount } of columns) {
        if (commodity !== NO_COMMODITY) for (const arc of arcs) loads[arc] += amount;
      }
    }
    this.#overhead += 40 * basis.keys.length + 5 * loads.length;
  }

  /** Gives how many. */
  #addOverloadedRows(penalty: number): number {
    const basis = this.#basis;
    const before = basis.rows.length;
    this.#addUpLoads();
    for (let arc = 0; arc < this.#loads.length; arc++) {
      const overflow = this.#overflowOf(arc);
      if (overflow > 0 && !basis.hasRow(arc)) basis.addRow(arc, overflow, penalty);
    }
    return basis.rows.length - before;
  }

  #isCarried(): boolean {
    for (let arc = 0; arc < this.#loads.length; arc++)
      if (this.#overflowOf(arc, 10) > 0) return false;
    return true;
  }

  #overflowOf(arc: number, leniency = 1): number {
    const overflow = this.#loads[arc] - this.#capacities[arc];
    return overflow > leniency * NOISE.load * this.#capacities[arc] ? overflow : 0;
  }

  #rent(): number {
    const { rows, tolls } = this.#basis;
    return sumOf(rows, (arc) => tolls[arc] * this.#problem.arcs[arc].capacity);
  }

  /** What must be carried would pay more in tolls than all the capacity takes in. */
  #cannotCarry(demands: readonly number[]): boolean {
    let paid = 0;
    for (const group of this.#groups) {
      this.#searchFrom(group, 0);
      for (const commodity of group) {
        const { destination, outsourcingCost } = this.#problem.commodities[commodity];
        if (outsourcingCost < Infinity || demands[commodity] === 0) continue;
        paid += demands[commodity] * this.#paths.distances[destination];
      }
    }
    return paid > this.#rent() * (1 + NOISE.load);
  }

  #outcome(demands: readonly number[], tariff: Tariff, isCarried: boolean): Routed {
    const routes = [...this.#basis.keys, ...this.#basis.basics].filter(
      ({ commodity, amount }) =>
        commodity !== NO_COMMODITY && amount > NOISE.amount * demands[commodity],
    );
    const cost = isCarried ? sumOf(routes, (path) => path.cost * path.amount) : Infinity;
    return { cost, lower: Math.min(cost, boundBy(tariff, demands)), routes, tariff };
  }
}
