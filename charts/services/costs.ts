/** What the plan costs, and how that is made up. */
import type { NumberFormat } from '../../solver/core/format.ts';
import type { Result } from '../../solver/core/result.ts';
import type { Figure } from '../figure.ts';
import type { Share } from '../shared/bars.ts';
import { averageMoney } from '../shared/money.ts';

export function isUncertain({ tables }: Result): boolean {
  return tables.scenarios.length > 1;
}

export function nameOfCost(result: Result): string {
  return isUncertain(result) ? 'Expected cost' : 'Cost';
}

export function costShares({ figures }: Result): Share[] {
  const shares: Share[] = [
    { label: 'Services', amount: figures.fixedCost, colour: 'accent' },
    { label: 'Transport', amount: figures.transportCost, colour: 'tint' },
    { label: 'Holding', amount: figures.holdingCost, colour: 'muted' },
    { label: 'Outsourcing', amount: figures.outsourcingCost, colour: 'spot' },
    { label: 'Late services', amount: figures.servicePenalty, colour: 'warn' },
    { label: 'Late deliveries', amount: figures.deliveryPenalty, colour: 'bad' },
  ];
  return shares.filter(({ amount }, at) => at === 0 || amount > 0);
}

export function servicesFigures(result: Result, format: NumberFormat): Figure[] {
  const { figures, tables, units, objective } = result;
  return [
    {
      label: nameOfCost(result),
      value: averageMoney(format, units.money)(objective ?? 0),
      detail: isUncertain(result)
        ? `a cycle, over ${format.count(tables.scenarios.length, 'scenario')}`
        : 'a cycle',
    },
    {
      label: 'Services run',
      value: format.number(figures.servicesRun),
      detail: `of ${format.number(tables.services.length)} on offer`,
    },
    'utilisation' in figures && {
      label: 'Capacity used',
      value: format.percent(figures.utilisation),
      detail: `over ${format.count(tables.legs.length, 'leg')}`,
    },
    'onTime' in figures && {
      label: 'Delivered on time',
      value: format.percent(figures.onTime),
      detail: 'of the volume carried',
    },
  ].filter((figure) => figure !== false);
}
