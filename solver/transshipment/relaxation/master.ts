/**
 * Benders' master LP, kept warm in HiGHS: the least cost that no cut exceeds, behind every barrier.
 * Its duals only say how to add the cuts up. The sum is a cut itself, and the bound comes from that.
 */
import { sumOf } from '../../core/arithmetic.ts';
import type { Budget } from '../../core/budget.ts';
import type { Constraint, Program } from '../../core/highs.ts';
import { FREE } from '../problem.ts';
import type { Fixings, Problem } from '../problem.ts';
import { weightedSum } from './cut.ts';
import type { Cut } from './cut.ts';

/** Barriers may be crossed at this price, so that the LP always has a solution. */
const CROSSING = 1e4;

interface Row {
  readonly cut: Cut;
  readonly isBarrier: boolean;
  /** What the row is divided by in the LP. */
  readonly unit: number;
}

export class Master {
  /** A running estimate of the microseconds spent. */
  effort = 0;
  readonly #program: Program;
  readonly #facilities: number;
  readonly #moneyUnit: number;
  readonly #rows: Row[] = [];

  /** `typicalCost` is about that of a plan. */
  constructor(problem: Problem, program: Program, typicalCost: number) {
    this.#program = program;
    this.#facilities = problem.facilities.length;
    this.#moneyUnit = Math.abs(typicalCost) / 100 || 1;
    program.addVariables([
      ...problem.facilities.map(() => ({ cost: 0, lower: 0, upper: 1 })),
      { cost: 1, lower: -Infinity, upper: Infinity },
      { cost: CROSSING, lower: 0, upper: Infinity },
    ]);
    this.add([], barriersOf(problem));
  }

  add(cuts: readonly Cut[], barriers: readonly Cut[]): void {
    const rows = [
      ...cuts.map((cut) => ({ cut, isBarrier: false, unit: this.#moneyUnit })),
      ...barriers.map((cut) => ({
        cut,
        isBarrier: true,
        unit: Math.max(...cut.slopes.map(Math.abs)) || 1,
      })),
    ];
    this.#program.addConstraints(rows.map((row) => this.#constraintOf(row)));
    this.#rows.push(...rows);
  }

  /** It needs a cut. Null if HiGHS was stopped or failed. */
  solve(fixings: Fixings, budget: Budget): { cut: Cut; shares: number[] } | null {
    this.#program.setVariableRanges(
      fixings.map((fixing) =>
        fixing === FREE ? { lower: 0, upper: 1 } : { lower: fixing, upper: fixing },
      ),
    );
    const { status, values, duals, iterations } = this.#program.solveLp(budget);
    this.effort += 200 + (this.#rows.length * this.#facilities * (iterations + 3)) / 300;
    const weights = this.#rows.map(({ unit }, at) => Math.max(0, duals[at]) / unit);
    const total = sumOf(this.#rows, ({ isBarrier }, at) => (isBarrier ? 0 : weights[at]));
    if (status !== 'optimal' || !(total > 0)) return null;
    return {
      cut: weightedSum(
        this.#rows.map(({ cut }) => cut),
        (at) => weights[at] / total,
      ),
      shares: [...values.subarray(0, this.#facilities)],
    };
  }

  #constraintOf({ cut, isBarrier, unit }: Row): Constraint {
    const entries = {
      indices: [...cut.slopes.keys(), this.#facilities + Number(isBarrier)],
      values: [...cut.slopes.map((slope) => -slope / unit), 1],
    };
    return { lower: cut.constant / unit, upper: Infinity, entries };
  }
}

/** Enough room, not too much least throughput, and a number open within its limits. */
function barriersOf({ facilities, total, leastOpen, mostOpen }: Problem): Cut[] {
  return [
    { constant: total, slopes: facilities.map(({ max }) => -max) },
    { constant: -total, slopes: facilities.map(({ min }) => min) },
    { constant: leastOpen, slopes: facilities.map(() => -1) },
    { constant: -mostOpen, slopes: facilities.map(() => 1) },
  ];
}
