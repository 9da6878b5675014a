import type { EChartsCoreOption } from 'echarts/core';
import type { Progress } from '../../solver/core/result.ts';
import type { Key } from '../keys.ts';
import type { ChartSpec } from '../spec.ts';
import { axis, frame, tooltip } from '../style.ts';
import type { ChartStyle } from '../style.ts';

export function progressKeys(criterion = 'Cost'): Key[] {
  return [
    { label: criterion, mark: 'line', colour: 'accent' },
    { label: 'Bound', mark: 'dashes', colour: 'muted' },
  ];
}

/** For programs that were written against a release which had it. */
export const PROGRESS_KEYS: readonly Key[] = progressKeys();

export function progressSpec(
  trace: readonly Progress[],
  currency: string | undefined,
  criterion = 'Cost',
): ChartSpec {
  return {
    title: `${criterion} and bound`,
    plots: [{ height: 124, build: (style) => progressChart(trace, currency, style, criterion) }],
    keys: progressKeys(criterion),
  };
}

/** The plan's cost coming down and the bound going up. The optimum lies between them. */
export function progressChart(
  trace: readonly Progress[],
  currency: string | undefined,
  style: ChartStyle,
  criterion = 'Cost',
): EChartsCoreOption {
  const { format } = style;
  const money = (value: number | null): string =>
    value === null ? 'none yet' : format.money(value, currency);
  const line = (name: string, key: 'objective' | 'bound', color: string, type: string): object => ({
    name,
    type: 'line',
    step: 'end',
    color,
    lineStyle: { width: 2, type },
    symbol: 'circle',
    symbolSize: 6,
    showSymbol: trace.length <= 12,
    data: trace.map((point) => [point.seconds, point[key]]),
  });
  const describe = ([{ dataIndex }]: { dataIndex: number }[]): string[] => {
    const { seconds, objective, bound } = trace[dataIndex];
    return [
      `After ${format.number(seconds, 's')}`,
      `${criterion}: ${money(objective)}`,
      `Bound: ${money(bound)}`,
    ];
  };
  return {
    ...frame(style),
    tooltip: { ...tooltip(style, describe), trigger: 'axis' },
    dataZoom: [
      { type: 'inside', filterMode: 'none', zoomOnMouseWheel: 'ctrl', moveOnMouseWheel: false },
    ],
    xAxis: {
      ...axis(style, (value) => format.number(value, 's')),
      splitNumber: 4,
      splitLine: { show: false },
    },
    yAxis: {
      ...axis(style, (value) => format.rounded(value, 12)),
      splitNumber: 3,
      ...rangeOf(trace),
    },
    series: [
      line(criterion, 'objective', style.accent, 'solid'),
      line('Bound', 'bound', style.muted, 'dashed'),
    ],
  };
}

/** Left to itself, ECharts gives a flat line an axis as tall as its value. */
function rangeOf(trace: readonly Progress[]): object {
  const values = new Set(trace.flatMap(({ objective, bound }) => [objective, bound]));
  values.delete(null);
  return { scale: values.size > 1 };
}
