/**
 * Proposes designs by taking some flows out of a routing and putting them back one by one. Each takes
 * its cheapest path with room, on which a lane that is not yet open counts with its fixed cost.
 */
import type { Random } from '../../core/random.ts';
import { FREE } from '../../flows/problem.ts';
import type { Design, Route } from '../../flows/problem.ts';
import { ShortestPaths } from '../../flows/shortest-paths.ts';
import type { Lanes } from '../problem.ts';

export interface Ruin {
  readonly design: Design;
  /** One scenario's. They may overload lanes. */
  readonly routes: readonly Route[];
  readonly isTaken: (route: Route) => boolean;
  /** These lanes are closed, and stay so. */
  readonly barred: readonly number[];
}

const MOST_SPLITS = 6;
/** Less room than this share of a flow is not worth a path. */
const LEAST_ROOM = 0.02;

export class Rerouting {
  readonly #problem: Lanes;
  readonly #random: Random;
  readonly #paths: ShortestPaths;
  readonly #tolls: Float64Array;
  readonly #room: Float64Array;
  /** What each lane's fixed cost counts for in this proposal. */
  readonly #charges: Float64Array;
  #searches = 0;

  constructor(problem: Lanes, random: Random) {
    const { arcs, fixings } = problem;
    this.#problem = problem;
    this.#random = random;
    this.#paths = new ShortestPaths(problem);
    this.#paths.restrictTo((_, arc) => fixings[arc] !== 0);
    this.#tolls = new Float64Array(arcs.length);
    this.#room = new Float64Array(arcs.length);
    this.#charges = new Float64Array(arcs.length);
  }

  /** Rough microseconds so far. */
  get effort(): number {
    return (this.#searches * this.#tolls.length) / 60;
  }

  propose({ design, routes, isTaken, barred }: Ruin): Design {
    const { arcs, fixings, fixedCosts } = this.#problem;
    const proposal = [...design];
    const taken = routes.filter(isTaken);
    const kept = routes.filter((route) => !isTaken(route));
    arcs.forEach(({ capacity }, arc) => (this.#room[arc] = capacity));
    for (const route of taken) {
      for (const arc of route.arcs)
        if (fixings[arc] === FREE && fixedCosts[arc] > 0) proposal[arc] = 0;
    }
    for (const route of kept) this.#load(route, proposal);
    for (const arc of barred) proposal[arc] = this.#room[arc] = 0;

    // Later flows will share the lanes that earlier ones open, so a lane may count for less than its cost.
    const discount = this.#random.chance(0.5) ? 1 : this.#random.fraction();
    const noise = this.#random.fraction();
    fixedCosts.forEach((cost, arc) => {
      this.#charges[arc] =
        Math.max(0, cost) * discount * (1 + noise * (this.#random.fraction() - 0.5));
    });
    for (const route of this.#random.shuffle(taken)) this.#putBack(route, proposal);
    this.#searches += 2;
    return proposal;
  }

  #putBack({ commodity, amount: whole }: Route, design: number[]): void {
    const { origin, destination, unitCosts, outsourcingCost } =
      this.#problem.commodities[commodity];
    const [room, tolls] = [this.#room, this.#tolls];
    for (let [left, splits] = [whole, 0]; left > 0 && splits < MOST_SPLITS; splits++) {
      for (let arc = 0; arc < tolls.length; arc++) {
        const charge = design[arc] === 1 ? 0 : this.#charges[arc] / Math.min(left, room[arc]);
        tolls[arc] = room[arc] > LEAST_ROOM * left ? charge : Infinity;
      }
      this.#searches++;
      this.#paths.search(origin, unitCosts, tolls);
      if (this.#paths.distances[destination] >= outsourcingCost) return;
      const arcs = this.#paths.pathTo(destination);
      const amount = arcs.reduce((most, arc) => Math.min(most, room[arc]), left);
      this.#load({ commodity, arcs, amount }, design);
      left -= amount;
    }
  }

  #load({ arcs, amount }: Route, design: number[]): void {
    for (const arc of arcs) {
      this.#room[arc] -= amount;
      design[arc] = 1;
    }
  }
}
