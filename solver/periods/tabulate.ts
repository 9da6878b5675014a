import { largestOf, sumOf } from '../core/arithmetic.ts';
import { tidied } from '../core/format.ts';
import { numberAt } from '../core/table.ts';
import type { Row, Tables } from '../core/table.ts';
import { stageOf, valuesAt } from '../program/tree/tree.ts';
import type { Policy } from '../program/tree/tree.ts';
import type { Contract, PeriodsProblem, Terms } from './problem.ts';
import { commitment, discount } from './signing.ts';

interface Action {
  /** By contract. */
  readonly counts: readonly number[];
  readonly spot: number;
  readonly shortage: number;
}

/** As a share of demand: what a simplex leaves in place of a zero. */
const NOISE = 1e-11;

export function tabulate(problem: PeriodsProblem, policy: Policy): Tables {
  const { contracts, periods } = problem;
  const actions = problem.nodes.map((_, node) => actionAt(problem, policy, node));
  const signings = problem.nodes.map(({ period }, node) =>
    contracts.map((contract, at) =>
      signingRow(problem, contract, period, actions[node].counts[at]),
    ),
  );
  const later = [...problem.nodes.entries()]
    .slice(1)
    .sort(([, a], [, b]) => a.period - b.period)
    .flatMap(([node, { name, period, probability }]) =>
      signings[node]
        .filter(({ count }) => count !== 0)
        .map((row) => ({
          node: name,
          period: periods[period],
          probability: tidied(probability),
          ...row,
        })),
    );
  const nodes = nodeRows(problem, actions, signings);
  return { now: signings[0], later, outlook: outlookRows(problem, nodes), nodes };
}

function actionAt(
  { nodes, variables, brief }: PeriodsProblem,
  policy: Policy,
  node: number,
): Action {
  const own = valuesAt(brief.tree, policy.values, node);
  const columns = stageOf(brief.tree, node).variables;
  const valueOf = (variable: number): number => own[columns.indexOf(variable)];
  const amountOf = (variable: number): number =>
    valueOf(variable) > NOISE * nodes[node].demand ? tidied(valueOf(variable)) : 0;
  const { signed, spot, shortage } = variables[nodes[node].period];
  return {
    counts: signed.map((variable) => (variable < 0 ? 0 : Math.round(valueOf(variable)) + 0)),
    spot: amountOf(spot),
    shortage: amountOf(shortage),
  };
}

function signingRow(terms: Terms, contract: Contract, signed: number, count: number): Row {
  const last = terms.periods.length - 1;
  const nameOf = (period: number): string =>
    period > last ? `${terms.periods[last]} + ${period - last}` : terms.periods[period];
  const start = signed + contract.leadTime;
  return {
    contract: contract.name,
    count,
    capacity: tidied(count * contract.capacity),
    from: count > 0 ? nameOf(start) : null,
    until: count > 0 ? nameOf(start + contract.duration - 1) : null,
    cost: count > 0 ? tidied(count * commitment(terms, contract, signed)) : 0,
  };
}

function nodeRows(terms: Terms, actions: readonly Action[], signings: readonly Row[][]): Row[] {
  /** For each node, the capacity in every period that is held, or signed there or before. */
  const secured: number[][] = [];
  const totals: number[] = [];
  return terms.nodes.map((node, at) => {
    const { parent, period, spotPrice } = node;
    const { counts, spot, shortage } = actions[at];
    secured[at] = (secured[parent] ?? terms.held).map(
      (before, served) =>
        before +
        sumOf(terms.contracts, ({ leadTime, duration, capacity }, contract) => {
          const age = served - period - leadTime;
          return age >= 0 && age < duration ? counts[contract] * capacity : 0;
        }),
    );
    const unsigned = spot * (spotPrice ?? 0) + shortage * (terms.shortageCost ?? 0);
    const cost =
      sumOf(signings[at], (row) => numberAt(row, 'cost')) + unsigned * discount(terms, period);
    totals[at] = cost + (totals[parent] ?? 0);
    return {
      node: node.name,
      parent: terms.nodes[parent]?.name ?? null,
      period: terms.periods[period],
      probability: tidied(node.probability),
      demand: node.demand,
      capacity: tidied(secured[at][period]),
      spot,
      spot_price: spotPrice,
      shortage,
      cost: tidied(cost),
      total: tidied(totals[at]),
      paths: node.paths ?? null,
    };
  });
}

function outlookRows({ periods, nodes, held, startsEarly }: Terms, rows: readonly Row[]): Row[] {
  const byPeriod = Map.groupBy(rows, (_, at) => nodes[at].period);
  const outlook = Array.from(byPeriod, ([period, own]) => {
    const mean = (term: (row: Row) => number): number =>
      Number(sumOf(own, (row) => numberAt(row, 'probability') * term(row)).toPrecision(10));
    const demands = own.map((row) => numberAt(row, 'demand'));
    return {
      period: periods[period],
      demand: mean((row) => numberAt(row, 'demand')),
      low: Math.min(...demands),
      high: largestOf(demands, Number),
      held: held[period],
      contracted: mean((row) => numberAt(row, 'capacity') - held[period]),
      spot: mean((row) => numberAt(row, 'spot')),
      shortage: mean((row) => numberAt(row, 'shortage')),
      idle: mean((row) => Math.max(0, numberAt(row, 'capacity') - numberAt(row, 'demand'))),
    };
  });
  return outlook.slice(Number(startsEarly));
}
