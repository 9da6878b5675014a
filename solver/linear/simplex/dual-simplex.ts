/**
 * A dual simplex for small programs that are solved thousands of times, where a call into HiGHS
 * costs more than the pivots do. It trusts none of its own updates: an answer stands only if values
 * and reduced costs, worked out anew from the matrix, bear it out. Otherwise it says "failed".
 */
import { dot, haveSameMatrix } from '../program.ts';
import type { LinearProgram } from '../program.ts';
import { Basis } from './basis.ts';
import { Matrix } from './matrix.ts';

export type SimplexStatus = 'optimal' | 'infeasible' | 'failed';

const PRIMAL_TOLERANCE = 1e-9;
const LEAST_PIVOT = 1e-7;
/** Stands in for a missing limit, so that any basis is dual feasible. No answer may rest on it. */
const FAR = 1e7;
const MOST_ROUNDS = 12;
const PIVOTS_BETWEEN_INVERSIONS = 400;

export class DualSimplex {
  /** These have an entry for each variable, and then for each slack. The limits may be changed between solves. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly values: Float64Array;
  readonly reducedCosts: Float64Array;
  readonly #costs: Float64Array;
  /** The leaving variable's row of the tableau. */
  readonly #tableauRow: Float64Array;
  readonly #candidates: Int32Array;
  readonly #byRow: Float64Array;
  readonly #basis: Basis;
  #program: LinearProgram;
  #matrix: Matrix;
  #dualTolerance = 0;
  #areDualsFresh = false;

  constructor(program: LinearProgram) {
    this.#program = program;
    this.#matrix = new Matrix(program);
    this.#basis = new Basis(this.#matrix);
    const length = this.#matrix.width + this.#matrix.height;
    this.lower = new Float64Array(length);
    this.upper = new Float64Array(length);
    this.values = new Float64Array(length);
    this.reducedCosts = new Float64Array(length);
    this.#costs = new Float64Array(length);
    this.#tableauRow = new Float64Array(length);
    this.#candidates = new Int32Array(length);
    this.#byRow = new Float64Array(this.#matrix.height);
    this.load(program);
  }

  fits({ costs, rowLower }: LinearProgram): boolean {
    return costs.length === this.#matrix.width && rowLower.length === this.#matrix.height;
  }

  /** Takes a program that fits, and keeps the basis. */
  load(program: LinearProgram): void {
    if (!haveSameMatrix(program, this.#program)) {
      this.#matrix = new Matrix(program);
      this.#basis.invert(this.#matrix);
    }
    this.#program = program;
    const { width, height, scales } = this.#matrix;
    this.#costs.set(program.costs);
    this.lower.set(program.lower);
    this.upper.set(program.upper);
    for (let row = 0; row < height; row++) {
      this.lower[width + row] = scales[row] * program.rowLower[row];
      this.upper[width + row] = scales[row] * program.rowUpper[row];
    }
    let dearest = 0;
    for (const cost of program.costs) dearest = Math.max(dearest, Math.abs(cost));
    this.#dualTolerance = 1e-9 * Math.min(1, dearest || 1) + 1e-12 * dearest;
    this.#areDualsFresh = false;
  }

  get objective(): number {
    return dot(this.#costs, this.values);
  }

  solve(): SimplexStatus {
    const basis = this.#basis;
    if (this.#hasCrossedLimits()) return 'infeasible';
    for (let round = 0; round < MOST_ROUNDS; round++) {
      if (basis.pivotsSinceInversion > PIVOTS_BETWEEN_INVERSIONS) this.#invert();
      const isSound = this.#areDualsFresh || this.#computeDuals();
      const restsOnFar = this.#placeNonbasics();
      const outcome = isSound && this.#computeValues() ? this.#pivotAll() : 'failed';
      if (outcome === 'optimal' && !restsOnFar) return outcome;
      if (outcome === 'infeasible') return outcome;
      if (outcome === 'moved') continue;
      if (outcome === 'optimal' || basis.pivotsSinceInversion === 0) break;
      this.#invert();
    }
    basis.reset();
    this.#areDualsFresh = false;
    return 'failed';
  }

  #hasCrossedLimits(): boolean {
    const { lower, upper } = this;
    for (let at = 0; at < lower.length; at++) if (lower[at] > upper[at]) return true;
    return false;
  }

  #invert(): void {
    this.#basis.invert(this.#matrix);
    this.#areDualsFresh = false;
  }

  /** Gives whether the basic variables' reduced costs come out as zero. */
  #computeDuals(): boolean {
    const { variables, inverse } = this.#basis;
    const { reducedCosts } = this;
    const costs = this.#costs;
    const duals = this.#byRow.fill(0);
    for (let row = 0; row < variables.length; row++) {
      const cost = costs[variables[row]];
      const cells = inverse[row];
      if (cost !== 0) for (let at = 0; at < duals.length; at++) duals[at] += cost * cells[at];
    }
    this.#matrix.combineRows(duals, reducedCosts);
    for (let at = 0; at < costs.length; at++) reducedCosts[at] = costs[at] - reducedCosts[at];
    for (const variable of variables) {
      if (!(Math.abs(reducedCosts[variable]) <= this.#dualTolerance)) return false;
      reducedCosts[variable] = 0;
    }
    return (this.#areDualsFresh = true);
  }

  /** Puts each at the limit that its reduced cost asks for. Gives whether any such limit is missing. */
  #placeNonbasics(): boolean {
    const { lower, upper, values, reducedCosts } = this;
    const { rowOf } = this.#basis;
    const tolerance = this.#dualTolerance;
    let restsOnFar = false;
    for (let at = 0; at < values.length; at++) {
      if (rowOf[at] >= 0) {
        values[at] = 0;
      } else if (Math.abs(reducedCosts[at]) > tolerance) {
        values[at] = reducedCosts[at] > 0 ? lower[at] : upper[at];
        if (Number.isFinite(values[at])) continue;
        const other = reducedCosts[at] > 0 ? Math.min(0, upper[at]) : Math.max(0, lower[at]);
        values[at] = other - Math.sign(reducedCosts[at]) * FAR;
        restsOnFar = true;
      } else if (values[at] !== upper[at]) {
        values[at] = lower[at] > -Infinity ? lower[at] : upper[at];
        if (values[at] === Infinity) values[at] = 0;
      }
    }
    return restsOnFar;
  }

  /** The basic values must be zero beforehand. Gives whether the equations hold afterwards. */
  #computeValues(): boolean {
    const { variables, inverse } = this.#basis;
    const { values } = this;
    const sums = this.#byRow;
    const basics = this.#basis.column.fill(0);
    this.#matrix.combineColumns(values, sums);
    let size = 1;
    for (let at = 0; at < sums.length; at++) {
      const sum = sums[at];
      if (sum === 0) continue;
      size = Math.max(size, Math.abs(sum));
      for (let row = 0; row < basics.length; row++) basics[row] -= inverse[row][at] * sum;
    }
    for (let row = 0; row < basics.length; row++) values[variables[row]] = basics[row];
    this.#matrix.combineColumns(values, sums);
    for (const residual of sums) if (!(Math.abs(residual) <= 1e-10 * size)) return false;
    return true;
  }

  /** "optimal" only if no pivot was needed, so that nothing rests on an update. */
  #pivotAll(): SimplexStatus | 'moved' {
    const mostPivots = 50 + 2 * this.#matrix.height;
    for (let pivots = 0; pivots < mostPivots; pivots++) {
      const row = this.#leavingRow();
      if (row < 0) return pivots === 0 ? 'optimal' : 'moved';
      const leaving = this.#basis.variables[row];
      const isAbove = this.values[leaving] > this.upper[leaving];
      this.#matrix.combineRows(this.#basis.inverse[row], this.#tableauRow);
      const entering = this.#enteringVariable(isAbove ? 1 : -1);
      if (entering < 0 && this.#provesInfeasible()) return 'infeasible';
      if (entering < 0) return pivots === 0 ? 'failed' : 'moved';
      this.#pivot(row, entering, isAbove ? this.upper[leaving] : this.lower[leaving]);
    }
    return 'moved';
  }

  #leavingRow(): number {
    const { lower, upper, values } = this;
    const { variables, weights } = this.#basis;
    let best = -1;
    let steepest = 0;
    for (let row = 0; row < variables.length; row++) {
      const at = variables[row];
      const excess = Math.max(lower[at] - values[at], values[at] - upper[at]);
      if (excess <= PRIMAL_TOLERANCE * (1 + Math.abs(values[at]))) continue;
      if (excess * excess <= steepest * weights[row]) continue;
      steepest = (excess * excess) / weights[row];
      best = row;
    }
    return best;
  }

