import type { EChartsCoreOption } from 'echarts/core';
import { axis, frame, literal, tooltip } from '../../charts/style.ts';
import type { ChartStyle, Colours } from '../../charts/style.ts';
import { countBins } from './layouts.ts';
import type { FillBand, TypeTotal } from './layouts.ts';

interface Point {
  readonly dataIndex: number;
}

export function costByTypeChart(
  totals: readonly TypeTotal[],
  colours: Colours,
  currency: string | undefined,
  style: ChartStyle,
): EChartsCoreOption {
  const { format } = style;
  const costAt = ({ dataIndex }: Point): string => format.money(totals[dataIndex].cost, currency);
  const describe = (point: Point): string[] => {
    const { type, bins } = totals[point.dataIndex];
    return [type, `${format.count(bins, 'bin')} for ${costAt(point)}`];
  };
  const longestLabel = Math.max(0, ...totals.map((_, dataIndex) => costAt({ dataIndex }).length));
  return {
    ...frame(style),
    grid: { left: 128, right: 18 + 6.5 * longestLabel, top: 0, bottom: 10 },
    tooltip: tooltip(style, describe),
    xAxis: { show: false, max: 'dataMax' },
    yAxis: {
      ...axis(style),
      type: 'category',
      inverse: true,
      data: totals.map(({ type }) => literal(type)),
      axisLabel: {
        color: style.text,
        fontSize: 11,
        width: 108,
        margin: 114,
        align: 'left',
        overflow: 'truncate',
      },
    },
    series: {
      type: 'bar',
      barMaxWidth: 14,
      label: { show: true, position: 'right', color: style.muted, fontSize: 11, formatter: costAt },
      data: totals.map(({ type, cost }) => ({
        value: cost,
        itemStyle: { color: colours(type), borderRadius: [0, 3, 3, 0] },
      })),
    },
  };
}

export function nameOfBand({ from, to }: FillBand): string {
  return `${from}–${to}% full`;
}

export function fillChart(
  bands: readonly FillBand[],
  colours: Colours,
  style: ChartStyle,
): EChartsCoreOption {
  const { format } = style;
  const types = new Set(bands.flatMap((band) => band.layouts.map((layout) => layout.type)));
  const describe = ([{ dataIndex }]: Point[]): string[] => [
    nameOfBand(bands[dataIndex]),
    format.count(countBins(bands[dataIndex].layouts), 'bin'),
  ];
  return {
    ...frame(style),
    tooltip: { ...tooltip(style, describe), trigger: 'axis', axisPointer: { type: 'shadow' } },
    xAxis: [
      { type: 'category', show: false, data: bands.map(nameOfBand) },
      // A second axis puts the labels on the bands' edges, as a histogram has them.
      {
        ...axis(style, (percent) => `${percent}%`),
        position: 'bottom',
        min: bands[0].from,
        max: 100,
        interval: 2 * (bands[0].to - bands[0].from),
        splitLine: { show: false },
        axisPointer: { show: false },
      },
    ],
    yAxis: { ...axis(style, (value) => format.number(value)), minInterval: 1, splitNumber: 3 },
    series: [...types].map((type) => ({
      type: 'bar',
      stack: 'bins',
      barCategoryGap: '12%',
      color: colours(type),
      data: bands.map((band) => countBins(band.layouts.filter((layout) => layout.type === type))),
    })),
  };
}
