/** Programs with a term Σ (weight / 2)(x − centre)², which no solver of ours takes together with integers. */
import type { Constraint, Variable } from '../core/highs.ts';
import { extended, hasFreeIntegers, violationOf, withIntegersFixed } from './program.ts';
import type { Answer, LinearProgram } from './program.ts';
import type { QuadraticSolver } from './quadratic/solver.ts';
import type { LinearSolver, MipSettings } from './solver.ts';

export interface Pull {
  readonly column: number;
  readonly weight: number;
  readonly centre: number;
}

export interface Solvers {
  readonly linear: LinearSolver;
  readonly quadratic: QuadraticSolver;
}

const MOST_REFINEMENTS = 8;
/** Each breakpoint is this much further from the centre than the one before. */
const SPACING = 3;
/** The shortest piece of a continuous variable, as a share of the distance that a force moves it. */
const FINEST = 1e-3;

/** Only the answer's status and values mean anything. */
export function solveProximal(
  program: LinearProgram,
  pulls: readonly Pull[],
  solvers: Solvers,
  settings: MipSettings,
): Answer {
  const { integer, lower, upper } = program;
  const costs = program.costs.slice();
  const curved: Pull[] = [];
  for (const pull of pulls.filter(({ column }) => lower[column] < upper[column])) {
    const { column, weight, centre } = pull;
    // Between two neighbouring whole values, the square is a line.
    if (integer[column] && upper[column] - lower[column] === 1 && Number.isInteger(lower[column])) {
      costs[column] += weight * (lower[column] + 0.5 - centre);
    } else {
      curved.push(pull);
    }
  }
  const rest = { ...program, costs };
  if (curved.length === 0) return solvers.linear.solve(rest, settings);
  if (!hasFreeIntegers(program)) {
    return byInteriorPoint(rest, curved, solvers) ?? byPieces(rest, curved, solvers, settings);
  }
  const answer = byPieces(rest, curved, solvers, settings);
  if (!answer.values || curved.every(({ column }) => integer[column])) return answer;
  // Pieces alone would stall the consensus at their length.
  return byInteriorPoint(withIntegersFixed(rest, answer.values), curved, solvers) ?? answer;
}

function byInteriorPoint(
  program: LinearProgram,
  pulls: readonly Pull[],
  { linear, quadratic }: Solvers,
): Answer | undefined {
  const costs = program.costs.slice();
  const curvature = new Float64Array(costs.length);
  for (const { column, weight, centre } of pulls) {
    costs[column] -= weight * centre;
    curvature[column] = weight;
  }
  const answer = quadratic.solve({ ...program, costs }, curvature, linear.budget);
  const isSound =
    answer.status === 'optimal' && answer.values && violationOf(program, answer.values) < 1e-6;
  return isSound ? answer : undefined;
}

/**
 * Replaces each square by its chords between breakpoints, and adds breakpoints around the solution.
 * For a whole variable that ends when both neighbours are breakpoints, and the optimum is then exact.
 */
function byPieces(
  program: LinearProgram,
  pulls: readonly Pull[],
  { linear }: Solvers,
  settings: MipSettings,
): Answer {
  const breakpoints = pulls.map((pull) => firstBreakpoints(program, pull));
  for (let round = 1; ; round++) {
    const answer = linear.solve(withPieces(program, pulls, breakpoints), settings);
    const values = answer.values?.slice(0, program.costs.length);
    if (!values) return answer;
    const before = breakpoints.reduce((count, points) => count + points.size, 0);
    pulls.forEach(({ column }, at) => {
      if (!program.integer[column]) return;
      for (const step of [-1, 0, 1]) breakpoints[at].add(values[column] + step);
    });
    const isExact = breakpoints.reduce((count, points) => count + points.size, 0) === before;
    if (isExact || round === MOST_REFINEMENTS) return { ...answer, values };
  }
}

function firstBreakpoints(program: LinearProgram, { column, weight, centre }: Pull): Set<number> {
  const isWhole = program.integer[column] === 1;
  const range = Math.max(program.upper[column] - centre, centre - program.lower[column]);
  const force = program.costs.reduce((most, cost) => Math.max(most, Math.abs(cost)), 1);
  // Further out than this, the square outweighs any cost, so the last piece can go on for ever.
  const reach = Math.min(range, (100 * force) / weight + 2);
  const middle = isWhole ? Math.round(centre) : centre;
  const points = new Set([middle]);
  const first = isWhole ? 1 : FINEST * Math.min(range, force / weight);
  for (let distance = first; distance < SPACING * reach; distance *= SPACING) {
    points.add(middle - distance).add(middle + distance);
  }
  return isWhole ? points.add(middle - 2).add(middle + 2) : points;
}

/** Each variable is its first breakpoint, plus the pieces above it, less the pieces below. */
function withPieces(
  program: LinearProgram,
  pulls: readonly Pull[],
  breakpoints: readonly ReadonlySet<number>[],
): LinearProgram {
  const pieces: Variable[] = [];
  const rows = pulls.map(({ column, weight, centre }, at): Constraint => {
    const [middle] = breakpoints[at];
    const points = [...breakpoints[at]].sort((a, b) => a - b);
    const entries = { indices: [column], values: [1] };
    for (let next = 1; next < points.length; next++) {
      const [from, to] = [points[next - 1], points[next]];
      const side = from >= middle ? 1 : -1;
      const isOutermost = side > 0 ? next === points.length - 1 : next === 1;
      entries.indices.push(program.costs.length + pieces.length);
      entries.values.push(-side);
      const cost = side * weight * ((from + to) / 2 - centre);
      pieces.push({ cost, lower: 0, upper: isOutermost ? Infinity : to - from });
    }
    return { lower: middle, upper: middle, entries };
  });
  return extended(program, pieces, rows);
}
