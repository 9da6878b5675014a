/** How likely each cost is, and where the dearest scenarios begin. */
import type { EChartsCoreOption } from 'echarts/core';
import type { NumberFormat } from '../../solver/core/format.ts';
import type { Result } from '../../solver/core/result.ts';
import type { Key } from '../keys.ts';
import type { ChartStyle } from '../style.ts';
import { costHistogram } from '../shared/distribution.ts';
import type { CostBand } from '../shared/distribution.ts';
import { averageMoney } from '../shared/money.ts';
import { OUTCOMES, outcomesIn } from './scenarios.ts';
import type { Scenario } from './scenarios.ts';

/** The lowest cost among the dearest scenarios that make up the share: the value at risk. */
export function tailStart(scenarios: readonly Scenario[], share: number): number {
  const sorted = scenarios.toSorted((a, b) => b.cost - a.cost);
  let left = share - 1e-9;
  const last = sorted.find(({ probability }) => (left -= probability) <= 0);
  return (last ?? sorted[sorted.length - 1]).cost;
}

export function distributionChart(
  bands: readonly CostBand<Scenario>[],
  { figures, units }: Pick<Result, 'figures' | 'units'>,
  style: ChartStyle,
): EChartsCoreOption {
  const scenarios = bands.flatMap((band) => band.scenarios);
  return costHistogram<Scenario>(
    {
      bands,
      money: averageMoney(style.format, units.money),
      layers: outcomesIn(scenarios).map((outcome) => ({
        colour: OUTCOMES[outcome].colour,
        includes: (scenario) => scenario.outcome === outcome,
      })),
      markers: [
        { name: 'Expected', cost: figures.expectedCost, colour: 'text' },
        { name: 'Bad periods', cost: figures.tailCost, colour: 'warn' },
      ],
      shadedFrom: tailStart(scenarios, figures.tailShare),
    },
    style,
  );
}

export function distributionKeys(
  scenarios: readonly Scenario[],
  tailShare: number,
  format: NumberFormat,
): Key[] {
  return [
    ...outcomesIn(scenarios).map((outcome) => OUTCOMES[outcome]),
    { label: `Dearest ${format.percent(tailShare)} (CVaR)`, mark: 'shade', colour: 'warn' },
  ];
}
