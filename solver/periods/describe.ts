import { sumOf } from '../core/arithmetic.ts';
import type { NumberFormat } from '../core/format.ts';
import type { Result } from '../core/result.ts';
import { numberAt } from '../core/table.ts';
import { describeAttitude } from '../program/describe.ts';
import type { Terms } from './problem.ts';

const MOST_CONTRACTS_NAMED = 4;

export function describePlan(result: Omit<Result, 'decision'>, format: NumberFormat): string {
  const { nowCost, laterCost, spotCost, shortageCost, scenarios, periods } = result.figures;
  const money = (amount: number): string => format.money(amount, result.units.money);
  const list = new Intl.ListFormat('en-GB');
  const signed = result.tables.now.filter(({ count }) => count !== 0);
  const what =
    signed.length > MOST_CONTRACTS_NAMED
      ? `${format.count(
          sumOf(signed, (row) => numberAt(row, 'count')),
          'contract',
        )} of ${signed.length} kinds`
      : list.format(
          signed.map((row) => `${format.number(numberAt(row, 'count'))} × ${row.contract}`),
        );
  const now =
    signed.length > 0 ? `Sign ${what} now, at a cost of ${money(nowCost)}.` : 'Sign nothing now.';
  const parts = [
    laterCost > 0 && 'later contracts',
    spotCost > 0 && 'spot purchases',
    shortageCost > 0 && 'shortages',
  ].filter((part) => part !== false);
  if (parts.length === 0) return now;
  const rest = `${money(laterCost + spotCost + shortageCost)}${scenarios > 1 ? ' on average' : ''}`;
  return `${now} Over ${format.count(periods, 'period')}, ${list.format(parts)} add ${rest}.`;
}

export function describeRules(terms: Terms, format: NumberFormat): string[] {
  const { periods, startsEarly, contracts, discountRate, pastHorizon, shortageCost } = terms;
  const canOutlast = contracts.some(({ duration }) => duration > 1);
  const charged =
    pastHorizon > 0 ? `${format.percent(pastHorizon)} of a contract's cost` : 'nothing';
  return [
    startsEarly
      ? `now is one period before period ${periods[1]}`
      : `now is period ${periods[0]}, whose demand is known`,
    canOutlast && `${charged} charged past the horizon`,
    shortageCost !== null && `shortages at ${format.money(shortageCost)} a unit`,
    discountRate > 0 && `costs discounted by ${format.percent(discountRate)} a period`,
    ...describeAttitude(terms.attitude, format),
  ].filter((phrase) => phrase !== false);
}
