import type { EChartsCoreOption } from 'echarts/core';
import { describeStatus } from '../../../solver/core/format.ts';
import { valueText } from '../../../solver/core/sweep.ts';
import type { Field, Units } from '../../../solver/core/table.ts';
import type { Sweep, SweepPoint } from '../../../src-main/store/sweeps.ts';
import { axis, frame, guide, guides, tooltip } from '../../charts/style.ts';
import type { ChartStyle } from '../../charts/style.ts';

export const COST: Field = {
  name: 'objective',
  label: 'Cost',
  help: '',
  type: 'number',
  dimension: 'money',
};

/** One figure against the swept number. A partial plan is cheap for a bad reason, so it stands apart. */
export function sweepChart(
  { dial, points }: Sweep,
  figure: Field,
  units: Units,
  style: ChartStyle,
): EChartsCoreOption {
  const { format } = style;
  const isObjective = figure.name === COST.name;
  const figureOf = ({ result }: SweepPoint): number | null =>
    (isObjective ? result?.objective : result?.figures[figure.name]) ?? null;
  const isPartial = ({ result }: SweepPoint): boolean => result?.status === 'partial';
  const dataOf = (y: (point: SweepPoint) => number | null | undefined): unknown[] =>
    points.map((point) => [point.value, y(point) ?? null]);
  const xText = (value: number): string => valueText(dial, value, units, format);

  function describe([{ dataIndex }]: { dataIndex: number }[]): string[] {
    const point = points[dataIndex];
    const title = `${dial.label}: ${xText(point.value)}`;
    if (!point.result) return [title, 'Not solved'];
    const amount = format.cell(figure, figureOf(point), units);
    return [title, `${figure.label}: ${amount}`, describeStatus(point.result)];
  }

  const [first, last] = [points[0].value, points[points.length - 1].value];
  const present = dial.present ?? Number.NaN;
  const now =
    present >= first && present <= last ? [guide({ xAxis: present }, 'Now', style.muted)] : [];
  return {
    ...frame(style, { top: 24, right: 32 }),
    tooltip: { ...tooltip(style, describe), trigger: 'axis' },
    xAxis: { ...axis(style, xText), min: first, max: last, splitLine: { show: false } },
    yAxis: {
      ...axis(style, (value) => format.cell(figure, value)),
      scale: true,
      minInterval: figure.type === 'integer' ? 1 : 0,
      axisLine: { show: false },
    },
    series: [
      {
        type: 'line',
        color: style.accent,
        symbol: 'circle',
        symbolSize: 7,
        data: dataOf((point) => (isPartial(point) ? null : figureOf(point))),
        markLine: guides(now),
      },
      {
        type: 'line',
        color: style.muted,
        symbol: 'none',
        z: 1,
        lineStyle: { type: 'dashed', width: 1.5 },
        data: dataOf((point) => (isObjective && !isPartial(point) ? point.result?.bound : null)),
      },
      {
        type: 'scatter',
        color: style.warn,
        symbol: 'triangle',
        data: dataOf((point) => (isPartial(point) ? figureOf(point) : null)),
      },
    ],
  };
}
