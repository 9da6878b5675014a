/**
 * The cheapest routing of one scenario over a design. Everything starts on its cheapest path. Where
 * that overloads arcs, the simplex method puts tolls on them, and finds new paths under those tolls.
 * The bounds are worked out from the tolls alone, so they hold whatever the pivots did.
 */
import { sumOf } from '../core/arithmetic.ts';
import { NO_COMMODITY, PathBasis } from './path-basis.ts';
import type { Column } from './path-basis.ts';
import { NOISE, PathSimplex } from './path-simplex.ts';
import { Pricing } from './pricing.ts';
import type { Design, DesignProblem, Route } from './problem.ts';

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

/** A unit of overflow costs this many times the dearest path, and the next if some is left. */
const PENALTIES = [30, 1e4, 1e7];
/** As a share of the demand. */
const LEAST_AMOUNT = 1e-11;
/** Should the pivots go round in circles, capacities that differ by up to this share break their ties. */
const PERTURBATION = 1e-8;
/** A basis is kept for the next design once it has taken so many pivots, and until it has gathered many idle rows. */
const PIVOTS = { worthKeeping: 25, wornOut: 5000 };
const MOST_NUMBERS_KEPT = 1e7;

export function boundBy({ prices, rent }: Tariff, demands: readonly number[]): number {
  let total = -rent;
  for (let at = 0; at < demands.length; at++)
    if (demands[at] > 0) total += prices[at] * demands[at];
  return total;
}

export class Router {
  readonly #problem: DesignProblem;
  readonly #pricing: Pricing;
  readonly #simplex: PathSimplex;
  readonly #cheapest: Column[] = [];
  /** By the list of demands. Neighbouring designs have much the same routing. */
  readonly #kept = new Map<readonly number[], PathBasis>();
  #numbersKept = 0;
  #spare: PathBasis;
  #latest: PathBasis;
  #effortOfBases = 0;

  constructor(problem: DesignProblem) {
    this.#problem = problem;
    this.#pricing = new Pricing(problem);
    this.#simplex = new PathSimplex(this.#pricing);
    this.#latest = this.#spare = this.#newBasis();
  }

  /** Rough microseconds so far. */
  get effort(): number {
    return (
      (16 * this.#pricing.paths.effort + 4 * this.#effortOfBases + this.#simplex.effort) / 1000
    );
  }

  /** For each arc, what a unit more of capacity was worth in the latest routing. */
  get tolls(): Float64Array {
    return this.#latest.tolls;
  }

  /** Later routings are over this design. Gives its tariff without tolls. */
  open(design: Design): Tariff {
    const pricing = this.#pricing;
    pricing.open(design);
    this.#spare.start([]);
    pricing.survey(
      this.#spare.tolls,
      (commodity) => (this.#cheapest[commodity] = pricing.bestPathOf(commodity)),
    );
    this.#simplex.effort += 200 * this.#cheapest.length;
    return this.#withoutTolls();
  }

  /** The list of demands must not be changed afterwards. */
  route(demands: readonly number[]): Routed {
    const free = this.#withoutTolls();
    const basis = this.#started(this.#spare, demands);
    if (boundBy(free, demands) === Infinity)
      return { cost: Infinity, lower: Infinity, routes: [], tariff: free };
    if (this.#simplex.keepsCapacities(basis)) return this.#outcome(basis, demands, free);

    const kept = this.#kept.get(demands);
    const warm =
      kept && kept.pivots < PIVOTS.wornOut && this.#solve(kept, demands, PENALTIES.slice(0, 1));
    if (warm && isDecided(warm)) return warm;
    const cold = this.#solve(kept ? this.#started(kept, demands) : basis, demands, PENALTIES);
    if (!isDecided(cold)) return this.#solvePerturbed(demands);
    if (!kept) this.#keepSpare(demands);
    return cold;
  }

  #newBasis(): PathBasis {
    return new PathBasis(this.#problem.arcs.length, this.#problem.commodities.length);
  }

  #keepSpare(demands: readonly number[]): void {
    if (this.#spare.pivots < PIVOTS.worthKeeping || this.#numbersKept > MOST_NUMBERS_KEPT) return;
    // It will gain rows as the designs change.
    this.#numbersKept +=
      2 * this.#spare.rows.length * this.#problem.arcs.length + 20 * demands.length;
    this.#kept.set(demands, this.#spare);
    this.#spare = this.#newBasis();
  }

  #withoutTolls(): Tariff {
    return { prices: this.#cheapest.map(({ cost }) => cost), rent: 0 };
  }

  #started(basis: PathBasis, demands: readonly number[]): PathBasis {
    basis.start(
      this.#cheapest.map(({ commodity, arcs, sign, cost }) => ({
        commodity,
        arcs,
        sign,
        cost,
        amount: demands[commodity],
      })),
    );
    return (this.#latest = basis);
  }

  #solve(basis: PathBasis, demands: readonly number[], penalties: readonly number[]): Routed {
    this.#latest = basis;
    for (const factor of penalties) {
      const prices = this.#simplex.optimise(basis, demands, factor * this.#pricing.dearest);
      this.#effortOfBases += basis.effort;
      basis.effort = 0;
      if (!prices) break;
      const routed = this.#outcome(basis, demands, { prices, rent: this.#rentOf(basis) });
      if (routed.cost < Infinity) return routed;
      if (this.#cannotCarry(basis, demands)) return { ...routed, lower: Infinity };
    }
    return this.#outcome(basis, demands, this.#withoutTolls());
  }

  #solvePerturbed(demands: readonly number[]): Routed {
    const { capacities } = this.#simplex;
    const exact = capacities.slice();
    capacities.set(
      exact.map((capacity, arc) => capacity * (1 + PERTURBATION * Math.abs(Math.sin(arc + 1)))),
    );
    const routed = this.#solve(this.#started(this.#spare, demands), demands, PENALTIES);
    capacities.set(exact);
    return routed;
  }

  #rentOf({ rows, tolls }: PathBasis): number {
    const { isClosed } = this.#pricing;
    return sumOf(rows, (arc) =>
      isClosed[arc] ? 0 : tolls[arc] * this.#problem.arcs[arc].capacity,
    );
  }

  /** What must be carried would pay more in tolls than all the capacity takes in. */
  #cannotCarry(basis: PathBasis, demands: readonly number[]): boolean {
    let paid = 0;
    const pay = (commodity: number, distance: number): void => {
      const mustGo = this.#problem.commodities[commodity].outsourcingCost === Infinity;
      if (mustGo && demands[commodity] > 0) paid += demands[commodity] * distance;
    };
    this.#pricing.survey(basis.tolls, pay, 0);
    return paid > this.#rentOf(basis) * (1 + NOISE.load);
  }

  #outcome(basis: PathBasis, demands: readonly number[], tariff: Tariff): Routed {
    const routes: Route[] = [];
    let cost = this.#simplex.keepsCapacities(basis) ? 0 : Infinity;
    for (const { commodity, arcs, amount, cost: unitCost } of [...basis.keys, ...basis.basics]) {
      if (commodity === NO_COMMODITY || amount <= LEAST_AMOUNT * demands[commodity]) continue;
      routes.push({ commodity, arcs, amount });
      cost += arcs.some((arc) => this.#pricing.isClosed[arc]) ? Infinity : unitCost * amount;
    }
    return { cost, lower: Math.min(cost, boundBy(tariff, demands)), routes, tariff };
  }
}

/** Whether the bound meets the cost, finite or not. */
function isDecided({ cost, lower }: Routed): boolean {
  return lower === Infinity || cost - lower <= PERTURBATION * (1 + lower);
}
