/**
 * The primal simplex method on paths. Overflow and paths over closed arcs are allowed at a penalty, so
 * any basis for the same demands is feasible, whichever design it was found for.
 */
import { NO_COMMODITY } from './path-basis.ts';
import type { Column, PathBasis } from './path-basis.ts';
import type { Pricing } from './pricing.ts';

interface Offer {
  readonly path: Column;
  /** For each unit, against the commodity's present paths. */
  readonly saving: number;
}

/** As shares of a capacity, and of the dearest path. */
export const NOISE = { load: 1e-10, price: 1e-11 };
/** As a share of the best offer's. A pivot for less would mostly be undone again. */
const LEAST_SAVING = 0.1;

export class PathSimplex {
  /** For each arc. They may be changed between two starts of a basis. */
  readonly capacities: Float64Array;
  /** Rough nanoseconds so far, apart from those of the searches and the bases. */
  effort = 0;
  readonly #pricing: Pricing;
  readonly #loads: Float64Array;

  constructor(pricing: Pricing) {
    this.#pricing = pricing;
    this.capacities = Float64Array.from(pricing.problem.arcs, ({ capacity }) => capacity);
    this.#loads = new Float64Array(this.capacities.length);
  }

  /** Gives each commodity's price under the optimal tolls, or nothing if the pivots did not get there. */
  optimise(basis: PathBasis, demands: readonly number[], penalty: number): number[] | undefined {
    const prices = demands.map(() => 0);
    for (const column of [...basis.keys, ...basis.basics])
      column.cost = this.#costOf(column, penalty);
    this.#addOverloadedRows(basis, penalty);
    for (let sweep = 0; sweep < 100 + 10 * basis.rows.length; sweep++) {
      basis.refreshInverse(this.capacities, demands);
      basis.refreshTolls(NOISE.price * this.#pricing.dearest);
      const before = basis.pivots;
      this.#settleTolls(basis, penalty);
      this.#improve(basis, demands, prices);
      this.effort += 1000 * (basis.pivots - before);
      if (!this.#addOverloadedRows(basis, penalty) && basis.pivots === before) return prices;
    }
    return undefined;
  }

  keepsCapacities(basis: PathBasis): boolean {
    this.#addUpLoads(basis);
    for (let arc = 0; arc < this.#loads.length; arc++)
      if (this.#overflowOf(arc, 10) > 0) return false;
    return true;
  }

  #costOf({ commodity, arcs, sign }: Column, penalty: number): number {
    if (commodity === NO_COMMODITY) return sign < 0 ? penalty : 0;
    let cost = this.#pricing.costOf(commodity, arcs);
    for (const arc of arcs) cost += penalty * this.#pricing.isClosed[arc];
    return cost;
  }

  /** Brings every toll between zero and the penalty, as the search for paths needs. */
  #settleTolls(basis: PathBasis, penalty: number): void {
    const { rows, tolls } = basis;
    for (let pivots = 0; pivots < 10 * rows.length; pivots++) {
      let [worst, excess] = [-1, NOISE.price * this.#pricing.dearest];
      for (const arc of rows) {
        const own = Math.max(-tolls[arc], tolls[arc] - penalty * (1 + NOISE.load));
        if (own > excess) [worst, excess] = [arc, own];
      }
      if (worst < 0) return;
      const [sign, cost] = tolls[worst] < 0 ? ([1, 0] as const) : ([-1, penalty] as const);
      basis.enter({ commodity: NO_COMMODITY, arcs: [worst], sign, cost, amount: 0 });
    }
  }

  /** Brings in the paths that save most. Each pivot changes the tolls, so a saving is worked out again. */
  #improve(basis: PathBasis, demands: readonly number[], prices: number[]): void {
    const pricing = this.#pricing;
    const offers: Offer[] = [];
    pricing.survey(basis.tolls, (commodity, distance) => {
      prices[commodity] = Math.min(
        pricing.problem.commodities[commodity].outsourcingCost,
        distance,
      );
      if (demands[commodity] === 0) return;
      const present = basis.priceOf(basis.keys[commodity]);
      const saving = present - prices[commodity];
      if (saving > NOISE.price * (pricing.dearest + present))
        offers.push({ path: pricing.bestPathOf(commodity), saving });
    });
    this.effort += 300 * offers.length;
    for (const { path } of offers.sort((a, b) => b.saving - a.saving)) {
      if (-basis.reducedCostOf(path) >= LEAST_SAVING * offers[0].saving) basis.enter(path);
    }
  }

  /** Gives whether there were any. */
  #addOverloadedRows(basis: PathBasis, penalty: number): boolean {
    const before = basis.rows.length;
    this.#addUpLoads(basis);
    for (let arc = 0; arc < this.#loads.length; arc++) {
      const overflow = this.#overflowOf(arc);
      if (overflow > 0 && !basis.hasRow(arc)) basis.addRow(arc, overflow, penalty);
    }
    return basis.rows.length > before;
  }

  #addUpLoads({ keys, basics }: PathBasis): void {
    const loads = this.#loads;
    loads.fill(0);
    for (const columns of [keys, basics]) {
      for (const { commodity, arcs, amount } of columns) {
        if (commodity !== NO_COMMODITY) for (const arc of arcs) loads[arc] += amount;
      }
    }
    this.effort += 100 * keys.length + 10 * loads.length;
  }

  #overflowOf(arc: number, leniency = 1): number {
    const overflow = this.#loads[arc] - this.capacities[arc];
    return overflow > leniency * NOISE.load * this.capacities[arc] ? overflow : 0;
  }
}
