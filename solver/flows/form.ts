/** A design problem as one mixed-integer program: the decisions first, and then each scenario's flows. */
import { indexesOf, sumOf } from '../core/arithmetic.ts';
import type { Constraint, Variable } from '../core/highs.ts';
import { programOf } from '../linear/program.ts';
import type { LinearProgram } from '../linear/program.ts';
import { ALWAYS_OPEN, isOpen, mayUse } from './problem.ts';
import type { Commodity, DesignPlan, DesignProblem, Scenario } from './problem.ts';
import { ShortestPaths } from './shortest-paths.ts';

/** A flow that needs a decision, and the most that it can be. */
export interface Link {
  readonly column: number;
  readonly decision: number;
  readonly most: number;
}

export const OUTSOURCED = -1;

export class FlowForm {
  /** Its capacity rows make it exact. Its relaxation is weak without the rows of the links. */
  readonly program: LinearProgram;
  readonly links: Link[] = [];
  /** By scenario and commodity, the column of each arc and of OUTSOURCED. */
  readonly columns: Map<number, number>[][];
  readonly #problem: DesignProblem;
  readonly #variables: Variable[];
  readonly #constraints: Constraint[];

  constructor(problem: DesignProblem) {
    const { fixedCosts, fixings, scenarios, rules = [] } = problem;
    this.#problem = problem;
    this.#variables = fixedCosts.map((cost, at) => ({
      cost,
      lower: Number(fixings[at] === 1),
      upper: Number(fixings[at] !== 0),
      integer: true,
    }));
    this.#constraints = [...rules];
    const usable = usableArcs(problem);
    this.columns = scenarios.map((scenario) => this.#addScenario(scenario, usable));
    this.program = programOf(this.#variables, this.#constraints);
  }

  /** Flows on arcs that the form lacks are left out, so the plan should keep to the fixings. */
  valuesOf({ design, routings }: DesignPlan): Float64Array {
    const values = new Float64Array(this.program.costs.length);
    values.set(design);
    routings.forEach((routes, scenario) => {
      for (const { commodity, arcs, amount } of routes) {
        for (const arc of arcs.length > 0 ? arcs : [OUTSOURCED]) {
          const column = this.columns[scenario][commodity].get(arc);
          if (column !== undefined) values[column] += amount;
        }
      }
    });
    return values;
  }

  #addScenario(scenario: Scenario, usable: readonly number[][]): Map<number, number>[] {
    const columns = usable.map((arcs, commodity) => this.#addFlows(scenario, commodity, arcs));
    this.#problem.arcs.forEach(({ capacity, decision }, arc) => {
      const indices = columns.flatMap((own) => own.get(arc) ?? []);
      const wanted = sumOf(indices, (column) => this.#variables[column].upper);
      const values = indices.map(() => 1);
      if (decision === ALWAYS_OPEN) {
        if (wanted > capacity)
          this.#constraints.push({
            lower: -Infinity,
            upper: capacity,
            entries: { indices, values },
          });
      } else if (indices.length > 0) {
        const entries = {
          indices: [...indices, decision],
          values: [...values, -Math.min(capacity, wanted)],
        };
        this.#constraints.push({ lower: -Infinity, upper: 0, entries });
      }
    });
    return columns;
  }

  #addFlows(
    { probability, demands }: Scenario,
    commodity: number,
    usable: readonly number[],
  ): Map<number, number> {
    const { origin, destination, unitCosts, outsourcingCost } =
      this.#problem.commodities[commodity];
    const demand = demands[commodity];
    const columns = new Map<number, number>();
    if (demand === 0) return columns;
    const balances = new Map([[origin, { indices: [] as number[], values: [] as number[] }]]);
    const add = (arc: number, ends: readonly number[], cost: number, upper: number): number => {
      const column = this.#variables.push({ cost: probability * cost, lower: 0, upper }) - 1;
      columns.set(arc, column);
      ends.forEach((node, end) => {
        const entries = balances.get(node) ?? { indices: [], values: [] };
        entries.indices.push(column);
        entries.values.push(end === 0 ? 1 : -1);
        balances.set(node, entries);
      });
      return column;
    };
    for (const arc of usable) {
      const { tail, head, capacity, decision } = this.#problem.arcs[arc];
      const most = Math.min(demand, capacity);
      const column = add(arc, [tail, head], unitCosts[arc], most);
      if (decision !== ALWAYS_OPEN && most < capacity) this.links.push({ column, decision, most });
    }
    if (outsourcingCost < Infinity) add(OUTSOURCED, [origin, destination], outsourcingCost, demand);
    balances.delete(destination);
    for (const [node, entries] of balances) {
      const supply = node === origin ? demand : 0;
      this.#constraints.push({ lower: supply, upper: supply, entries });
    }
    return columns;
  }
}

export function rowOf({ column, decision, most }: Link): Constraint {
  return {
    lower: -Infinity,
    upper: 0,
    entries: { indices: [column, decision], values: [1, -most] },
  };
}

/** For each commodity, the arcs on some path that is no dearer than outsourcing. */
export function usableArcs(problem: DesignProblem): number[][] {
  const { nodeCount, arcs, commodities, fixings } = problem;
  const reversed = arcs.map((arc) => ({ ...arc, tail: arc.head, head: arc.tail }));
  const [forward, backward] = [arcs, reversed].map(
    (own) => new ShortestPaths({ nodeCount, arcs: own }),
  );
  const noTolls = new Float64Array(arcs.length);
  return commodities.map((commodity: Commodity) => {
    const { origin, destination, unitCosts, outsourcingCost } = commodity;
    const isUsable = (arc: number): boolean =>
      arcs[arc].capacity > 0 && isOpen(arcs[arc], fixings) && mayUse(commodity, arcs[arc], arc);
    for (const paths of [forward, backward]) paths.restrictTo((_, arc) => isUsable(arc));
    forward.search(origin, unitCosts, noTolls);
    backward.search(destination, unitCosts, noTolls);
    return indexesOf(arcs).filter((arc) => {
      const { tail, head } = arcs[arc];
      const through = forward.distances[tail] + unitCosts[arc] + backward.distances[head];
      return isUsable(arc) && through < Infinity && through <= outsourcingCost * (1 + 1e-12);
    });
  });
}
