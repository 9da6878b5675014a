/** With costs by route, a routing is an LP. Only its costs change between scenarios, so it stays warm. */
import type { Budget } from '../../core/budget.ts';
import type { LpSolution, Program, Variable } from '../../core/highs.ts';
import { costOfRoute, dearestUnit } from '../problem.ts';
import type { Problem } from '../problem.ts';
import type { Failure, Routed, Router } from './router.ts';

/** In the LP, the total amount and the dearest unit are this much. */
const SCALE = { amount: 1e4, cost: 1e3 };
/** An amount this close to a whole number, for its size, is one. */
const WHOLE = 1e-11;

interface Route {
  readonly origin: number;
  /** Among the open facilities. */
  readonly rank: number;
  readonly destination: number;
  readonly cost: number;
}

export class LpRouter implements Router {
  effort = 0;
  readonly #problem: Problem;
  readonly #open: readonly number[];
  readonly #program: Program;
  readonly #budget: Budget;
  readonly #routes: readonly Route[];
  readonly #amountUnit: number;
  readonly #costUnit: number;
  #isWarm = false;

  /** The rows are the destinations, the origins and the open facilities. */
  constructor(problem: Problem, open: readonly number[], program: Program, budget: Budget) {
    const { demands, supplies, facilities, total } = problem;
    this.#problem = problem;
    this.#open = open;
    this.#program = program;
    this.#budget = budget;
    this.#amountUnit = 2 ** Math.round(Math.log2((total || 1) / SCALE.amount));
    this.#costUnit = (dearestUnit(problem) || 1) / SCALE.cost;
    this.#routes = routesThrough(problem, open);
    const limits = [
      ...demands.map((demand) => [demand, demand]),
      ...supplies.map((supply) => [0, supply]),
      ...open.map((facility) => [facilities[facility].min, facilities[facility].max]),
    ];
    program.addConstraints(
      limits.map(([low, high]) => ({
        lower: low / this.#amountUnit,
        upper: high / this.#amountUnit,
      })),
    );
    program.addVariables(
      this.#routes.map(({ origin, rank, destination }) =>
        variableIn([destination, demands.length + origin, this.#firstFacility + rank], 0),
      ),
    );
  }

  route(handling: readonly number[]): Routed | null {
    if (this.#routes.length === 0) return null;
    const costs = new Float64Array(this.#routes.length);
    this.#routes.forEach(
      ({ rank, cost }, at) => (costs[at] = (cost + handling[this.#open[rank]]) / this.#costUnit),
    );
    this.#program.setCosts(costs);
    const lp = this.#program.solveLp(this.#budget, this.#isWarm ? 'primal' : 'dual');
    this.#isWarm = true;
    this.effort += 400 + costs.length * (0.4 + lp.iterations / 100);
    if (lp.status !== 'optimal') return null;

    const rows: number[] = [];
    this.#routes.forEach(({ origin, rank, destination }, at) => {
      const amount = lp.values[at] > 0 ? this.#amountOf(lp.values[at]) : 0;
      if (amount > 0) rows.push(origin, this.#open[rank], destination, amount);
    });
    const { origins, facilities } = this.#dualsOf(lp, this.#costUnit);
    return {
      routing: new Float64Array(rows),
      origins,
      facilities: facilities.map((price, rank) => price + handling[this.#open[rank]]),
    };
  }

  /** The router is of no more use afterwards. */
  diagnose(): Failure | null {
    const { demands } = this.#problem;
    const rows = [...demands.keys(), ...this.#open.map((_, rank) => this.#firstFacility + rank)];
    if (this.#routes.length > 0) this.#program.setCosts(new Float64Array(this.#routes.length));
    this.#program.addVariables(rows.map((row) => variableIn([row], 1)));
    const lp = this.#program.solveLp(this.#budget, 'primal');
    if (lp.status !== 'optimal') return null;
    const lacking = [...lp.values.subarray(this.#routes.length)].map((value) =>
      this.#amountOf(value),
    );
    return {
      ...this.#dualsOf(lp, 1),
      unmet: lacking.slice(0, demands.length),
      idle: lacking.slice(demands.length),
    };
  }

  get #firstFacility(): number {
    return this.#problem.demands.length + this.#problem.supplies.length;
  }

  #dualsOf({ duals }: LpSolution, unit: number): { origins: number[]; facilities: number[] } {
    const charges = [...duals].map((dual) => -dual * unit);
    return {
      origins: charges
        .slice(this.#problem.demands.length, this.#firstFacility)
        .map((price) => Math.max(0, price)),
      facilities: charges.slice(this.#firstFacility),
    };
  }

  #amountOf(value: number): number {
    const amount = value * this.#amountUnit;
    const whole = Math.round(amount);
    return Math.abs(amount - whole) <= WHOLE * this.#problem.total ? whole : amount;
  }
}

function variableIn(indices: number[], cost: number): Variable {
  return { cost, lower: 0, upper: Infinity, entries: { indices, values: indices.map(() => 1) } };
}

function routesThrough(problem: Problem, open: readonly number[]): Route[] {
  const routes: Route[] = [];
  open.forEach((facility, rank) => {
    for (const destination of problem.demands.keys()) {
      for (const origin of problem.supplies.keys()) {
        const cost = costOfRoute(problem, origin, facility, destination);
        if (cost < Infinity) routes.push({ origin, rank, destination, cost });
      }
    }
  });
  return routes;
}
