/**
 * The question as a stochastic program. Each period has a whole number for each contract, an amount
 * of spot and a shortage, which together must cover what the capacity already held leaves open.
 */
import { withoutNoise } from '../core/format.ts';
import type { Change, StatedConstraint, StatedVariable, Statement } from '../program/statement.ts';
import type { PeriodsProblem, PeriodVariables, Terms, TreeNode } from './problem.ts';
import { canSign, commitment, discount, signedFor } from './signing.ts';

/** A row that covers a period's need. Its first terms are contracts, with these capacities. */
interface Cover {
  readonly constraint: number;
  readonly capacities: readonly number[];
  /** The capacity by which it is rounded, or null for the rule itself. */
  readonly divisor: number | null;
}

/** Closer to a whole number than this, a rounding gains nothing and could be noise. */
const LEAST_FRACTION = 1e-4;
const MOST_ROUNDINGS = 4;

/** Without `roundings` it has the same plans, and a weaker relaxation. */
export function statePeriods(
  terms: Terms,
  { roundings = true } = {},
): { statement: Statement; variables: PeriodVariables[] } {
  const stated: StatedVariable[] = [];
  const add = (stage: number, cost: number, integer: boolean): number =>
    stated.push({ stage, cost, integer, lower: 0, upper: 0 }) - 1;
  const variables = terms.periods.map((_, period) => ({
    signed: terms.contracts.map((contract) =>
      canSign(terms, contract, period)
        ? add(period, commitment(terms, contract, period), true)
        : -1,
    ),
    spot: add(period, 0, false),
    shortage: add(period, (terms.shortageCost ?? 0) * discount(terms, period), false),
  }));

  const constraints = limitsOnRunning(terms, variables);
  const covers = variables.map(({ spot, shortage }, stage): Cover[] => {
    const running = terms.contracts.flatMap((contract, at) =>
      signedFor(terms, contract, stage).map((signed) => ({
        variable: variables[signed].signed[at],
        value: contract.capacity,
      })),
    );
    const row = [...running, ...[spot, shortage].map((variable) => ({ variable, value: 1 }))];
    const capacities = running.map(({ value }) => value);
    const sizes = [...new Set(capacities)].sort((a, b) => b - a);
    return [null, ...sizes.slice(0, roundings ? MOST_ROUNDINGS : 0)].map((divisor) => ({
      constraint: constraints.push({ stage, lower: 0, upper: Infinity, terms: row }) - 1,
      capacities,
      divisor,
    }));
  });

  const peaks = peakNeeds(terms);
  const nodes = terms.nodes.map((node, at) => ({
    parent: node.parent,
    weight: at === 0 ? 1 : node.probability,
    changes: [
      ...ownNumbers(terms, node, variables[node.period], peaks[at]),
      ...covers[node.period].flatMap((cover) => coverOf(cover, needAt(terms, node))),
    ],
  }));
  return { statement: { variables: stated, constraints, constant: 0, nodes }, variables };
}

/** In the order in which they are stated. */
export function variableNames({ contracts, variables }: PeriodsProblem): string[] {
  return variables.flatMap(({ signed }, period) => {
    const offered = contracts.filter((_, at) => signed[at] >= 0).map(({ name }) => `sign_${name}`);
    return [...offered, 'spot', 'shortage'].map((name) => `${name}_${period}`);
  });
}

export function needAt({ held }: Terms, { demand, period }: TreeNode): number {
  return Math.max(0, withoutNoise(demand - held[period]));
}

/** The most run at once just as some start, so the limit is kept in the period of their signing. */
function limitsOnRunning(terms: Terms, variables: readonly PeriodVariables[]): StatedConstraint[] {
  return terms.contracts.flatMap((contract, at) =>
    variables.flatMap(({ signed }, stage) => {
      if (signed[at] < 0 || contract.maxRunning === Infinity) return [];
      const together = signedFor(terms, contract, stage + contract.leadTime).map((period) => ({
        variable: variables[period].signed[at],
        value: 1,
      }));
      if (together.length < 2) return [];
      return { stage, lower: -Infinity, upper: contract.maxRunning, terms: together };
    }),
  );
}

/** For each node, the highest need in its own period and in each later one, among its descendants. */
function peakNeeds(terms: Terms): number[][] {
  const { nodes } = terms;
  const peaks = nodes.map((node) => [needAt(terms, node)]);
  for (let node = nodes.length - 1; node > 0; node--) {
    const above = peaks[nodes[node].parent];
    peaks[node].forEach(
      (need, ahead) => (above[ahead + 1] = Math.max(above[ahead + 1] ?? 0, need)),
    );
  }
  return peaks;
}

/** No cost is negative, so nothing is gained by signing more than would cover every peak alone. */
function ownNumbers(
  terms: Terms,
  node: TreeNode,
  { signed, spot, shortage }: PeriodVariables,
  peaks: readonly number[],
): Change[] {
  const need = needAt(terms, node);
  const limits = terms.contracts.flatMap((contract, at): Change[] => {
    if (signed[at] < 0) return [];
    const { leadTime, duration, capacity, maxSigned, maxRunning } = contract;
    const enough = Math.ceil(Math.max(...peaks.slice(leadTime, leadTime + duration)) / capacity);
    return [
      { kind: 'upper', variable: signed[at], value: Math.min(enough, maxSigned, maxRunning) },
    ];
  });
  return [
    ...limits,
    { kind: 'cost', variable: spot, value: (node.spotPrice ?? 0) * discount(terms, node.period) },
    { kind: 'upper', variable: spot, value: Math.min(need, node.spotLimit) },
    { kind: 'upper', variable: shortage, value: terms.shortageCost === null ? 0 : need },
  ];
}

/**
 * The mixed-integer rounding of Σ a·x + s ≥ need by a divisor d. With f the fraction of need / d,
 * it is Σ d·(f·⌊a/d⌋ + min(f, fraction of a/d))·x + s ≥ d·f·⌈need/d⌉.
 */
function coverOf({ constraint, capacities, divisor }: Cover, need: number): Change[] {
  if (divisor === null) return [{ kind: 'rowLower', constraint, value: need }];
  const fraction = (need / divisor) % 1;
  if (fraction < LEAST_FRACTION || fraction > 1 - LEAST_FRACTION) return [];
  const coefficients = capacities.map((capacity, term): Change => {
    const times = capacity / divisor;
    const value = divisor * (fraction * Math.floor(times) + Math.min(fraction, times % 1));
    return { kind: 'coefficient', constraint, term, value };
  });
  const least = divisor * fraction * Math.ceil(need / divisor);
  return [...coefficients, { kind: 'rowLower', constraint, value: least }];
}
