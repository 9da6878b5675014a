/** Timetables near a given one. Each is balanced again after its change, so the search never leaves the rules. */
import { indexesOf } from '../../core/arithmetic.ts';
import type { Random } from '../../core/random.ts';
import { meanOf } from '../../flows/problem.ts';
import type { Route } from '../../flows/problem.ts';
import { ShortestPaths } from '../../flows/shortest-paths.ts';
import { FREIGHT_WAITS } from '../problem.ts';
import type { Counts, Timetabling } from '../problem.ts';
import { Balancer } from './balancer.ts';
import type { Priced } from './judge.ts';

const SHARE_OF_CYCLES = 0.4;
const MOST_REROUTED = 4;
/** A vehicle counts as full at a share of its capacity in this range, drawn anew for each change. */
const FILL = { least: 0.8, most: 1.3 };

export class Neighbours {
  readonly #problem: Timetabling;
  readonly #random: Random;
  readonly #balancer: Balancer;
  readonly #paths: ShortestPaths;
  readonly #meanDemands: readonly number[];
  /** For each commodity, the arcs of its window that need a vehicle. */
  readonly #rides: readonly number[][];
  readonly #tolls: Float64Array;
  readonly #costs: readonly number[];
  readonly #never: readonly number[];

  constructor(problem: Timetabling, random: Random) {
    const { arcs, links, legOf, commodities } = problem;
    this.#problem = problem;
    this.#random = random;
    this.#balancer = new Balancer(problem);
    this.#paths = new ShortestPaths(problem);
    this.#paths.restrictTo(
      ({ decision }, arc) => legOf[arc] === FREIGHT_WAITS || links[legOf[arc]].first === decision,
    );
    this.#meanDemands = meanOf(problem.scenarios).demands;
    this.#rides = commodities.map(({ unitCosts }) =>
      indexesOf(arcs).filter(
        (arc) => unitCosts[arc] < Infinity && links[legOf[arc]]?.first === arcs[arc].decision,
      ),
    );
    this.#tolls = new Float64Array(arcs.length);
    this.#costs = links.map(({ cost }) => cost);
    this.#never = links.map(() => Infinity);
  }

  /** Null if the change that was drawn cannot be balanced. */
  draw({ counts, routings }: Priced): Counts | null {
    const random = this.#random;
    if (random.chance(SHARE_OF_CYCLES)) return this.#roundCycle(counts);
    const chosen = random
      .shuffle(indexesOf(this.#meanDemands))
      .slice(0, random.integer(1, MOST_REROUTED));
    return this.#reroute(counts, random.pick(routings), chosen);
  }

  /** From nothing: each commodity in turn joins the vehicles so far, or gets its own. */
  construct(): Counts | null {
    const none = this.#costs.map(() => 0);
    return this.#reroute(none, [], this.#random.shuffle(indexesOf(this.#meanDemands)));
  }

  /** A vehicle more or less on one leg, and the same along a random cycle through it. */
  #roundCycle(counts: Counts): Counts | null {
    const [random, { links }] = [this.#random, this.#problem];
    const { scale } = this.#balancer;
    const used = indexesOf(counts).filter((leg) => counts[leg] > 0);
    const isDrop = used.length > 0 && random.chance(0.6);
    const leg = isDrop ? random.pick(used) : random.integer(0, links.length - 1);
    if (!isDrop && counts[leg] === links[leg].most) return null;
    const adding = links.map(({ cost }) => (cost + 0.1 * scale) * (0.2 + random.fraction()));
    const dropping = links.map(() => 0.3 * scale * random.fraction());
    adding[leg] = dropping[leg] = Infinity;
    const wish = counts.with(leg, counts[leg] + (isDrop ? -1 : 1));
    return this.#balancer.balance(wish, { adding, dropping });
  }

  /** Keeps the vehicles that the other commodities ride, finds new ways for these, and adds the cheapest empty legs. */
  #reroute(counts: Counts, routes: readonly Route[], chosen: readonly number[]): Counts | null {
    const { links, legOf } = this.#problem;
    const fill = FILL.least + this.#random.fraction() * (FILL.most - FILL.least);
    const loads = new Float64Array(links.length);
    for (const { commodity, arcs, amount } of routes) {
      if (chosen.includes(commodity)) continue;
      for (const arc of arcs) if (legOf[arc] !== FREIGHT_WAITS) loads[legOf[arc]] += amount;
    }
    const needed = links.map(({ capacity }, leg) =>
      loads[leg] > 0 ? Math.min(counts[leg], Math.ceil(loads[leg] / capacity)) : 0,
    );
    for (const commodity of chosen) {
      const demand = this.#meanDemands[commodity];
      for (const leg of this.#wayFor(commodity, { counts, needed, loads, fill })) {
        loads[leg] += demand;
        const wanted = Math.ceil(loads[leg] / (fill * links[leg].capacity));
        needed[leg] = Math.min(links[leg].most, Math.max(needed[leg], wanted));
      }
    }
    return this.#balancer.balance(needed, { adding: this.#costs, dropping: this.#never });
  }

  /** The legs of its cheapest way. Room on a needed vehicle is free, and a leg that ran before is cheap. */
  #wayFor(
    commodity: number,
    state: { counts: Counts; needed: Counts; loads: Float64Array; fill: number },
  ): number[] {
    const { counts, needed, loads, fill } = state;
    const { links, legOf, commodities } = this.#problem;
    const { origin, destination, unitCosts, outsourcingCost } = commodities[commodity];
    const demand = this.#meanDemands[commodity];
    if (demand === 0) return [];
    for (const arc of this.#rides[commodity]) {
      const leg = legOf[arc];
      const { cost, capacity, most } = links[leg];
      let share = counts[leg] > needed[leg] ? 1 : 2;
      if (loads[leg] + demand <= fill * capacity * needed[leg]) share = 0.1;
      else if (needed[leg] === most) share = 6;
      this.#tolls[arc] = (share * cost * (0.15 + this.#random.fraction())) / demand;
    }
    this.#paths.search(origin, unitCosts, this.#tolls);
    const distance = this.#paths.distances[destination];
    if (distance === Infinity || distance > 3 * outsourcingCost) return [];
    return this.#paths
      .pathTo(destination)
      .map((arc) => legOf[arc])
      .filter((leg) => leg !== FREIGHT_WAITS);
  }
}
