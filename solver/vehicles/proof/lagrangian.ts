/**
 * With prices in place of the rules that join them, vehicles and freight fall apart: each leg takes
 * the vehicles that pay, and each commodity its cheapest way. There is a price for the balance at
 * each node, a toll for the room on each leg in each scenario, and a fare for each commodity on
 * each leg, since none rides without a first vehicle. Any prices give a bound.
 */
import { sumOf } from '../../core/arithmetic.ts';
import { usableArcs } from '../../flows/form.ts';
import { FREIGHT_WAITS } from '../problem.ts';
import type { Timetabling } from '../problem.ts';

/** For each leg, the fewest and the most vehicles. */
export interface Limits {
  readonly least: Uint8Array;
  readonly most: Uint8Array;
}

const NONE = -1;

/** A list of prices has those of the nodes, then the tolls by leg and scenario, and then the fares. */
export class Lagrangian {
  readonly size: number;
  /** The prices that are in play within the limits. All but those of the nodes stay at or above zero. */
  live = new Int32Array();
  /** For each price, the probability with which it counts. */
  readonly weights: Float64Array;
  /** At the latest prices: how far each rule is broken, and the vehicles on each leg. */
  readonly excess: Float64Array;
  readonly counts: Uint8Array;
  readonly problem: Timetabling;
  /** For each decision, the cost of that vehicle and the earlier ones on its leg. */
  readonly #totals: Float64Array;
  /** For each leg: the net price that a vehicle pays, and the fares that the first one earns. */
  readonly #slopes: Float64Array;
  readonly #fares: Float64Array;
  /** A step is an arc that one commodity may use. Each commodity's are in the order of time. */
  readonly #steps: Record<'tail' | 'head' | 'leg', Int32Array> & { unitCost: Float64Array };
  readonly #firstStep: Int32Array;
  readonly #firstFare: number;
  readonly #perCapacity: Float64Array;
  readonly #distances: Float64Array;
  readonly #via: Int32Array;
  /** For each commodity, its steps on some way within the limits. */
  #open: Int32Array[] = [];
  #limits: Limits = { least: new Uint8Array(), most: new Uint8Array() };

