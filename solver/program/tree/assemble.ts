import { indexesOf, largestOf } from '../../core/arithmetic.ts';
import { NEUTRAL } from '../statement.ts';
import type { Attitude, Change, StatedNode, Statement } from '../statement.ts';
import { withRisk } from './risk.ts';
import type { Stage, Tree } from './tree.ts';

/** Where each stated variable and constraint stands within its stage. */
interface Places {
  readonly columns: readonly number[];
  readonly rows: readonly number[];
}

type Shape = Pick<Tree, 'parents' | 'depths' | 'ends' | 'probabilities' | 'scales'>;

export function assemble(stated: Statement, attitude: Attitude = NEUTRAL): Tree {
  const shape = shapeOf(stated.nodes);
  const statement = attitude.riskWeight > 0 ? withRisk(stated, attitude, shape) : stated;
  const places = { columns: placesOf(statement.variables), rows: placesOf(statement.constraints) };
  const stages = Array.from({ length: 1 + largestOf(shape.depths, Number) }, (_, depth) =>
    stageAt(depth, statement, places, stated.variables.length),
  );
  const { nodes, constant } = statement;
  const changeStarts = runningTotals(nodes.map(({ changes }) => changes.length));
  const slots = new Int32Array(changeStarts[nodes.length]);
  const changes = new Float64Array(slots.length);
  nodes.forEach((node, at) => {
    node.changes.forEach((change, offset) => {
      slots[changeStarts[at] + offset] = slotOf(change, stages[shape.depths[at]], places);
      changes[changeStarts[at] + offset] = change.value;
    });
  });
  const offsets = runningTotals(Array.from(shape.depths, (depth) => stages[depth].width));
  return { ...shape, stages, attitude, constant, offsets, changeStarts, slots, changes };
}

function shapeOf(nodes: readonly StatedNode[]): Shape {
  const parents = Int32Array.from(nodes, ({ parent }) => parent);
  const depths = new Int32Array(nodes.length);
  for (let node = 1; node < nodes.length; node++) depths[node] = depths[parents[node]] + 1;
  const ends = Int32Array.from(nodes, (_, node) => node + 1);
  const masses = new Float64Array(nodes.length);
  for (let node = nodes.length - 1; node >= 0; node--) {
    if (ends[node] === node + 1) masses[node] = nodes[node].weight;
    if (node === 0) break;
    masses[parents[node]] += masses[node];
    ends[parents[node]] = Math.max(ends[parents[node]], ends[node]);
  }
  const probabilities = masses.map((mass) => mass / masses[0]);
  const scales = probabilities.map((probability, node) => {
    const scale = nodes[node].weight / probability;
    // Rounding noise would hide that a program's costs are whole numbers.
    return Math.abs(scale - 1) < 1e-11 ? 1 : scale;
  });
  return { parents, depths, ends, probabilities, scales };
}

function placesOf(lines: readonly { stage: number }[]): number[] {
  const counts = new Map<number, number>();
  return lines.map(({ stage }) => {
    const place = counts.get(stage) ?? 0;
    counts.set(stage, place + 1);
    return place;
  });
}

function stageAt(depth: number, statement: Statement, places: Places, statedCount: number): Stage {
  const own = indexesOf(statement.variables).filter(
    (at) => statement.variables[at].stage === depth,
  );
  const variables = own.map((at) => statement.variables[at]);
  const constraints = statement.constraints.filter(({ stage }) => stage === depth);
  const terms = constraints.flatMap((constraint) => constraint.terms);
  return {
    width: variables.length,
    height: constraints.length,
    integer: Uint8Array.from(variables, ({ integer }) => Number(integer)),
    numbers: new Float64Array([
      ...variables.map(({ cost }) => cost),
      ...variables.map(({ lower }) => lower),
      ...variables.map(({ upper }) => upper),
      ...constraints.map(({ lower }) => lower),
      ...constraints.map(({ upper }) => upper),
      ...terms.map(({ value }) => value),
    ]),
    starts: runningTotals(constraints.map((constraint) => constraint.terms.length)),
    termStages: Int32Array.from(terms, ({ variable }) => statement.variables[variable].stage),
    termColumns: Int32Array.from(terms, ({ variable }) => places.columns[variable]),
    variables: own.filter((at) => at < statedCount),
  };
}

function slotOf(change: Change, { width, height, starts }: Stage, places: Places): number {
  switch (change.kind) {
    case 'cost':
      return places.columns[change.variable];
    case 'lower':
      return width + places.columns[change.variable];
    case 'upper':
      return 2 * width + places.columns[change.variable];
    case 'rowLower':
      return 3 * width + places.rows[change.constraint];
    case 'rowUpper':
      return 3 * width + height + places.rows[change.constraint];
    case 'coefficient':
      return 3 * width + 2 * height + starts[places.rows[change.constraint]] + change.term;
  }
}

function runningTotals(counts: readonly number[]): Int32Array {
  const totals = new Int32Array(counts.length + 1);
  counts.forEach((count, at) => (totals[at + 1] = totals[at] + count));
  return totals;
}
