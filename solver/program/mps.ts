/** The extensive form as an MPS file, for other solvers. */
import type { MpsExport } from '../core/model.ts';
import type { Brief } from './brief.ts';
import { LegalNames, mpsLines } from './mps-writer.ts';
import type { NamedProgram } from './mps-writer.ts';
import type { Statement } from './statement.ts';
import { chanceForm } from './tree/chance-form.ts';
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
  return { lines: mpsLines({ ...namedForm(problem), constant: tree.constant, comments }), warning };
}

function namedForm(problem: NamedTree): Pick<NamedProgram, 'program' | 'names'> {
  const { tree } = problem.brief;
  const columns = atEachNode(tree, columnNames(problem));
  const rows = rowNames(problem);
  if (tree.attitude.serviceLevel >= 1) {
    return {
      program: subtreeForm(tree, 0).program,
      names: { columns, rows: atEachNode(tree, rows) },
    };
  }
  // No legal name has a #. The scenarios' rows are rewritten, so they go by number.
  const switches = leavesOf(tree).map((leaf) => `covered#@${leaf}`);
  return {
    program: chanceForm(tree),
    names: { columns: [...columns, ...switches], rows: rows[0] },
  };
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