  constructor(problem: Timetabling) {
    const { arcs, links, legOf, commodities, scenarios, nodeCount, periods } = problem;
    const lists = usableArcs(problem).map((usable, commodity) => {
      const { origin, unitCosts } = commodities[commodity];
      const timeOf = (node: number): number => (node + periods - (origin % periods)) % periods;
      return usable
        .filter(
          (arc) => legOf[arc] === FREIGHT_WAITS || links[legOf[arc]].first === arcs[arc].decision,
        )
        .map((arc) => ({ ...arcs[arc], leg: legOf[arc], unitCost: unitCosts[arc] }))
        .sort((a, b) => timeOf(a.tail) - timeOf(b.tail));
    });
    const steps = lists.flat();
    this.problem = problem;
    this.#steps = {
      tail: Int32Array.from(steps, ({ tail }) => tail),
      head: Int32Array.from(steps, ({ head }) => head),
      leg: Int32Array.from(steps, ({ leg }) => leg),
      unitCost: Float64Array.from(steps, ({ unitCost }) => unitCost),
    };
    this.#firstStep = new Int32Array(lists.length + 1);
    lists.forEach(({ length }, at) => (this.#firstStep[at + 1] = this.#firstStep[at] + length));
    this.#firstFare = nodeCount + links.length * scenarios.length;
    this.size = this.#firstFare + steps.length;
    this.weights = new Float64Array(this.size).fill(1);
    for (let at = nodeCount; at < this.#firstFare; at++)
      this.weights[at] = scenarios[(at - nodeCount) % scenarios.length].probability;
    this.excess = new Float64Array(this.size);
    this.counts = new Uint8Array(links.length);
    this.#totals = Float64Array.from(problem.fixedCosts);
    for (const { first, most } of links)
      for (let at = first + 1; at < first + most; at++) this.#totals[at] += this.#totals[at - 1];
    this.#slopes = new Float64Array(links.length);
    this.#fares = new Float64Array(links.length);
    this.#perCapacity = Float64Array.from(links, ({ capacity }) => 1 / capacity);
    this.#distances = new Float64Array(nodeCount);
    this.#via = new Int32Array(nodeCount);
  }

  /** From here on, the prices that are not live must be zero. */
  restrictTo(limits: Limits): void {
    const { nodeCount, scenarios, commodities } = this.problem;
    const live = Array.from({ length: nodeCount }, (_, node) => node);
    const isRidden = new Uint8Array(this.counts.length);
    this.#limits = limits;
    this.#open = commodities.map((_, commodity) => this.#openStepsOf(commodity));
    for (const steps of this.#open) {
      for (const step of steps) {
        const leg = this.#steps.leg[step];
        if (leg === FREIGHT_WAITS) continue;
        if (limits.least[leg] === 0) live.push(this.#firstFare + step);
        if (isRidden[leg] === 1) continue;
        isRidden[leg] = 1;
        for (let at = 0; at < scenarios.length; at++)
          live.push(nodeCount + leg * scenarios.length + at);
      }
    }
    this.live = Int32Array.from(live);
  }

  /** A list of another grouping's, for this one. Each toll becomes the mean of those on its leg. */
  adopt(other: Lagrangian, values: Float32Array): Float32Array {
    const { nodeCount, links, scenarios } = this.problem;
    const theirs = other.problem.scenarios;
    const own = new Float32Array(this.size);
    own.set(values.subarray(0, nodeCount));
    own.set(values.subarray(other.#firstFare), this.#firstFare);
    for (let leg = 0; leg < links.length; leg++) {
      const [from, to] = [theirs, scenarios].map(({ length }) => nodeCount + leg * length);
      const mean = sumOf(theirs, ({ probability }, at) => probability * values[from + at]);
      own.fill(mean, to, to + scenarios.length);
    }
    return own;
  }

  /** No timetable within the limits costs less. */
  relax(prices: Float64Array): number {
    let value = this.#placeVehicles(prices);
    for (let commodity = 0; commodity < this.#open.length; commodity++) {
      for (let scenario = 0; scenario < this.problem.scenarios.length; scenario++)
        value += this.#send(commodity, scenario, prices);
    }
    return value;
  }

  /** By how much the latest bound would rise, with so many vehicles on the leg. */
  penaltyOf(leg: number, count: number): number {
    return this.#costOf(leg, count) - this.#costOf(leg, this.counts[leg]);
  }

  #costOf(leg: number, count: number): number {
    if (count === 0) return 0;
    const own = this.#totals[this.problem.links[leg].first + count - 1];
    return own + count * this.#slopes[leg] - this.#fares[leg];
  }

  /** Under the prices of hedging, each vehicle has a cost of its own, so every count is tried. */
  #cheapestCount(leg: number): number {
    const { least, most } = this.#limits;
    let cheapest = least[leg];
    for (let count = cheapest + 1; count <= most[leg]; count++)
      if (this.#costOf(leg, count) < this.#costOf(leg, cheapest)) cheapest = count;
    return cheapest;
  }

  #openStepsOf(commodity: number): Int32Array {
    const { tail, head, leg } = this.#steps;
    const { origin, destination } = this.problem.commodities[commodity];
    const [reached, leading] = [new Uint8Array(this.#via.length), new Uint8Array(this.#via.length)];
    reached[origin] = leading[destination] = 1;
    const forward: number[] = [];
    for (let step = this.#firstStep[commodity]; step < this.#firstStep[commodity + 1]; step++) {
      const isClosed = leg[step] !== FREIGHT_WAITS && this.#limits.most[leg[step]] === 0;
      if (isClosed || reached[tail[step]] === 0) continue;
      reached[head[step]] = 1;
      forward.push(step);
    }
    const backward: number[] = [];
    for (const step of forward.reverse()) {
      if (leading[head[step]] === 0) continue;
      leading[tail[step]] = 1;
      backward.push(step);
    }
    return new Int32Array(backward.reverse());
  }

  #placeVehicles(prices: Float64Array): number {
    const { links, scenarios, nodeCount } = this.problem;
    const { most } = this.#limits;
    const { excess, counts, weights } = this;
    const [fares, legOf, firstFare] = [this.#fares, this.#steps.leg, this.#firstFare];
    fares.fill(0);
    for (const steps of this.#open) {
      for (let at = 0; at < steps.length; at++) {
        const fare = prices[firstFare + steps[at]];
        if (fare > 0) fares[legOf[steps[at]]] += fare;
      }
    }
    excess.fill(0, 0, nodeCount);
    let value = 0;
    for (let leg = 0; leg < links.length; leg++) {
      counts[leg] = 0;
      if (most[leg] === 0) continue;
      const { tail, head } = links[leg];
      const firstToll = nodeCount + leg * scenarios.length;
      const end = firstToll + scenarios.length;
      let slope = prices[tail] - prices[head];
      for (let toll = firstToll; toll < end; toll++) slope -= weights[toll] * prices[toll];
      this.#slopes[leg] = slope;
      const count = this.#cheapestCount(leg);
      counts[leg] = count;
      value += this.#costOf(leg, count);
      excess[tail] += count;
      excess[head] -= count;
      for (let toll = firstToll; toll < end; toll++) excess[toll] = -count;
    }
    for (const steps of this.#open) {
      for (let at = 0; at < steps.length; at++) {
        const leg = legOf[steps[at]];
        excess[firstFare + steps[at]] = leg !== FREIGHT_WAITS && counts[leg] > 0 ? -1 : 0;
      }
    }
    return value;
  }

  /** Sends a demand on its cheapest way, or outsources it. Gives the expected cost. */
  #send(commodity: number, scenario: number, prices: Float64Array): number {
    const { scenarios, commodities, nodeCount } = this.problem;
    const { probability, demands } = scenarios[scenario];
    const demand = demands[commodity];
    if (demand === 0) return 0;
    const { origin, destination, outsourcingCost } = commodities[commodity];
    const { tail, head, leg: legOf, unitCost } = this.#steps;
    const steps = this.#open[commodity];
    const distances = this.#distances;
    const via = this.#via;
    const perCapacity = this.#perCapacity;
    const firstFare = this.#firstFare;
    const firstToll = nodeCount + scenario;
    const width = scenarios.length;
    for (let node = 0; node < nodeCount; node++) distances[node] = Infinity;
    distances[origin] = 0;
    via[origin] = NONE;
    for (let at = 0; at < steps.length; at++) {
      const step = steps[at];
      const leg = legOf[step];
      let distance = distances[tail[step]];
      if (leg !== FREIGHT_WAITS) {
        const toll = prices[firstToll + leg * width] * perCapacity[leg];
        distance += prices[firstFare + step] + demand * (unitCost[step] + toll);
      }
      if (distance >= distances[head[step]]) continue;
      distances[head[step]] = distance;
      via[head[step]] = step;
    }
    if (distances[destination] >= demand * outsourcingCost)
      return probability * demand * outsourcingCost;
    for (let step = via[destination]; step !== NONE; step = via[tail[step]]) {
      const leg = legOf[step];
      if (leg === FREIGHT_WAITS) continue;
      this.excess[firstFare + step] += probability;
      this.excess[firstToll + leg * width] += demand * perCapacity[leg];
    }
    return probability * distances[destination];
  }
}
