/** The bounds closing, iteration by iteration. What is proved and what is estimated get a chart each. */
import type { EChartsCoreOption } from 'echarts/core';
import type { NumberFormat } from '../../solver/core/format.ts';
import type { Result } from '../../solver/core/result.ts';
import { numberAt, textAt } from '../../solver/core/table.ts';
import type { Row } from '../../solver/core/table.ts';
import type { Figure } from '../figure.ts';
import type { Key } from '../keys.ts';
import { roundMoney } from '../shared/money.ts';
import type { ChartSpec } from '../spec.ts';
import { axis, frame, tooltip } from '../style.ts';
import type { ChartStyle } from '../style.ts';

type Curve = Key & { readonly column: string };

const PROVED: readonly Curve[] = [
  { column: 'best', label: 'Best plan', mark: 'line', colour: 'accent' },
  { column: 'bound', label: 'Proved bound', mark: 'dashes', colour: 'muted' },
];
const ESTIMATED: readonly Curve[] = [
  { column: 'estimated_cost', label: 'Estimated cost', mark: 'dot', colour: 'spot' },
  { column: 'estimated_bound', label: 'Estimated bound', mark: 'dashes', colour: 'warn' },
];
/** The first builds can cost many times the last, and would flatten the rest. */
const HIGHEST_SHOWN = 1.5;

function valueIn(row: Row, column: string): number | null {
  return typeof row[column] === 'number' ? row[column] : null;
}

function curvesChart(
  result: Result,
  curves: readonly Curve[],
  style: ChartStyle,
): EChartsCoreOption {
  const { iterations } = result.tables;
  const money = roundMoney(style.format, result.units.money);
  const describe = ([{ dataIndex }]: { dataIndex: number }[]): string[] => {
    const row = iterations[dataIndex];
    const lines = curves.flatMap(({ column, label }) => {
      const value = valueIn(row, column);
      const margin =
        column === 'estimated_cost' && row.margin ? ` ± ${money(numberAt(row, 'margin'))}` : '';
      return value === null ? [] : `${label}: ${money(value)}${margin}`;
    });
    return [
      `Iteration ${row.iteration}: ${textAt(row, 'phase')}, ${style.format.count(numberAt(row, 'clusters'), 'cluster')}`,
      ...lines,
    ];
  };
  const ceiling = Number((HIGHEST_SHOWN * (result.objective ?? 0)).toPrecision(2));
  const isCut = iterations.some((row) =>
    curves.some(({ column }) => Number(row[column]) > ceiling),
  );
  return {
    ...frame(style),
    tooltip: { ...tooltip(style, describe), trigger: 'axis' },
    xAxis: {
      ...axis(style),
      min: 'dataMin',
      max: 'dataMax',
      minInterval: 1,
      splitLine: { show: false },
    },
    yAxis: {
      ...axis(style, (value) => style.format.rounded(value, 9)),
      axisLine: { show: false },
      scale: true,
      splitNumber: 3,
      max: isCut && ceiling > 0 ? ceiling : undefined,
    },
    series: curves.map(({ column, mark, colour }) => ({
      type: mark === 'dot' ? 'scatter' : 'line',
      color: style[colour],
      lineStyle: { width: 2, type: mark === 'dashes' ? 'dashed' : 'solid' },
      symbol: 'circle',
      symbolSize: 5,
      showSymbol: iterations.length <= 25,
      data: iterations.map((row) => [row.iteration, valueIn(row, column)]),
    })),
  };
}

function specOf(
  result: Result,
  title: string,
  note: string,
  all: readonly Curve[],
): ChartSpec | null {
  const { iterations } = result.tables;
  const curves = all.filter(({ column }) =>
    iterations.some((row) => valueIn(row, column) !== null),
  );
  if (iterations.length < 2 || curves.length === 0) return null;
  return {
    title,
    note,
    keys: curves,
    plots: [{ height: 170, build: (style) => curvesChart(result, curves, style) }],
  };
}

export function boundsSpec(result: Result): ChartSpec | null {
  return specOf(
    result,
    'The bounds closing',
    'By iteration. Both are exact, over all periods.',
    PROVED,
  );
}

export function estimatesSpec(result: Result): ChartSpec | null {
  return specOf(
    result,
    'Estimates from samples',
    'By iteration. They guide the search, and prove nothing.',
    ESTIMATED,
  );
}

export function sampledFigures({ figures, units }: Result, format: NumberFormat): Figure[] {
  if (!('estimatedCost' in figures)) return [];
  const money = roundMoney(format, units.money);
  return [
    {
      label: 'Estimated cost, on new samples',
      value: `≈ ${money(figures.estimatedCost)}`,
      detail: `± ${money(figures.estimatedCostMargin)} with 95% confidence, for the build that did best on samples`,
    },
  ];
}
