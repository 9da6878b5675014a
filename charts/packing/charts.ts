import type { EChartsCoreOption } from 'echarts/core';
import type { NumberFormat } from '../../solver/core/format.ts';
import { barChart } from '../shared/bars.ts';
import type { Bar } from '../shared/bars.ts';
import { axis, frame, tooltip } from '../style.ts';
import type { ChartStyle, Colours } from '../style.ts';
import { countBins } from './layouts.ts';
import type { FillBand, TypeTotal } from './layouts.ts';

interface Point {
  readonly dataIndex: number;
}

export function costBars(
  totals: readonly TypeTotal[],
  colours: Colours,
  currency: string | undefined,
  format: NumberFormat,
): Bar[] {
  return totals.map(({ type, cost }) => ({
    label: type,
    value: cost,
    text: format.money(cost, currency),
    colour: colours(type),
  }));
}

export function costByTypeChart(
  totals: readonly TypeTotal[],
  colours: Colours,
  currency: string | undefined,
  style: ChartStyle,
): EChartsCoreOption {
  const { format } = style;
  const describe = ({ dataIndex }: Point): string[] => {
    const { type, bins, cost } = totals[dataIndex];
    return [type, `${format.count(bins, 'bin')} for ${format.money(cost, currency)}`];
  };
  const bars = costBars(totals, colours, currency, format);
  return { ...barChart(bars, style), tooltip: tooltip(style, describe) };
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
