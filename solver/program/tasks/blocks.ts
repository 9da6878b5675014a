/** A hedging subproblem on the paths to some leaves. */
import type { Decision, Subproblem } from '../../hedging/problem.ts';
import { dot } from '../../linear/program.ts';
import type { Answer, LinearProgram } from '../../linear/program.ts';
import { solveProximal } from '../../linear/proximal.ts';
import type { Pull, Solvers } from '../../linear/proximal.ts';
import { formOf, sharesOfPaths } from '../tree/form.ts';
import type { Tree } from '../tree/tree.ts';

export interface BlockJob {
  readonly leaves: readonly number[];
  /** The nodes whose columns are the subproblem's variables. They rise. */
  readonly hedged: readonly number[];
  /** No preset changes the costs, so those of the tree stand for the subproblem's. */
  readonly subproblem: Omit<Subproblem, 'costs'>;
}

/** A block may be unbounded though the whole is not. It then decides within these limits, and proves nothing. */
const FAR = 1e6;

/** Null if the run must stop, or the solvers cannot cope. */
export function decide(
  tree: Tree,
  { leaves, hedged, subproblem }: BlockJob,
  solvers: Solvers,
): Decision | null {
  const shareOf = sharesOfPaths(tree, leaves);
  const form = formOf(tree, [...shareOf.keys()], (node) => shareOf.get(node) ?? 0);
  const { prices, centre, rho, gap } = subproblem;
  const program = { ...form.program, costs: form.program.costs.slice() };
  const columns: number[] = [];
  const pulls: Pull[] = [];
  let place = 0;
  for (const node of hedged) {
    place = form.nodes.indexOf(node, place);
    const share = shareOf.get(node) ?? 0;
    for (let column = form.columnStarts[place]; column < form.columnStarts[place + 1]; column++) {
      const at = columns.push(column) - 1;
      program.costs[column] += share * prices[at];
      program.lower[column] = subproblem.lower[at];
      program.upper[column] = subproblem.upper[at];
      if (centre) pulls.push({ column, weight: share * rho[at], centre: centre[at] });
    }
  }

  const settings = { gap, leading: tree.stages[0].width };
  const solve = (own: LinearProgram): Answer => solveProximal(own, pulls, solvers, settings);
  const first = solve(program);
  const { status, values } = first.status === 'unbounded' ? solve(boxed(program)) : first;
  if (first.status === 'infeasible') {
    const anywhere = columns.map((at) =>
      Math.max(program.lower[at], Math.min(0, program.upper[at])),
    );
    return { values: anywhere, cost: Infinity, bound: Infinity };
  }
  if (!values || status === 'stopped') return null;
  return {
    values: columns.map((column) => values[column]),
    cost: dot(form.program.costs, values),
    bound: centre ? -Infinity : first.bound,
  };
}

function boxed(program: LinearProgram): LinearProgram {
  const { lower, upper } = program;
  return {
    ...program,
    lower: lower.map((limit, at) => (limit > -Infinity ? limit : Math.min(0, upper[at]) - FAR)),
    upper: upper.map((limit, at) => (limit < Infinity ? limit : Math.max(0, lower[at]) + FAR)),
  };
}
