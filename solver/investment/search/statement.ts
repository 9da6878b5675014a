/**
 * The planning problem on a few representative periods, as the rows and columns of one program
 * (equations 9 to 13). The columns are the build, θ, each policy's miss, and then a block for each
 * period: its cost, its amount for each policy, and its operations.
 */
import type { Constraint, Variable } from '../../core/highs.ts';
import type { Grid } from '../grid.ts';
import { buildCostsOf, limitsOf, profileAt } from '../system.ts';
import type { Periods } from '../system.ts';

export type Term = readonly [column: number, value: number];

const FREE = { cost: 0, lower: -Infinity, upper: Infinity };
const POSITIVE = { ...FREE, lower: 0 };

export function rowOf(lower: number, terms: readonly Term[], upper: number): Constraint {
  const kept = terms.filter(([, value]) => value !== 0);
  return {
    lower,
    upper,
    entries: { indices: kept.map(([at]) => at), values: kept.map(([, value]) => value) },
  };
}

export class Statement {
  readonly variables: Variable[];
  /** Row 0 is (12): θ is at least the blocks' costs and the penalties. The policies' rows follow. */
  readonly constraints: Constraint[] = [];
  /** The column of θ, the operating cost, and so the length of a build. */
  readonly theta: number;
  /** The first column of each block. */
  readonly blocks: readonly number[];
  readonly #grid: Grid;
  readonly #periods: Periods;

  constructor(grid: Grid, periods: Periods) {
    const { system } = grid;
    const { sources, policies } = system;
    this.#grid = grid;
    this.#periods = periods;
    this.variables = buildCostsOf(system).map((cost, entry) => ({
      cost,
      lower: 0,
      upper: sources[entry]?.room ?? 1,
    }));
    this.theta = this.variables.length;
    this.variables.push({ ...POSITIVE, cost: 1 }, ...policies.map(() => POSITIVE));
    const size = 1 + policies.length + grid.width;
    this.blocks = Array.from(periods.weights, (_, period) => this.variables.length + period * size);
    this.#addTotals();
    this.blocks.forEach((_, period) => this.#addBlock(period));
  }

  /** A block's cost and amounts are for a whole year of its period, and so keep one size however many there are. */
  #addTotals(): void {
    const { system } = this.#grid;
    const weighted = (offset: number, factor: number): Term[] =>
      this.blocks.map((first, period) => [first + offset, factor * this.#periods.weights[period]]);
    const penalties = system.policies.map(({ penalty }, at): Term => [
      this.theta + 1 + at,
      -penalty,
    ]);
    this.constraints.push(rowOf(0, [[this.theta, 1], ...weighted(0, -1), ...penalties], Infinity));
    const limits = limitsOf(system, this.#periods);
    system.policies.forEach(({ sign }, at) => {
      const terms: Term[] = [[this.theta + 1 + at, 1], ...weighted(1 + at, -sign)];
      // Without blocks, nothing could meet a policy. The cuts then speak for it.
      this.constraints.push(
        rowOf(this.blocks.length > 0 ? -sign * limits[at] : 0, terms, Infinity),
      );
    });
  }

  #addBlock(period: number): void {
    const grid = this.#grid;
    const { policies, nodes } = grid.system;
    const block = this.blocks[period];
    const first = block + 1 + policies.length;
    const shifted = (values: ArrayLike<number>): Term[] =>
      Array.from(values, (value, at) => [first + at, -value]);
    this.variables.push(POSITIVE, ...policies.map(() => FREE));
    this.constraints.push(
      rowOf(0, [[block, 1], ...shifted(grid.costs)], Infinity),
      ...policies.map(({ rates }, at) => rowOf(0, [[block + 1 + at, 1], ...shifted(rates)], 0)),
    );
    grid.rows.forEach(({ indices, values }, row) => {
      const demand = row < nodes.length ? grid.demandAt(this.#periods, row, period) : 0;
      const entries = { indices: indices.map((column) => first + column), values };
      this.constraints.push({ lower: demand, upper: demand, entries });
    });
    grid.rangesAt(this.#periods, period).forEach(({ lower, upper }, column) => {
      const widenings = this.#wideningsOf(column, period);
      if (widenings.length === 0) return void this.variables.push({ cost: 0, lower, upper });
      const isFlow = column >= grid.firstFlow;
      this.variables.push(isFlow ? FREE : POSITIVE);
      for (const direction of isFlow ? [1, -1] : [1])
        this.constraints.push(
          rowOf(-upper, [[first + column, -direction], ...widenings], Infinity),
        );
    });
  }

  /** What the build adds to a column's limit. */
  #wideningsOf(column: number, period: number): readonly Term[] {
    const { system, flows, firstFlow } = this.#grid;
    const source = system.sources.at(column);
    if (!source) return flows[column - firstFlow]?.upgrades ?? [];
    const availability = profileAt(this.#periods, source.series, period);
    return source.room > 0 && availability > 0 ? [[column, availability]] : [];
  }
}
