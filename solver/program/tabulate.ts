import { withoutNoise } from '../core/format.ts';
import type { Cell, Row, Tables } from '../core/table.ts';
import type { StochasticProgram } from './prepare.ts';
import type { Statement } from './statement.ts';
import { stageOf, valuesAt } from './tree/tree.ts';
import type { Policy, Tree } from './tree/tree.ts';

/** Past this, the window and a workbook could not hold a row for each value. */
const MOST_RECOURSE_ROWS = 100_000;
const PACKED =
  'The plan is too large to list each later decision. They are in the column "values" of the scenario tree.';

interface Entry {
  readonly variable: number;
  readonly value: number;
}

export function tabulate(
  { statement, variableNames, brief: { tree } }: StochasticProgram,
  { values, dropped }: Policy,
): { tables: Tables; warnings: string[] } {
  const isPacked = countNonzero(values.subarray(tree.offsets[1])) > MOST_RECOURSE_ROWS;
  const isDropped = new Set(dropped);
  const recourse: Row[] = [];
  const totals: number[] = [];
  const nodes = statement.nodes.map(({ parent, scenario }, node) => {
    const entries = entriesAt(tree, values, node).filter(({ value }) => value !== 0);
    const costOf = costsAt(statement, node);
    const cost = entries.reduce((sum, entry) => sum + costOf(entry), 0);
    totals.push(cost + (totals[parent] ?? statement.constant));
    const row: Record<string, Cell> = {
      node: node + 1,
      parent: parent < 0 ? null : parent + 1,
      stage: tree.depths[node] + 1,
      scenario: scenario || null,
      probability: withoutNoise(tree.probabilities[node]),
      cost: withoutNoise(cost),
      total: withoutNoise(totals[node]),
      dropped: isDropped.has(node) ? 'yes' : null,
      values: isPacked && node > 0 ? packed(entries) : null,
    };
    for (const { variable, value } of isPacked || node === 0 ? [] : entries) {
      recourse.push({ node: node + 1, variable: variableNames[variable], value });
    }
    return row;
  });
  const costNow = costsAt(statement, 0);
  const decisions = entriesAt(tree, values, 0).map((entry) => ({
    variable: variableNames[entry.variable],
    value: entry.value,
    cost: withoutNoise(costNow(entry)),
  }));
  return { tables: { decisions, nodes, recourse }, warnings: isPacked ? [PACKED] : [] };
}

function countNonzero(values: Float64Array): number {
  let count = 0;
  for (let at = 0; at < values.length; at++) if (values[at] !== 0) count++;
  return count;
}

function entriesAt(tree: Tree, values: Float64Array, node: number): Entry[] {
  const own = valuesAt(tree, values, node);
  return stageOf(tree, node).variables.map((variable, column) => ({
    variable,
    value: own[column],
  }));
}

function costsAt({ variables, nodes }: Statement, node: number): (entry: Entry) => number {
  const changed = new Map<number, number>();
  for (const change of nodes[node].changes) {
    if (change.kind === 'cost') changed.set(change.variable, change.value);
  }
  return ({ variable, value }) => value * (changed.get(variable) ?? variables[variable].cost);
}

function packed(entries: readonly Entry[]): string | null {
  return entries.map(({ variable, value }) => `${variable + 1}:${value}`).join(' ') || null;
}
