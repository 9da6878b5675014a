/** Checks a plan's rows against the program as it was stated. */
import { sumOf } from '../../core/arithmetic.ts';
import { tidied } from '../../core/format.ts';
import type { Verdict } from '../../core/model.ts';
import type { Estimate } from '../../core/result.ts';
import { meanWithMargin } from '../../core/statistics.ts';
import { numberAt, textAt } from '../../core/table.ts';
import type { Row, Tables } from '../../core/table.ts';
import type { StochasticProgram } from '../prepare.ts';
import type { StatedNode } from '../statement.ts';
import { measureRisk } from './risk.ts';
import type { ScenarioCost } from './risk.ts';
import { Walk } from './walk.ts';
import type { Values } from './walk.ts';

/** Probabilities are sums of rounded numbers. */
const LEVEL_SLACK = 2e-9;

export function checkProgram(program: StochasticProgram, tables: Tables): Verdict {
  const { statement, attitude } = program;
  const { nodes } = statement;
  const walk = new Walk(program);
  const valuesAt = valuesIn(program, tables);
  const masses = massesOf(nodes);
  const stages: number[] = [];
  const totals: number[] = [];
  const scenarios: ScenarioCost[] = [];
  let covered = 0;
  nodes.forEach(({ parent, weight }, node) => {
    const isLeaf = nodes[node + 1]?.parent !== node;
    const isDropped = isLeaf && attitude.serviceLevel < 1 && tables.nodes[node]?.dropped === 'yes';
    stages.push(parent < 0 ? 0 : stages[parent] + 1);
    const cost = isDropped ? 0 : walk.visit(node, stages[node], valuesAt(node));
    // So that the mean over the scenarios counts each node with its weight as written.
    const counted = (cost * weight * masses[0]) / masses[node];
    totals.push(counted + (totals[parent] ?? statement.constant));
    if (isLeaf) scenarios.push({ cost: totals[node], weight });
    if (isLeaf && !isDropped) covered += weight / masses[0];
  });
  if (covered < attitude.serviceLevel - LEVEL_SLACK) {
    walk.complain(0, `the scenarios that are covered have a probability of only ${covered}`);
  }

  const { expected, tail, objective } = measureRisk(scenarios, attitude);
  const estimate = intervalOf(program, scenarios, objective);
  const figures = {
    stages: stages[nodes.length - 1] + 1,
    scenarios: scenarios.length,
    firstStageCost: tidied(totals[0]),
    recourseCost: tidied(expected - totals[0]),
    tailCost: tidied(tail),
    ...(attitude.serviceLevel < 1 && { serviceLevel: tidied(covered) }),
    ...(estimate && { estimateLow: estimate.low, estimateHigh: estimate.high }),
  };
  return {
    violations: walk.violations,
    objective: tidied(objective),
    estimate,
    complete: true,
    figures,
  };
}

/** For each node, the weight of the leaves under it. */
function massesOf(nodes: readonly StatedNode[]): number[] {
  const masses = nodes.map(() => 0);
  for (let node = nodes.length - 1; node >= 0; node--) {
    masses[node] ||= nodes[node].weight;
    if (node > 0) masses[nodes[node].parent] += masses[node];
  }
  return masses;
}

function valuesIn({ variableNames }: StochasticProgram, tables: Tables): (node: number) => Values {
  const variableAt = new Map(variableNames.map((name, at) => [name, at]));
  const byNode = Map.groupBy(tables.recourse ?? [], (row) => numberAt(row, 'node') - 1);
  const entryOf = (row: Row): [number, number] => [
    variableAt.get(textAt(row, 'variable')) ?? -1,
    numberAt(row, 'value'),
  ];
  return (node) => {
    const packed = tables.nodes[node]?.values;
    if (node > 0 && typeof packed === 'string') return packed.split(' ').map(unpacked);
    return (node === 0 ? tables.decisions : (byNode.get(node) ?? [])).map(entryOf);
  };
}

function unpacked(entry: string): [number, number] {
  const colon = entry.indexOf(':');
  return [Number(entry.slice(0, colon)) - 1, Number(entry.slice(colon + 1))];
}

/** The scenarios of one batch are not independent, but the batches are. */
function intervalOf(
  { batches, attitude }: StochasticProgram,
  scenarios: readonly ScenarioCost[],
  objective: number,
): Estimate | undefined {
  if (batches === null) return undefined;
  const size = scenarios.length / batches;
  const sample = Array.from({ length: batches }, (_, batch) => {
    const own = scenarios.slice(batch * size, (batch + 1) * size);
    return {
      value: measureRisk(own, attitude).objective,
      weight: sumOf(own, ({ weight }) => weight),
    };
  });
  const { margin } = meanWithMargin(sample);
  return { low: tidied(objective - margin), high: tidied(objective + margin) };
}
