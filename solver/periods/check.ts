/** Checks a plan from its rows and the rules alone. It shares no code with the statement or the search. */
import { sumOf } from '../core/arithmetic.ts';
import { tidied } from '../core/format.ts';
import type { Verdict } from '../core/model.ts';
import type { Figures } from '../core/result.ts';
import { numberAt, textAt } from '../core/table.ts';
import type { Row, Tables } from '../core/table.ts';
import { measureRisk } from '../program/check/risk.ts';
import type { Contract, Terms, TreeNode } from './problem.ts';

const TOLERANCE = 2e-6;

interface Signed {
  readonly contract: Contract;
  readonly count: number;
  readonly period: number;
}

/** What happens at one node. Costs are at their value now. */
interface Account {
  readonly node: TreeNode;
  /** There and before. */
  readonly signed: readonly Signed[];
  readonly capacity: number;
  readonly shortage: number;
  readonly contractCost: number;
  readonly unchargedCost: number;
  readonly spotCost: number;
  readonly shortageCost: number;
  readonly total: number;
}

type Complain = (fault: string) => void;

export function checkPeriods(terms: Terms, tables: Tables): Verdict {
  const violations: string[] = [];
  const rows = new Map(tables.nodes.map((row) => [textAt(row, 'node'), row]));
  const later = Map.groupBy(tables.later, (row) => textAt(row, 'node'));
  if (tables.nodes.length !== terms.nodes.length)
    violations.push('The nodes are not those of the tree.');

  const accounts: Account[] = [];
  for (const node of terms.nodes) {
    const complain: Complain = (fault) => violations.push(`Node "${node.name}": ${fault}.`);
    const signings = node.parent < 0 ? tables.now : (later.get(node.name) ?? []);
    if (node.parent >= 0) later.delete(node.name);
    const own = readSignings(terms, node, signings, complain);
    const row = rows.get(node.name) ?? {};
    accounts.push(accountFor(terms, { node, row, own, before: accounts[node.parent] }, complain));
  }
  for (const name of later.keys())
    violations.push(`"${name}" is no later node, but signs something.`);

  const leaves = accounts.filter(({ node }) => node.period === terms.periods.length - 1);
  const scenarios = leaves.map(({ node, total }) => ({ cost: total, weight: node.probability }));
  const { expected, tail, objective } = measureRisk(scenarios, terms.attitude);
  const figures = {
    expectedCost: tidied(expected),
    ...(leaves.length > 1 && { tailCost: tidied(tail) }),
    ...figuresOf(terms, accounts),
    scenarios: leaves.length,
  };
  return { violations, objective: tidied(objective), complete: true, figures };
}

function isNear(stated: number, worked: number): boolean {
  return Math.abs(stated - worked) <= TOLERANCE * Math.max(1, Math.abs(worked));
}

function readSignings(
  terms: Terms,
  { period }: TreeNode,
  rows: readonly Row[],
  complain: Complain,
): Signed[] {
  if (new Set(rows.map((row) => row.contract)).size < rows.length)
    complain('a contract is listed twice');
  return rows.flatMap((row) => {
    const contract = terms.contracts.find(({ name }) => name === row.contract);
    const count = numberAt(row, 'count');
    if (!contract || !Number.isInteger(count) || count < 0) {
      complain(`${row.count} of "${row.contract}" cannot be signed`);
      return [];
    }
    const signed = { contract, count, period };
    if (count > contract.maxSigned) complain(`too many of "${contract.name}" are signed`);
    if (count > 0 && contract.nowOnly && period > 0)
      complain(`"${contract.name}" is no longer on offer`);
    if (!isNear(numberAt(row, 'cost'), paymentsFor(terms, signed).charged)) {
      complain(`the cost of "${contract.name}" is misstated`);
    }
    return count > 0 ? signed : [];
  });
}

function valueNow({ discountRate }: Terms, amount: number, period: number): number {
  return amount / Math.pow(1 + discountRate, period);
}

