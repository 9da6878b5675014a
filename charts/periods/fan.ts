/** Capacity against demand, period by period. */
import type { EChartsCoreOption } from 'echarts/core';
import { sumOf } from '../../solver/core/arithmetic.ts';
import type { Result } from '../../solver/core/result.ts';
import { numberAt, textAt } from '../../solver/core/table.ts';
import type { Row } from '../../solver/core/table.ts';
import type { Key } from '../keys.ts';
import type { ChartSpec } from '../spec.ts';
import { axis, frame, literal, tooltip } from '../style.ts';
import type { ChartStyle } from '../style.ts';
import { roughAmount } from './nodes.ts';
import type { PlanNode } from './nodes.ts';

export interface Spread {
  readonly least: number;
  /** The 10% and 90% quantiles. */
  readonly low: number;
  readonly high: number;
  readonly most: number;
  readonly mean: number;
}

export interface FanPeriod {
  readonly period: string;
  readonly held: number;
  readonly demand: Spread;
  readonly capacity: Spread;
}

const FAN_KEYS: readonly Key[] = [
  { label: 'Demand', mark: 'line', colour: 'warn' },
  { label: 'Middle 80%, full range', mark: 'shade', colour: 'warn' },
  { label: 'Capacity', mark: 'line', colour: 'accent' },
  { label: 'Middle 80%', mark: 'shade', colour: 'accent' },
  { label: 'Held', mark: 'dashes', colour: 'muted' },
];

function spreadOf(nodes: readonly PlanNode[], of: 'demand' | 'capacity'): Spread {
  const sorted = nodes.toSorted((a, b) => a[of] - b[of]);
  const quantile = (level: number): number => {
    let mass = 0;
    return (sorted.find(({ probability }) => (mass += probability) >= level - 1e-9) ??
      sorted[sorted.length - 1])[of];
  };
  const mean = sumOf(nodes, (node) => node.probability * node[of]);
  return {
    least: sorted[0][of],
    low: quantile(0.1),
    high: quantile(0.9),
    most: sorted[sorted.length - 1][of],
    mean,
  };
}

export function fanOf(nodes: readonly PlanNode[], outlook: readonly Row[]): FanPeriod[] {
  const byDepth = [...Map.groupBy(nodes, ({ depth }) => depth).values()].slice(-outlook.length);
  return outlook.map((row, at) => ({
    period: textAt(row, 'period'),
    held: numberAt(row, 'held'),
    demand: spreadOf(byDepth[at], 'demand'),
    capacity: spreadOf(byDepth[at], 'capacity'),
  }));
}

function byPeriod(
  periods: readonly string[],
  style: ChartStyle,
  linesAt: (at: number) => string[],
  boundaryGap: boolean,
): EChartsCoreOption {
  const describe = ([{ dataIndex }]: { dataIndex: number }[]): string[] => [
    periods[dataIndex],
    ...linesAt(dataIndex),
  ];
  return {
    ...frame(style),
    tooltip: { ...tooltip(style, describe), trigger: 'axis' },
    xAxis: { ...axis(style), type: 'category', boundaryGap, data: periods.map(literal) },
    yAxis: {
      ...axis(style, (value) => style.format.number(value)),
      axisLine: { show: false },
      splitNumber: 4,
    },
  };
}

function fanChart(
  fan: readonly FanPeriod[],
  unit: string | undefined,
  style: ChartStyle,
): EChartsCoreOption {
  const amount = roughAmount(style.format, unit);
  const inWords = ({ least, mean, most }: Spread): string =>
    least === most
      ? amount(mean)
      : `${amount(mean)} (${style.format.number(least)} to ${style.format.number(most)})`;
  const line = (color: string, data: number[], look: object = {}): object => ({
    type: 'line',
    color,
    data,
    symbol: 'circle',
    symbolSize: 5,
    z: 4,
    ...look,
  });
  const band = (
    of: 'demand' | 'capacity',
    [from, to]: (keyof Spread)[],
    color: string,
    opacity: number,
  ): object[] => {
    const look = {
      stack: `${of} ${from}`,
      symbol: 'none',
      lineStyle: { width: 0 },
      silent: true,
      z: 2,
    };
    return [
      line(
        color,
        fan.map((one) => one[of][from]),
        look,
      ),
      line(
        color,
        fan.map((one) => one[of][to] - one[of][from]),
        { ...look, areaStyle: { opacity } },
      ),
    ];
  };
  const linesAt = (at: number): string[] => [
    `Demand: ${inWords(fan[at].demand)}`,
    `Capacity: ${inWords(fan[at].capacity)}`,
  ];
  return {
    ...byPeriod(
      fan.map(({ period }) => period),
      style,
      linesAt,
      false,
    ),
    series: [
      ...band('demand', ['least', 'most'], style.warn, 0.1),
      ...band('demand', ['low', 'high'], style.warn, 0.16),
      ...band('capacity', ['low', 'high'], style.accent, 0.2),
      line(
        style.muted,
        fan.map(({ held }) => held),
        { symbol: 'none', lineStyle: { type: [3, 3], width: 1.5 } },
      ),
      line(
        style.warn,
        fan.map(({ demand }) => demand.mean),
      ),
      line(
        style.accent,
        fan.map(({ capacity }) => capacity.mean),
      ),
    ],
  };
}

export function fanSpec(fan: readonly FanPeriod[], unit: string | undefined): ChartSpec {
  return {
    title: 'Capacity against demand',
    note: `Averages and ranges${unit ? `, in ${unit}` : ''}.`,
    plots: [{ height: 250, build: (style) => fanChart(fan, unit, style) }],
    keys: FAN_KEYS,
  };
}

const SOURCES = [
  { column: 'held', label: 'Held', colour: 'muted' },
  { column: 'contracted', label: 'Contracted', colour: 'accent' },
  { column: 'spot', label: 'Spot', colour: 'spot' },
  { column: 'shortage', label: 'Short', colour: 'bad' },
] as const;

export function coverSpec({ tables: { outlook }, units }: Result): ChartSpec {
  const sources = SOURCES.filter(({ column }) => outlook.some((row) => row[column] !== 0));
  function build(style: ChartStyle): EChartsCoreOption {
    const amount = roughAmount(style.format, units.measure);
    const linesAt = (at: number): string[] =>
      [...sources, { column: 'idle', label: 'Idle' }].map(
        ({ column, label }) => `${label}: ${amount(numberAt(outlook[at], column))}`,
      );
    const valuesOf = (column: string): number[] => outlook.map((row) => numberAt(row, column));
    return {
      ...byPeriod(
        outlook.map((row) => textAt(row, 'period')),
        style,
        linesAt,
        true,
      ),
      series: [
        ...sources.map(({ column, colour }) => ({
          type: 'bar',
          stack: 'cover',
          barMaxWidth: 34,
          color: style[colour],
          data: valuesOf(column),
        })),
        {
          type: 'scatter',
          symbol: 'diamond',
          symbolSize: 10,
          itemStyle: { color: style.text, borderColor: style.surface, opacity: 1 },
          data: valuesOf('demand'),
        },
      ],
    };
  }
  return {
    title: 'How demand is covered',
    note: 'On average.',
    plots: [{ height: 190, build }],
    keys: [
      ...sources.map(({ label, colour }): Key => ({ label, colour, mark: 'box' })),
      { label: 'Demand', mark: 'diamond', colour: 'text' },
    ],
  };
}
