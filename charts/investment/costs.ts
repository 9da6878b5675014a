/** The headline figures, how the cost adds up, and what the policies cost. */
import type { NumberFormat } from '../../solver/core/format.ts';
import type { Result } from '../../solver/core/result.ts';
import { numberAt, textAt } from '../../solver/core/table.ts';
import type { Row } from '../../solver/core/table.ts';
import type { Figure } from '../figure.ts';
import type { Share } from '../shared/bars.ts';
import { roundMoney } from '../shared/money.ts';
import { powerText } from './build.ts';

export function investmentFigures(result: Result, format: NumberFormat): Figure[] {
  const { figures, objective, units, tables } = result;
  const sources = tables.sources.filter((source) => numberAt(source, 'built') > 0);
  return [
    {
      label: 'Cost',
      value: roundMoney(format, units.money)(objective ?? 0),
      detail: 'a year, with operations',
    },
    {
      label: 'Capacity built',
      value: powerText(figures.built, result, format),
      detail: `at ${format.count(sources.length, 'source')}`,
    },
    tables.links.length > 0 && {
      label: 'Upgrades built',
      value: format.number(figures.upgrades),
      detail: 'on the links',
    },
    {
      label: 'Demand unserved',
      value: format.percent(figures.unserved),
      detail: `over ${format.count(tables.periods.length, 'period')}`,
    },
  ].filter((figure) => figure !== false);
}

export function costShares({ figures }: Result): Share[] {
  const shares: Share[] = [
    { label: 'Operations', amount: figures.operatingCost, colour: 'tint' },
    { label: 'New sources', amount: figures.buildCost, colour: 'accent' },
    { label: 'Upgrades', amount: figures.upgradeCost, colour: 'muted' },
    { label: 'Shortages', amount: figures.shortageCost, colour: 'bad' },
    { label: 'Penalties', amount: figures.penaltyCost, colour: 'warn' },
  ];
  return shares.filter(({ amount }, at) => at === 0 || amount > 0);
}

/** How far a policy is met, and its price. */
export function policyFigures(policy: Row, result: Result, format: NumberFormat): Figure[] {
  const { units, figures, tables } = result;
  const isShare = typeof policy.share === 'number' && figures.energy > 0;
  const amount = (column: string): string =>
    isShare
      ? format.percent(numberAt(policy, column) / figures.energy)
      : format.rounded(numberAt(policy, column));
  const isMissed = numberAt(policy, 'missed') > 0;
  const penalty = isMissed
    ? `; the penalty is ${roundMoney(format, units.money)(numberAt(policy, 'penalty'))}`
    : '';
  const price = tables.prices.find((row) => row.policy === policy.policy)?.estimated_price;
  const unit = isShare && units.measure ? `${units.measure}h` : 'unit';
  return [
    {
      label: textAt(policy, 'policy'),
      value: amount('achieved'),
      detail: `${isShare ? 'of the demand, ' : ''}against ${textAt(policy, 'sense')} ${amount('limit')}${penalty}`,
      alarming: isMissed,
    },
    {
      label: `Estimated price of ${textAt(policy, 'policy')}`,
      value:
        typeof price === 'number'
          ? `≈ ${format.money(Number(price.toPrecision(3)), units.money)}`
          : '–',
      detail:
        typeof price === 'number'
          ? `for each ${unit} by which it is made stricter`
          : 'not estimated yet',
    },
  ];
}
