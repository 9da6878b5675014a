/**
 * The relaxation (4.1)–(4.5), in which pieces may be split between bins. Bins of one type are then
 * interchangeable, so it has a row for each type and resource rather than for each bin.
 */
import { largestOf } from '../../../core/arithmetic.ts';
import type { Budget } from '../../../core/budget.ts';
import type { Program, Range, Variable } from '../../../core/highs.ts';
import type { Problem } from '../../problem.ts';
import { cutOf } from './cut.ts';
import type { Box, Cut } from './cut.ts';
import type { Shares } from './shares.ts';

/** The price of a bin beyond the limits. With these on offer, every LP has duals to give. */
const PENALTY = 1e4;

export class AssignmentLp {
  readonly #problem: Problem;
  readonly #shares: Shares;
  readonly #program: Program;
  readonly #budget: Budget;
  readonly #resources: number;
  /** The extra bins of each type, and then each class's pieces in each type. */
  readonly #others: Variable[];
  readonly #dearest: number;

  /** `ceiling` is the most that the bins may cost. */
  constructor(problem: Problem, shares: Shares, ceiling: number, program: Program, budget: Budget) {
    const { classes, types } = problem;
    this.#problem = problem;
    this.#shares = shares;
    this.#program = program;
    this.#budget = budget;
    this.#resources = types[0].limits.length;
    this.#dearest = largestOf(types, ({ cost }) => cost) || 1;

    const capacities = types.flatMap(({ limits }) =>
      limits.map(() => ({ lower: 0, upper: Infinity })),
    );
    const demands = classes.map(({ demand }) => ({ lower: demand, upper: demand }));
    const spending: Range = { lower: -Infinity, upper: ceiling / this.#dearest };
    program.addConstraints([...capacities, spending, ...demands]);

    const spendingRow = capacities.length;
    const bin = types[0].limits.map(() => 1);
    const bins = types.map(({ cost }, type) =>
      this.#column(type, bin, spendingRow, cost / this.#dearest),
    );
    const extras = types.map((_, type) => ({
      ...this.#column(type, bin, spendingRow, 0),
      cost: PENALTY,
    }));
    const pieces = shares.flatMap((byType, item) =>
      byType.flatMap((piece, type) =>
        piece
          ? [
              this.#column(
                type,
                piece.map((share) => -share),
                spendingRow + 1 + item,
                1,
              ),
            ]
          : [],
      ),
    );
    this.#others = [...extras, ...pieces];
    program.addVariables([...bins, ...this.#others]);
  }

  /** The cut that best bounds the cost within the box. */
  cheapest(box: Box): Cut {
    return this.#solve(
      this.#problem.types.map(({ cost }) => cost / this.#dearest),
      box,
    );
  }

  /** The cut that best limits the bins of one type within the box. */
  mostOf(type: number, box: Box): Cut {
    return this.#solve(
      box.most.map((_, other) => (other === type ? -1 : 0)),
      box,
    );
  }

  /** A cut that refutes these numbers of bins, if they allow no fractional assignment. */
  test(counts: readonly number[]): Cut {
    return this.#solve(
      counts.map(() => 0),
      { least: counts, most: counts },
    );
  }

  #solve(binCosts: readonly number[], { least, most }: Box): Cut {
    const ranges = least.map((lower, type) => ({ lower, upper: most[type] }));
    this.#program.setVariableRanges([...ranges, ...this.#others]);
    this.#program.setCosts(
      Float64Array.from([...binCosts, ...this.#others.map(({ cost }) => cost)]),
    );
    const { duals } = this.#program.solveLp(this.#budget);
    const prices = this.#problem.types.map(({ limits }, type) =>
      limits.map((_, resource) => usablePrice(duals[type * this.#resources + resource])),
    );
    return cutOf(this.#problem, this.#shares, prices);
  }

  /** A variable with `supply` in its type's capacity rows, and `value` in one more. */
  #column(type: number, supply: readonly number[], row: number, value: number): Variable {
    const rows = supply.map((_, resource) => type * this.#resources + resource);
    const entries = { indices: [...rows, row], values: [...supply, value] };
    return { cost: 0, lower: 0, upper: Infinity, entries };
  }
}

/** An LP that was stopped may leave anything in its duals. */
function usablePrice(dual: number): number {
  return dual > 1e-12 && dual < 1e12 ? dual : 0;
}
