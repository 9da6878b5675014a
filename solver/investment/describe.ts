import { sumOf } from '../core/arithmetic.ts';
import { listed } from '../core/format.ts';
import type { NumberFormat } from '../core/format.ts';
import type { Result } from '../core/result.ts';
import { numberAt, textAt } from '../core/table.ts';
import type { InvestmentProblem } from './problem.ts';

export function describeBuild(result: Omit<Result, 'decision'>, format: NumberFormat): string {
  const { figures, units, tables } = result;
  const capacity = `${format.rounded(figures.built, 4)} ${units.measure ?? 'units'} of new capacity`;
  const parts = [
    figures.built > 0 && capacity,
    figures.upgrades > 0 && format.count(figures.upgrades, 'link upgrade'),
  ];
  const total = result.objective ?? 0;
  const cost = format.money(total >= 1e4 ? Math.round(total) : total, units.money);
  const missed = tables.policies
    .filter((row) => numberAt(row, 'missed') > 0)
    .map((row) => textAt(row, 'policy'));
  const met = tables.policies.length > 1 ? 'Every policy is met.' : 'The policy is met.';
  return [
    `Build ${parts.filter(Boolean).join(' and ') || 'nothing'}, at a cost of ${cost} a year with operations.`,
    tables.policies.length > 0 &&
      (missed.length > 0 ? `It pays a penalty for missing ${listed(missed)}.` : met),
    figures.unserved > 0
      ? `${format.percent(figures.unserved)} of the demand goes unserved.`
      : 'All demand is served.',
  ]
    .filter(Boolean)
    .join(' ');
}

export function describeRules({ system, year }: InvestmentProblem, format: NumberFormat): string[] {
  const hours = format.rounded(sumOf(year.weights, Number));
  return [
    `${format.count(year.weights.length, 'period')} for ${hours} ${hours === '1' ? 'hour' : 'hours'}`,
    ...(system.links.some(({ reactance }) => reactance !== null)
      ? ['the voltage law on existing lines']
      : []),
    ...(system.divisible && system.upgrades.length > 0 ? ['part upgrades allowed'] : []),
  ];
}
