/** The extensive form as an MPS file, for other solvers. */
import type { MpsExport } from '../core/model.ts';
import { InputError } from '../core/problems.ts';
import type { Brief } from './brief.ts';
import { LegalNames, mpsLines } from './mps-writer.ts';
import type { Statement } from './statement.ts';
import { subtreeForm } from './tree/form.ts';
import { leavesOf, subtreeOf } from './tree/tree.ts';
import type { Tree } from './tree/tree.ts';

/** Any problem that states itself as a tree. What has no name is numbered. */
export interface NamedTree {
  readonly brief: Brief;
  readonly statement?: Pick<Statement, 'constraints'>;
  readonly variableNames?: readonly string[];
  readonly constraintNames?: readonly string[];
}

export function extensiveMps(problem: NamedTree): MpsExport {
  const { tree, samples } = problem.brief;
  if (tree.attitude.serviceLevel < 1) {
    const cause = 'A service level below 100% cannot be written as MPS.';
    throw new InputError([{ setting: 'service_level', cause }]);
  }
  const { program } = subtreeForm(tree, 0);
  const scenarios = leavesOf(tree).length.toLocaleString('en');
  const warning =
    samples.length > 0
      ? `This is a sample of ${scenarios} scenarios, so its optimum is only an estimate.`
      : undefined;
  const comments = [
    `The extensive form of a stochastic program. Stages: ${tree.stages.length}. Scenarios: ${scenarios}.`,
    'After the first stage, a name ends in @ and the number of its node, counted depth first.',
    ...(tree.attitude.riskWeight > 0 ? ['The objective includes CVaR.'] : []),
    ...(warning ? [warning] : []),
  ];
  const names = {
    columns: atEachNode(tree, columnNames(problem)),
    rows: atEachNode(tree, rowNames(problem)),
  };
  return { lines: mpsLines({ program, constant: tree.constant, names, comments }), warning };
}

function atEachNode(tree: Tree, namesByStage: readonly string[][]): string[] {
  return subtreeOf(tree, 0).flatMap((node) =>
    namesByStage[tree.depths[node]].map((name) => (node === 0 ? name : `${name}@${node}`)),
  );
}

function columnNames({ brief, variableNames = [] }: NamedTree): string[][] {
  const names = new LegalNames();
  const { stages, attitude } = brief.tree;
  const stated = stages.map(({ variables }) =>
    variables.map((at) => names.take(variableNames[at] ?? `x${at + 1}`)),
  );
  if (attitude.riskWeight > 0) {
    stated[0].push(names.take('cvar_threshold'));
    stated[stages.length - 1].push(names.take('cvar_excess'));
  }
  return stated;
}

function rowNames({ brief, statement, constraintNames = [] }: NamedTree): string[][] {
  const names = new LegalNames();
  const { stages, attitude } = brief.tree;
  return stages.map(({ height }, depth) => {
    const own = constraintNames.filter((_, at) => statement?.constraints[at].stage === depth);
    if (attitude.riskWeight > 0 && depth === stages.length - 1) own[height - 1] = 'cvar';
    return Array.from({ length: height }, (_, at) =>
      names.take(own[at] ?? `r${depth + 1}_${at + 1}`),
    );
  });
}
