/** What the plan costs, and how that is made up. */
import type { EChartsCoreOption } from 'echarts/core';
import type { NumberFormat } from '../../solver/core/format.ts';
import type { Result } from '../../solver/core/result.ts';
import type { Figure } from '../figure.ts';
import type { Share } from '../shared/bars.ts';
import { costHistogram } from '../shared/distribution.ts';
import type { CostBand } from '../shared/distribution.ts';
import type { ChartStyle } from '../style.ts';
import { averageMoney } from '../shared/money.ts';
import { averageAmount, scenariosOf } from './network.ts';

export type CostShare = Share;

export function costShares({ figures }: Pick<Result, 'figures'>): CostShare[] {
  const { fixedCost, transportCost, inboundCost, outboundCost, handlingCost } = figures;
  const shares: CostShare[] = [{ label: 'Fixed', amount: fixedCost, colour: 'accent' }];
  if ('inboundCost' in figures) {
    shares.push({ label: 'Inbound', amount: inboundCost, colour: 'tint' });
    shares.push({ label: 'Outbound', amount: outboundCost, colour: 'muted' });
  } else {
    shares.push({ label: 'Transport', amount: transportCost, colour: 'tint' });
  }
  if (handlingCost > 0) shares.push({ label: 'Handling', amount: handlingCost, colour: 'spot' });
  return shares;
}

export function nameOfCost({ tables }: Result): string {
  return tables.scenarios?.length > 1 ? 'Expected cost' : 'Cost';
}

export function hubFigures(result: Result, format: NumberFormat): Figure[] {
  const { figures, tables, units } = result;
  const money = averageMoney(format, units.money);
  const cost = result.objective ?? 0;
  const scenarios = scenariosOf(tables).sort((a, b) => b.cost - a.cost);
  const isUncertain = scenarios.length > 1;
  return [
    {
      label: nameOfCost(result),
      value: money(cost),
      detail: isUncertain ? `over ${format.count(scenarios.length, 'scenario')}` : 'in total',
    },
    isUncertain && {
      label: 'Dearest scenario',
      value: money(scenarios[0].cost),
      detail: `${money(scenarios[0].cost - cost)} more`,
    },
    {
      label: 'Hubs open',
      value: format.number(figures.facilitiesOpen),
      detail: `of ${format.count(tables.facilities.length, 'site')}`,
    },
    {
      label: 'Carried',
      value: averageAmount(format, units.measure)(figures.quantity),
      detail:
        figures.quantity > 0
          ? `${money(cost / figures.quantity)} per ${units.measure ?? 'unit'}`
          : '',
    },
  ].filter((figure) => figure !== false);
}

export function hubCostChart(
  bands: readonly CostBand[],
  { objective, units }: Result,
  style: ChartStyle,
): EChartsCoreOption {
  const money = averageMoney(style.format, units.money);
  const layers = [{ colour: 'accent', includes: () => true }] as const;
  const markers = [{ name: 'Expected', cost: objective ?? 0, colour: 'text' }] as const;
  return costHistogram({ bands, money, layers, markers }, style);
}