function paymentsFor(
  terms: Terms,
  { contract, count, period }: Signed,
): Record<'charged' | 'uncharged', number> {
  let [within, beyond] = [valueNow(terms, count * contract.fee, period), 0];
  for (let age = 0; age < contract.duration; age++) {
    const due = period + contract.leadTime + age;
    const payment = valueNow(terms, count * contract.cost, due);
    if (due < terms.periods.length) within += payment;
    else beyond += payment;
  }
  return {
    charged: within + terms.pastHorizon * beyond,
    uncharged: (1 - terms.pastHorizon) * beyond,
  };
}

function runningIn(period: number, signed: readonly Signed[]): Signed[] {
  return signed.filter(({ contract, period: then }) => {
    const start = then + contract.leadTime;
    return start <= period && period < start + contract.duration;
  });
}

function accountFor(
  terms: Terms,
  { node, row, own, before }: { node: TreeNode; row: Row; own: Signed[]; before?: Account },
  complain: Complain,
): Account {
  const { period, demand } = node;
  const signed = [...(before?.signed ?? []), ...own];
  const running = runningIn(period, signed);
  for (const [contract, alike] of Map.groupBy(running, (one) => one.contract)) {
    if (sumOf(alike, ({ count }) => count) > contract.maxRunning)
      complain(`too many of "${contract.name}" run`);
  }
  const capacity =
    terms.held[period] + sumOf(running, ({ contract, count }) => count * contract.capacity);
  const [spot, shortage] = [numberAt(row, 'spot'), numberAt(row, 'shortage')];
  const slack = TOLERANCE * Math.max(1, demand);
  if (!(spot >= 0 && spot <= node.spotLimit + slack))
    complain(`the spot market does not have ${spot}`);
  if (!(shortage >= 0) || (terms.shortageCost === null && shortage > slack)) {
    complain(`a shortage of ${shortage} is not allowed`);
  }
  if (!(capacity + spot + shortage >= demand - slack)) complain('its demand is not covered');

  const payments = own.map((one) => paymentsFor(terms, one));
  const contractCost = sumOf(payments, ({ charged }) => charged);
  const spotCost = valueNow(terms, spot * (node.spotPrice ?? 0), period);
  const shortageCost = valueNow(terms, shortage * (terms.shortageCost ?? 0), period);
  const cost = contractCost + spotCost + shortageCost;
  const total = cost + (before?.total ?? 0);
  const shown = { probability: node.probability, demand, capacity, cost, total };
  for (const [column, worked] of Object.entries(shown)) {
    if (!isNear(numberAt(row, column), worked))
      complain(`its ${column} is ${worked}, not ${row[column]}`);
  }
  const unchargedCost = sumOf(payments, ({ uncharged }) => uncharged);
  return {
    node,
    signed,
    capacity,
    shortage,
    contractCost,
    unchargedCost,
    spotCost,
    shortageCost,
    total,
  };
}

function figuresOf(terms: Terms, accounts: readonly Account[]): Figures {
  const mean = (term: (account: Account) => number): number =>
    tidied(sumOf(accounts, (account) => account.node.probability * term(account)));
  const [demand, capacity] = [mean(({ node }) => node.demand), mean((one) => one.capacity)];
  const used = mean((one) => Math.min(one.capacity, one.node.demand));
  return {
    nowCost: tidied(accounts[0].contractCost),
    laterCost: mean(({ node, contractCost }) => (node.parent < 0 ? 0 : contractCost)),
    spotCost: mean(({ spotCost }) => spotCost),
    shortageCost: mean(({ shortageCost }) => shortageCost),
    unchargedCost: mean(({ unchargedCost }) => unchargedCost),
    served: demand > 0 ? tidied(1 - mean(({ shortage }) => shortage) / demand) : 1,
    ...(capacity > 0 && { utilisation: tidied(used / capacity) }),
    periods: terms.periods.length - Number(terms.startsEarly),
    nodes: accounts.length,
    ...(terms.detailKept !== undefined && { detailKept: tidied(terms.detailKept) }),
  };
}
