/** How likely each cost is, and where the dearest scenarios begin. */
import type { EChartsCoreOption } from 'echarts/core';
import type { Result } from '../../../solver/core/result.ts';
import { axis, frame, guide, guides, tooltip } from '../../charts/style.ts';
import type { ChartStyle } from '../../charts/style.ts';
import { averageMoney } from './money.ts';
import { chanceOf, OUTCOMES, outcomesIn } from './scenarios.ts';
import type { Scenario } from './scenarios.ts';

export interface CostBand {
  readonly centre: number;
  /** The cheapest first. */
  readonly scenarios: readonly Scenario[];
}

const BAND_COUNT = 21;

/** Bands of one width. The lowest and the highest cost are each in the middle of theirs. */
export function costBands(scenarios: readonly Scenario[]): CostBand[] {
  const sorted = scenarios.toSorted((a, b) => a.cost - b.cost);
  const [lowest, highest] = [sorted[0].cost, sorted[sorted.length - 1].cost];
  const margin = highest > lowest ? 0 : Math.abs(lowest) / 2 || 1;
  const start = lowest - margin;
  const width = (highest + margin - start) / (BAND_COUNT - 1);
  const members = Map.groupBy(sorted, ({ cost }) => Math.round((cost - start) / width));
  return Array.from({ length: BAND_COUNT }, (_, index) => ({
    centre: start + index * width,
    scenarios: members.get(index) ?? [],
  }));
}

/** The lowest cost among the dearest scenarios that make up the share: the value at risk. */
export function tailStart(scenarios: readonly Scenario[], share: number): number {
  const sorted = scenarios.toSorted((a, b) => b.cost - a.cost);
  let left = share - 1e-9;
  const last = sorted.find(({ probability }) => (left -= probability) <= 0);
  return (last ?? sorted[sorted.length - 1]).cost;
}

export function nameOfCosts({ scenarios }: CostBand, money: (amount: number) => string): string {
  const ends = [scenarios[0], scenarios[scenarios.length - 1]].map(({ cost }) => money(cost));
  return [...new Set(ends)].join(' to ');
}

export function distributionChart(
  bands: readonly CostBand[],
  { figures, units }: Pick<Result, 'figures' | 'units'>,
  style: ChartStyle,
): EChartsCoreOption {
  const { format } = style;
  const money = averageMoney(format, units.money);
  const scenarios = bands.flatMap((band) => band.scenarios);
  const dearest = scenarios[scenarios.length - 1].cost;
  const width = bands[1].centre - bands[0].centre;
  const [min, max] = [bands[0].centre - width, bands[bands.length - 1].centre + width];

  function describe([{ dataIndex }]: { dataIndex: number }[]): string[] {
    const band = bands[dataIndex];
    if (band.scenarios.length === 0) return ['No scenario costs this much'];
    const chance = format.percent(chanceOf(band.scenarios));
    return [
      nameOfCosts(band, money),
      `${chance}, in ${format.count(band.scenarios.length, 'scenario')}`,
    ];
  }

  /** Each name has a line of its own above the plot, and leans away from the nearer edge. */
  function marker(name: string, cost: number, color: string, distance: number): object {
    const align = ['left', 'center', 'right'][Math.floor((3 * (cost - min)) / (max - min))];
    return guide({ xAxis: cost }, `${name} ${money(cost)}`, color, { distance, align });
  }

  const bars = outcomesIn(scenarios).map((outcome) => ({
    type: 'bar',
    stack: 'chance',
    barCategoryGap: '12%',
    color: style[OUTCOMES[outcome].colour],
    data: bands.map((band) => [
      band.centre,
      chanceOf(band.scenarios.filter((scenario) => scenario.outcome === outcome)),
    ]),
  }));
  const marks = {
    type: 'line',
    markLine: guides([
      marker('Expected', figures.expectedCost, style.text, 3),
      marker('Bad periods', figures.tailCost, style.warn, 17),
    ]),
    markArea: {
      silent: true,
      itemStyle: { color: style.warn, opacity: 0.11 },
      data: [[{ xAxis: tailStart(scenarios, figures.tailShare) }, { xAxis: dearest + width / 2 }]],
    },
  };
  return {
    ...frame(style, { top: 32 }),
    tooltip: { ...tooltip(style, describe), trigger: 'axis', axisPointer: { type: 'none' } },
    xAxis: {
      ...axis(style, money, { showMinLabel: false, showMaxLabel: false }),
      min,
      max,
      splitLine: { show: false },
    },
    yAxis: {
      ...axis(style, (chance) => format.percent(chance)),
      axisLine: { show: false },
      splitNumber: 3,
      // Rounding up would take the axis past 100%.
      ...(bands.some((band) => chanceOf(band.scenarios) > 0.75) && { max: 1, interval: 0.25 }),
    },
    series: [...bars, marks],
  };
}
