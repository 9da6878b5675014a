/** What the plan costs, and how that is made up. */
import type { NumberFormat } from '../../solver/core/format.ts';
import type { Settings } from '../../solver/core/model.ts';
import type { Result } from '../../solver/core/result.ts';
import type { Figure } from '../figure.ts';
import type { Share } from '../shared/bars.ts';
import { costBands, costHistogram } from '../shared/distribution.ts';
import type { CostBand } from '../shared/distribution.ts';
import { averageMoney } from '../shared/money.ts';
import { tailDetail } from '../shared/tail.ts';
import type { ChartSpec } from '../spec.ts';
import type { ChartStyle } from '../style.ts';
import type { PlanNode } from './nodes.ts';

export function costShares({ figures }: Result): Share[] {
  const shares: Share[] = [
    { label: 'Signed now', amount: figures.nowCost, colour: 'accent' },
    { label: 'Signed later', amount: figures.laterCost, colour: 'tint' },
    { label: 'Spot', amount: figures.spotCost, colour: 'spot' },
    { label: 'Shortage', amount: figures.shortageCost, colour: 'bad' },
  ];
  return shares.filter(({ amount }, at) => at === 0 || amount > 0);
}

export function nameOfCost({ figures }: Result): string {
  return figures.scenarios > 1 ? 'Expected cost' : 'Cost';
}

export function periodsFigures(result: Result, settings: Settings, format: NumberFormat): Figure[] {
  const { expectedCost, tailCost, scenarios, periods, served, utilisation } = result.figures;
  const money = averageMoney(format, result.units.money);
  return [
    {
      label: nameOfCost(result),
      value: money(expectedCost),
      detail: `over ${format.count(periods, 'period')}`,
    },
    scenarios > 1 && {
      label: 'In bad scenarios',
      value: money(tailCost),
      detail: tailDetail(settings, format),
    },
    {
      label: 'Demand met',
      value: format.percent(served),
      detail: scenarios > 1 ? 'on average' : 'in all',
    },
    'utilisation' in result.figures && {
      label: 'Capacity used',
      value: format.percent(utilisation),
      detail: 'held or contracted',
    },
  ].filter((figure) => figure !== false);
}

export function bandsOf(nodes: readonly PlanNode[]): CostBand[] {
  const leaves = nodes.filter(({ children }) => children.length === 0);
  return costBands(
    leaves.map(({ name, probability, total }) => ({ name, probability, cost: total })),
  );
}

export function distributionSpec(
  bands: readonly CostBand[],
  { figures, units }: Result,
): ChartSpec {
  const layers = [{ colour: 'accent', includes: () => true }] as const;
  const markers = [
    { name: 'Expected', cost: figures.expectedCost, colour: 'text' },
    { name: 'In bad scenarios', cost: figures.tailCost, colour: 'warn' },
  ] as const;
  const build = (style: ChartStyle): ReturnType<typeof costHistogram> =>
    costHistogram(
      { bands, money: averageMoney(style.format, units.money), layers, markers },
      style,
    );
  return {
    title: 'What the plan may cost',
    note: 'The chance of each total.',
    plots: [{ height: 190, build }],
  };
}
