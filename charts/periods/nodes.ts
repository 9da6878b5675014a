/** A plan's tree, read from its tables. */
import type { NumberFormat } from '../../solver/core/format.ts';
import { numberAt, textAt } from '../../solver/core/table.ts';
import type { Row, Tables } from '../../solver/core/table.ts';
import type { RowSelection } from '../selection.ts';

export interface PlanNode {
  readonly name: string;
  readonly parent: PlanNode | undefined;
  readonly children: PlanNode[];
  readonly period: string;
  readonly depth: number;
  readonly probability: number;
  readonly demand: number;
  readonly capacity: number;
  readonly spot: number;
  readonly shortage: number;
  readonly total: number;
  readonly signings: readonly Row[];
}

/** The root comes first, and a parent before its children. */
export function nodesOf({ nodes, now, later }: Tables): PlanNode[] {
  const signings = Map.groupBy(later, (row) => textAt(row, 'node'));
  const byName = new Map<string, PlanNode>();
  for (const row of nodes) {
    const [name, parent] = [textAt(row, 'node'), byName.get(textAt(row, 'parent'))];
    const node = {
      name,
      parent,
      children: [],
      period: textAt(row, 'period'),
      depth: parent ? parent.depth + 1 : 0,
      probability: numberAt(row, 'probability'),
      demand: numberAt(row, 'demand'),
      capacity: numberAt(row, 'capacity'),
      spot: numberAt(row, 'spot'),
      shortage: numberAt(row, 'shortage'),
      total: numberAt(row, 'total'),
      signings: parent ? (signings.get(name) ?? []) : now.filter(({ count }) => count !== 0),
    };
    parent?.children.push(node);
    byName.set(name, node);
  }
  return [...byName.values()];
}

/** A bare number would not read as a period. */
export function nameOfPeriod(period: string): string {
  return /^\d{1,3}\b/.test(period) ? `period ${period}` : period;
}

export function historyOf(node: PlanNode): PlanNode[] {
  return node.parent ? [...historyOf(node.parent), node] : [node];
}

export function signingsIn({ signings }: PlanNode): string {
  return signings.map(({ count, contract }) => `${count} × ${contract}`).join(', ');
}

export function roughAmount(format: NumberFormat, unit?: string): (amount: number) => string {
  return (amount) =>
    format.number(amount >= 100 ? Math.round(amount) : Number(amount.toPrecision(3)), unit);
}

/** What is the case at a node, and what to do there. */
export function factsOf(node: PlanNode, format: NumberFormat, unit?: string): [string, string][] {
  const amount = roughAmount(format, unit);
  return [
    ['Chance', format.percent(node.probability)],
    ['Demand', amount(node.demand)],
    ['Capacity', amount(node.capacity)],
    ['Spot', amount(node.spot)],
    ['Short', amount(node.shortage)],
    ['Sign', signingsIn(node) || 'nothing'],
  ];
}

export function rowsOfNodes(nodes: readonly { name: string }[], label: string): RowSelection {
  const names = new Set<unknown>(nodes.map(({ name }) => name));
  return { table: 'nodes', alsoIn: ['later'], label, includes: (row) => names.has(row.node) };
}

export function rowsOfPeriod(period: string): RowSelection {
  return {
    table: 'nodes',
    alsoIn: ['later', 'outlook'],
    label: period,
    includes: (row) => row.period === period,
  };
}
