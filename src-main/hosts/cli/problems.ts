import { describeProblem, listSome, placeOf } from '../../import/problems.ts';
import type { ImportProblem } from '../../import/problems.ts';

const MOST_ALIKE_LISTED = 10;
const EXAMPLES_OF_MANY = 3;

/** A line for each problem, except that one fault on many rows of a column does not bury the rest. */
export function listProblems(problems: readonly ImportProblem[]): string {
  const kinds = Map.groupBy(problems, kindOf);
  const lines = problems.flatMap((problem) => {
    const alike = kinds.get(kindOf(problem)) ?? [];
    if (alike.length <= MOST_ALIKE_LISTED || !problem.row) return describeProblem(problem);
    if (problem === alike[EXAMPLES_OF_MANY]) return describeRest(alike.slice(EXAMPLES_OF_MANY));
    return alike.slice(0, EXAMPLES_OF_MANY).includes(problem) ? describeProblem(problem) : [];
  });
  return lines.join('\n');
}

function kindOf(problem: ImportProblem): string {
  const withoutValues = problem.cause.replace(/"[^"]*"|-?\d[\d.,]*/g, '');
  return `${placeOf({ ...problem, row: undefined })}\n${withoutValues}`;
}

function describeRest(rest: readonly ImportProblem[]): string {
  const rows = listSome(rest.map(({ row }) => row ?? ''));
  const cause = `The same kind of fault is in ${rest.length} more rows: ${rows}.`;
  return describeProblem({ ...rest[0], row: undefined, cause });
}