  /** Harris's ratio test: of those that tie within the tolerance, the one with the largest pivot. */
  #enteringVariable(sign: number): number {
    const { lower, upper, values, reducedCosts } = this;
    const { rowOf } = this.#basis;
    const entries = this.#tableauRow;
    const candidates = this.#candidates;
    const slack = this.#dualTolerance / 2;
    let count = 0;
    let longest = Infinity;
    for (let at = 0; at < entries.length; at++) {
      const entry = sign * entries[at];
      if (Math.abs(entry) < LEAST_PIVOT || rowOf[at] >= 0) continue;
      const room = entry > 0 ? reducedCosts[at] : -reducedCosts[at];
      const canMove = entry > 0 ? values[at] < upper[at] : values[at] > lower[at];
      // One that stands at FAR could go further, but only against its reduced cost.
      if (!canMove || (room < -2 * slack && Math.abs(values[at]) >= FAR)) continue;
      candidates[count++] = at;
      longest = Math.min(longest, (Math.max(0, room) + slack) / Math.abs(entry));
    }
    let best = -1;
    let largest = 0;
    for (let index = 0; index < count; index++) {
      const at = candidates[index];
      const size = Math.abs(entries[at]);
      if (size <= largest || reducedCosts[at] / (sign * entries[at]) > longest) continue;
      best = at;
      largest = size;
    }
    return best;
  }

  /** Any sum of the equations must be able to come to zero within the limits. */
  #provesInfeasible(): boolean {
    const { lower, upper } = this;
    let least = 0;
    let most = 0;
    let size = 1;
    this.#tableauRow.forEach((entry, at) => {
      if (Math.abs(entry) < 1e-12) return;
      least += entry * (entry > 0 ? lower[at] : upper[at]);
      most += entry * (entry > 0 ? upper[at] : lower[at]);
      size = Math.max(size, Math.abs(entry * this.values[at]));
    });
    return Math.max(least, -most) > 1e-6 * size;
  }

  #pivot(row: number, entering: number, limit: number): void {
    const { values, reducedCosts } = this;
    const basis = this.#basis;
    const { variables, column } = basis;
    const entries = this.#tableauRow;
    const leaving = variables[row];
    const dualStep = reducedCosts[entering] / entries[entering];
    if (dualStep !== 0)
      for (let at = 0; at < entries.length; at++) reducedCosts[at] -= dualStep * entries[at];
    basis.express(this.#matrix, entering);
    const step = (values[leaving] - limit) / column[row];
    for (let other = 0; other < column.length; other++)
      values[variables[other]] -= step * column[other];
    values[entering] += step;
    values[leaving] = limit;
    basis.pivot(row, entering);
    this.#areDualsFresh = false;
  }
}
