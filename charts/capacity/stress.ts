/** The booking through a year in which demand leaves its forecast. */
import type { EChartsCoreOption } from 'echarts/core';
import { largestOf, sumOf } from '../../solver/core/arithmetic.ts';
import type { Result } from '../../solver/core/result.ts';
import { numberAt, textAt } from '../../solver/core/table.ts';
import type { Row, Tables } from '../../solver/core/table.ts';
import type { Key } from '../keys.ts';
import { axis, frame, guide, guides, tooltip } from '../style.ts';
import type { ChartStyle } from '../style.ts';
import { averageMoney } from '../shared/money.ts';

export interface Trend {
  readonly name: string;
  readonly title: string;
  readonly story: string;
  /** Its row of the `stress` table. */
  readonly summary: Row;
  readonly days: readonly Row[];
}

const WORDING: Readonly<Partial<Record<string, readonly [title: string, story: string]>>> = {
  high: ['High demand', 'Above the forecast throughout'],
  low: ['Low demand', 'Below the forecast throughout'],
  crisis: ['Crisis', 'A sharp fall that only partly mends'],
  recovery: ['Recovery', 'A low start, and then a boom'],
};

export const SMOOTHED_OVER = 29;

const KEYS: readonly Key[] = [
  { label: 'Cost of each period', mark: 'line', colour: 'spot' },
  { label: `Average of ${SMOOTHED_OVER} periods`, mark: 'line', colour: 'accent' },
  { label: 'Expected cost', mark: 'dashes', colour: 'text' },
];
const SHORT: Key = { label: 'Not carried in full', mark: 'triangle', colour: 'bad' };

export function stressKeys(trends: readonly Trend[]): readonly Key[] {
  return trends.some(({ summary }) => summary.days_short !== 0) ? [...KEYS, SHORT] : KEYS;
}

export function trendsOf({ stress = [], stress_days = [] }: Tables): Trend[] {
  const days = Map.groupBy(stress_days, (row) => row.trend);
  return stress.map((summary) => {
    const name = textAt(summary, 'trend');
    const [title, story] = WORDING[name] ?? [name, ''];
    return { name, title, story, summary, days: days.get(name) ?? [] };
  });
}

/** The mean of a window around each value, which is cut short at the ends. */
export function smoothed(values: readonly number[], span: number): number[] {
  const reach = Math.floor(span / 2);
  return values.map((_, index) => {
    const near = values.slice(Math.max(0, index - reach), index + reach + 1);
    return sumOf(near, (value) => value) / near.length;
  });
}

/** All trends share one scale, so that they can be compared by eye. */
export function stressChart(
  { days }: Trend,
  { tables, figures, units }: Result,
  style: ChartStyle,
): EChartsCoreOption {
  const { format } = style;
  const money = averageMoney(format, units.money);
  const costs = days.map((day) => numberAt(day, 'cost'));
  const highest = largestOf(tables.stress_days, (day) => numberAt(day, 'cost'));
  const lowest = -largestOf(tables.stress_days, (day) => -numberAt(day, 'cost'));

  function describe([{ dataIndex }]: { dataIndex: number }[]): string[] {
    const day = days[dataIndex];
    return [
      `Period ${day.day}`,
      `Demand: ${format.number(numberAt(day, 'demand'), units.measure)}`,
      `Cost: ${money(costs[dataIndex])}`,
      day.carried === 'no'
        ? 'Not carried in full'
        : format.count(numberAt(day, 'spot_bins'), 'spot bin'),
    ];
  }

  const line = (values: readonly number[], color: string, width: number): object => ({
    type: 'line',
    color,
    symbol: 'none',
    lineStyle: { width },
    data: values.map((value, index) => [days[index].day, value]),
  });
  const shortfalls = {
    type: 'scatter',
    symbol: 'triangle',
    symbolSize: 5,
    color: style.bad,
    tooltip: { show: false },
    data: days.filter(({ carried }) => carried === 'no').map(({ day, cost }) => [day, cost]),
  };
  return {
    ...frame(style),
    tooltip: { ...tooltip(style, describe), trigger: 'axis' },
    xAxis: {
      ...axis(style, undefined, { customValues: [1, 100, 200, 300] }),
      min: 1,
      max: days.length,
      splitLine: { show: false },
    },
    yAxis: {
      ...axis(style, (value) => format.number(value), { showMaxLabel: false }),
      axisLine: { show: false },
      splitNumber: 3,
      min: lowest < 0 ? Math.floor(lowest) : 0,
      max: Math.max(highest, figures.expectedCost),
    },
    series: [
      line(costs, style.spot, 0.6),
      {
        ...line(smoothed(costs, SMOOTHED_OVER), style.accent, 2),
        markLine: guides([guide({ yAxis: figures.expectedCost }, '', style.text)]),
      },
      shortfalls,
    ],
  };
}
