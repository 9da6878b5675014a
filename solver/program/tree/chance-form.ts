/**
 * The extensive form under a service level. Each scenario gets a yes or no. With a no, its variables
 * are zero, and each of its rows gives way as far as the first stage could ever need.
 */
import type { Constraint, Variable } from '../../core/highs.ts';
import { InputError } from '../../core/problems.ts';
import { LEVEL_SLACK } from '../../hedging/bounds.ts';
import { programOf } from '../../linear/program.ts';
import type { LinearProgram } from '../../linear/program.ts';
import { subtreeForm } from './form.ts';
import { leavesOf } from './tree.ts';
import type { Tree } from './tree.ts';

type Side = 1 | -1;

/** HiGHS allows a row to be a millionth out, which must not pass for a scenario. */
const LEVEL_SCALE = 1e4;

/** The yes or no of each leaf follows the columns of the ordinary form. Throws if a limit that it needs is missing. */
export function chanceForm(tree: Tree): LinearProgram {
  const { program } = subtreeForm(tree, 0);
  const [first, second] = tree.stages;
  const leaves = leavesOf(tree);
  const variables = Array.from(program.costs, (cost, at): Variable => {
    const [lower, upper] = [program.lower[at], program.upper[at]];
    const limits =
      at < first.width
        ? { lower, upper }
        : { lower: Math.min(0, lower), upper: Math.max(0, upper) };
    return { cost, ...limits, integer: program.integer[at] === 1 };
  });
  const constraints: Constraint[] = Array.from({ length: first.height }, (_, row) =>
    rowOf(program, row),
  );
  const switches = leaves.map((leaf, at) => {
    const covered = variables.push({ cost: 0, lower: 0, upper: 1, integer: true }) - 1;
    for (let row = 0; row < second.height; row++) {
      const own = rowOf(program, first.height + at * second.height + row);
      constraints.push(...switchedRows(program, own, covered, first.width));
    }
    for (let column = tree.offsets[leaf]; column < tree.offsets[leaf + 1]; column++) {
      constraints.push(...switchedLimits(program, column, covered));
    }
    return covered;
  });
  constraints.push({
    lower: LEVEL_SCALE * (tree.attitude.serviceLevel - LEVEL_SLACK / 2),
    upper: Infinity,
    entries: {
      indices: switches,
      values: leaves.map((leaf) => LEVEL_SCALE * tree.probabilities[leaf]),
    },
  });
  return programOf(variables, constraints);
}

function rowOf(
  { rowLower, rowUpper, starts, columns, values }: LinearProgram,
  row: number,
): Required<Constraint> {
  const [from, to] = [starts[row], starts[row + 1]];
  const entries = {
    indices: [...columns.subarray(from, to)],
    values: [...values.subarray(from, to)],
  };
  return { lower: rowLower[row], upper: rowUpper[row], entries };
}

/** side × sum ≥ side × limit, where a no replaces the limit by the worst that the first stage can do. */
function switchedRows(
  { lower, upper }: LinearProgram,
  row: Required<Constraint>,
  covered: number,
  firstWidth: number,
): Constraint[] {
  const { indices, values } = row.entries;
  return sidesOf(row.lower, row.upper).map(([side, limit]) => {
    let least = 0;
    indices.forEach((column, at) => {
      const value = side * values[at];
      if (column < firstWidth && value !== 0)
        least += value * (value > 0 ? lower[column] : upper[column]);
    });
    if (least === -Infinity)
      throw lacksLimit('a first-stage variable that uses up what a scenario needs');
    const signed = values.map((value) => side * value);
    const entries = { indices: [...indices, covered], values: [...signed, least - side * limit] };
    return { lower: least, upper: Infinity, entries };
  });
}

/** A limit of zero stands as it is. Without a limit, a variable must have no reason to leave zero. */
function switchedLimits(
  { costs, lower, upper }: LinearProgram,
  column: number,
  covered: number,
): Constraint[] {
  if (costs[column] * (costs[column] > 0 ? lower[column] : upper[column]) === -Infinity) {
    throw lacksLimit('a second-stage variable that earns money');
  }
  return sidesOf(lower[column], upper[column])
    .filter(([, limit]) => limit !== 0)
    .map(([side, limit]) => ({
      lower: 0,
      upper: Infinity,
      entries: { indices: [column, covered], values: [side, -side * limit] },
    }));
}

function sidesOf(lower: number, upper: number): [Side, number][] {
  const sides: [Side, number][] = [
    [1, lower],
    [-1, upper],
  ];
  return sides.filter(([, limit]) => Number.isFinite(limit));
}

function lacksLimit(what: string): InputError {
  const cause = `The extensive form of a service level needs a limit on ${what}. Give it one, or use the method "scenario-selection".`;
  return new InputError([{ setting: 'service_level', cause }]);
}
