import { largestOf, sumOf } from '../core/arithmetic.ts';
import { withoutNoise } from '../core/format.ts';
import type { CheckedRows } from '../core/model.ts';
import type { InputProblem } from '../core/problems.ts';
import { problemsIn } from '../core/row-checks.ts';
import { numberAt, textAt } from '../core/table.ts';
import type { Row } from '../core/table.ts';
import { outcomeKey } from './input/chance.ts';

type Fault = readonly [column: string, cause: string] | undefined;
/** By name. */
type Stages = ReadonlyMap<string, number>;

/** Nine scenarios of 0.111 pass, and a missing one of a hundred does not. */
export const PROBABILITY_SLACK = 0.005;

export function validateProgram(tables: CheckedRows): InputProblem[] {
  // A row that is invalid would make others seem to name what does not exist.
  if (Object.values(tables).some((rows) => rows.includes(null))) return [];
  const rowsOf = (table: string): Row[] => tables[table].filter((row) => row !== null);
  const stagesOf = (table: string, column: string): Stages =>
    new Map(rowsOf(table).map((row) => [textAt(row, column), numberAt(row, 'stage')]));
  const names = {
    variables: stagesOf('variables', 'variable'),
    constraints: stagesOf('constraints', 'constraint'),
  };
  const lastStage = largestOf(names.variables.values(), Number);
  const outcomes = new Set(rowsOf('outcomes').map(outcomeKey));
  return [
    ...problemsIn('variables', tables.variables, (row) => crossedLimits(row, 0)),
    ...problemsIn(
      'constraints',
      tables.constraints,
      (row) => crossedLimits(row, -Infinity) ?? lateStage(row, lastStage),
    ),
    ...problemsIn('coefficients', tables.coefficients, coefficientCheck(names)),
    ...problemsIn('outcomes', tables.outcomes, outcomeCheck(lastStage)),
    ...probabilityProblems(rowsOf('outcomes')),
    ...problemsIn('changes', tables.changes, (row) => faultOfChange(row, names, outcomes)),
  ];
}

function crossedLimits(row: Row, blankLower: number): Fault {
  const [lower, upper] = [numberAt(row, 'lower', blankLower), numberAt(row, 'upper', Infinity)];
  return lower > upper ? ['upper', `${upper} is below the lower limit, ${lower}.`] : undefined;
}

function lateStage(row: Row, lastStage: number): Fault {
  if (numberAt(row, 'stage') <= lastStage) return undefined;
  return ['stage', `No variable is decided after stage ${lastStage}.`];
}

interface Names {
  readonly variables: Stages;
  readonly constraints: Stages;
}

function faultOfNames(row: Row, { variables, constraints }: Names): Fault {
  const [variable, constraint] = [textAt(row, 'variable'), textAt(row, 'constraint')];
  if (variable && !variables.has(variable)) return ['variable', `"${variable}" is not a variable.`];
  if (constraint && !constraints.has(constraint)) {
    return ['constraint', `"${constraint}" is not a constraint.`];
  }
  const [decided = 0, applies = Infinity] = [variables.get(variable), constraints.get(constraint)];
  if (decided <= applies) return undefined;
  return [
    'variable',
    `"${variable}" is decided in stage ${decided}, too late for "${constraint}" of stage ${applies}.`,
  ];
}

function coefficientCheck(names: Names): (row: Row) => Fault {
  const seen = new Set<string>();
  return (row) => {
    const pair = `${row.constraint}\n${row.variable}`;
    if (seen.has(pair)) return ['variable', `"${row.constraint}" has "${row.variable}" already.`];
    seen.add(pair);
    return faultOfNames(row, names);
  };
}

function outcomeCheck(lastStage: number): (row: Row) => Fault {
  const seen = new Set<string>();
  const stageOfBlock = new Map<string, number>();
  return (row) => {
    const [block, parent] = [textAt(row, 'block'), textAt(row, 'parent')];
    const stage = numberAt(row, 'stage');
    const hasParent = seen.has(outcomeKey({ outcome: parent }));
    const isRepeated = seen.has(outcomeKey(row));
    const earlierStage = stageOfBlock.get(block);
    seen.add(outcomeKey(row));
    stageOfBlock.set(block, earlierStage ?? stage);
    if (isRepeated) return ['outcome', `"${row.outcome}" appears more than once.`];
    if (block && parent) return ['parent', 'Only a scenario has a parent, and it has no block.'];
    if (parent && !hasParent) return ['parent', `No earlier row is the scenario "${parent}".`];
    if (!block || earlierStage === undefined) return lateStage(row, lastStage);
    if (earlierStage !== stage) return ['stage', `"${block}" is known in stage ${earlierStage}.`];
    return stage > 1 ? undefined : ['stage', 'Nothing in the first stage can be random.'];
  };
}

export function probabilityTotals(outcomes: readonly Row[]): [block: string, total: number][] {
  return [...Map.groupBy(outcomes, (row) => textAt(row, 'block'))].map(([block, rows]) => [
    block,
    withoutNoise(sumOf(rows, (row) => numberAt(row, 'probability'))),
  ]);
}

export function describeTotal(block: string, total: number): string {
  const owner = block ? `"${block}"` : 'the scenarios';
  return `The probabilities of ${owner} add up to ${Number(total.toPrecision(9))}`;
}

function probabilityProblems(outcomes: readonly Row[]): InputProblem[] {
  return probabilityTotals(outcomes)
    .filter(([, total]) => Math.abs(total - 1) > PROBABILITY_SLACK)
    .map(([block, total]) => ({
      table: 'outcomes',
      row: outcomes.findLastIndex((row) => textAt(row, 'block') === block),
      column: 'probability',
      cause: `${describeTotal(block, total)}, and must add up to 1.`,
    }));
}

function faultOfChange(row: Row, names: Names, outcomes: ReadonlySet<string>): Fault {
  if (!outcomes.has(outcomeKey(row))) {
    const kind = row.block ? `an outcome of "${row.block}"` : 'a scenario';
    return ['outcome', `"${row.outcome}" is not ${kind}.`];
  }
  const [hasVariable, hasConstraint] = [Boolean(row.variable), Boolean(row.constraint)];
  const part = textAt(row, 'part').toLowerCase();
  if (part === 'coefficient' && !(hasVariable && hasConstraint)) {
    return ['part', 'A coefficient needs both a variable and a constraint.'];
  }
  if (part === 'cost' && (hasConstraint || !hasVariable)) {
    return ['part', 'A cost needs a variable, and no constraint.'];
  }
  if (part !== 'coefficient' && hasVariable === hasConstraint) {
    return ['part', 'A limit needs either a variable or a constraint.'];
  }
  return faultOfNames(row, names);
}
