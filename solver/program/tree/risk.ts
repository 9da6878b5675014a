/**
 * CVaR as a linear program (Rockafellar and Uryasev): the least of t + E[(cost − t)⁺] / (1 − level).
 * The threshold t is one more decision of the first stage, and each leaf pays for its own excess.
 */
import type { Attitude, Change, StatedNode, Statement } from '../statement.ts';

/**
 * The threshold and the excess follow the stated variables. `scales` is what each node's costs are
 * multiplied by, which the excess must not be.
 */
export function withRisk(
  { variables, constraints, constant, nodes }: Statement,
  { riskWeight, riskLevel }: Attitude,
  { scales, depths }: { scales: Float64Array; depths: Int32Array },
): Statement {
  const stage = depths[depths.length - 1];
  const [threshold, excess] = [variables.length, variables.length + 1];
  const excessCost = riskWeight / (1 - riskLevel);
  const costs = variables.map(({ cost }) => cost);
  const isRandom = new Set(nodes.flatMap(costChanges).map(({ variable }) => variable));
  const costly = [...costs.keys()].filter((at) => costs[at] !== 0 || isRandom.has(at));

  function leafChanges(leaf: number): Change[] {
    const own = [...costs];
    const scaleOfStage: number[] = [];
    for (let node = leaf; node >= 0; node = nodes[node].parent) {
      scaleOfStage[depths[node]] = scales[node];
      for (const { variable, value } of costChanges(nodes[node])) own[variable] = value;
    }
    const coefficients = costly.flatMap((variable, term): Change[] => {
      const value = -own[variable] * scaleOfStage[variables[variable].stage];
      if (value === -costs[variable]) return [];
      return [{ kind: 'coefficient', constraint: constraints.length, term, value }];
    });
    return [...coefficients, { kind: 'cost', variable: excess, value: excessCost / scales[leaf] }];
  }

  const discounted = (change: Change): Change =>
    change.kind === 'cost' ? { ...change, value: (1 - riskWeight) * change.value } : change;
  const terms = [
    ...costly.map((variable) => ({ variable, value: -costs[variable] })),
    ...[threshold, excess].map((variable) => ({ variable, value: 1 })),
  ];
  return {
    constant,
    variables: [
      ...variables.map((variable) => ({ ...variable, cost: (1 - riskWeight) * variable.cost })),
      { stage: 0, cost: riskWeight, lower: -Infinity, upper: Infinity, integer: false },
      { stage, cost: excessCost, lower: 0, upper: Infinity, integer: false },
    ],
    constraints: [...constraints, { stage, lower: 0, upper: Infinity, terms }],
    nodes: nodes.map((node, at) => ({
      ...node,
      changes: [...node.changes.map(discounted), ...(depths[at] === stage ? leafChanges(at) : [])],
    })),
  };
}

function costChanges({ changes }: StatedNode): { variable: number; value: number }[] {
  return changes.flatMap((change) => (change.kind === 'cost' ? change : []));
}
