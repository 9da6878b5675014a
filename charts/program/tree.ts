/** A plan's scenario tree, read from its table of nodes. */
import type { NumberFormat } from '../../solver/core/format.ts';
import { numberAt, textAt } from '../../solver/core/table.ts';
import type { Row, Tables } from '../../solver/core/table.ts';

export interface TreeNode {
  readonly number: number;
  readonly parent?: TreeNode;
  readonly children: TreeNode[];
  readonly stage: number;
  /** The first scenario through it, if scenarios have names. */
  readonly scenario: string;
  readonly probability: number;
  readonly cost: number;
  /** Of the whole way here. */
  readonly total: number;
  readonly isDropped: boolean;
  /** How many scenarios pass through it, and what they cost in the end, on average. */
  scenarios: number;
  outlook: number;
}

export interface Assignment {
  readonly variable: string;
  readonly value: number;
}

/** In the table's order, which has the root first and each node after its parent. */
export function nodesOf(tables: Tables): TreeNode[] {
  const nodes: TreeNode[] = [];
  for (const row of tables.nodes) {
    const node = nodeOf(row, nodes[numberAt(row, 'parent', 0) - 1]);
    node.parent?.children.push(node);
    nodes.push(node);
  }
  for (const node of nodes.toReversed()) lookAhead(node);
  return nodes;
}

function nodeOf(row: Row, parent: TreeNode | undefined): TreeNode {
  return {
    number: numberAt(row, 'node'),
    parent,
    children: [],
    stage: numberAt(row, 'stage'),
    scenario: textAt(row, 'scenario'),
    probability: numberAt(row, 'probability'),
    cost: numberAt(row, 'cost'),
    total: numberAt(row, 'total'),
    isDropped: row.dropped === 'yes',
    scenarios: 1,
    outlook: numberAt(row, 'total'),
  };
}

function lookAhead(node: TreeNode): void {
  if (isLeaf(node)) return;
  let [scenarios, mass, cost] = [0, 0, 0];
  for (const child of node.children) {
    scenarios += child.scenarios;
    mass += child.probability;
    cost += child.probability * child.outlook;
  }
  node.scenarios = scenarios;
  if (mass > 0) node.outlook = cost / mass;
}

export function isLeaf({ children }: TreeNode): boolean {
  return children.length === 0;
}

export function dearestFirst({ children }: TreeNode): TreeNode[] {
  return children.toSorted((a, b) => b.outlook - a.outlook);
}

/** From the root to the node. */
export function pathTo(node: TreeNode): TreeNode[] {
  const path = [];
  for (let step: TreeNode | undefined = node; step; step = step.parent) path.push(step);
  return path.reverse();
}

export function nameOf(node: TreeNode, format: NumberFormat): string {
  if (!node.parent) return 'Now';
  if (!node.scenario) return `Node ${format.number(node.number)}`;
  if (node.scenarios === 1) return node.scenario;
  return `${node.scenario} and ${format.number(node.scenarios - 1)} more`;
}

/** What is not zero at a node. `variables` is the input's table, by which packed values are numbered. */
export function assignmentsAt(
  { number, parent }: TreeNode,
  tables: Tables,
  variables: readonly Row[],
): Assignment[] {
  const packed = textAt(tables.nodes[number - 1], 'values');
  if (packed) return packed.split(' ').map((entry) => unpack(entry, variables));
  const rows = parent
    ? (tables.recourse ?? []).filter(({ node }) => node === number)
    : tables.decisions;
  return rows
    .map((row) => ({ variable: textAt(row, 'variable'), value: numberAt(row, 'value') }))
    .filter(({ value }) => value !== 0);
}

function unpack(entry: string, variables: readonly Row[]): Assignment {
  const [place, value] = entry.split(':').map(Number);
  const row = variables.at(place - 1);
  return { variable: row ? textAt(row, 'variable') : `Variable ${place}`, value };
}
