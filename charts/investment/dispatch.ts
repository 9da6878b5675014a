/** Output by technology over time, under the line of the demand. */
import type { EChartsCoreOption } from 'echarts/core';
import { indexesOf, sumOf } from '../../solver/core/arithmetic.ts';
import type { NumberFormat } from '../../solver/core/format.ts';
import type { Result } from '../../solver/core/result.ts';
import { numberAt, textAt } from '../../solver/core/table.ts';
import type { Row } from '../../solver/core/table.ts';
import type { RowSelection } from '../selection.ts';
import type { ChartSpec, PictureKey } from '../spec.ts';
import { axis, frame, LIGHT, literal, tooltip } from '../style.ts';
import type { ChartStyle } from '../style.ts';
import { powerText } from './build.ts';
import { technologiesOf, totalOf } from './technologies.ts';

const [DAY, WEEK] = [24, 168];
const MOST_POINTS = 750;
/** Fewer periods are no curve, and get a bar each. */
const MOST_AS_BARS = 23;
const MOST_LAYERS = 12;

interface Layer {
  readonly name: string;
  readonly colour: string;
  /** For each period. */
  readonly values: Float64Array;
}

export interface Dispatch {
  readonly periods: readonly Row[];
  readonly layers: readonly Layer[];
}

/** The periods from `start` up to `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export function dispatchOf({ tables: { periods, sources, dispatch } }: Result): Dispatch {
  const layer = (name: string, colour: string): Layer => ({
    name,
    colour,
    values: new Float64Array(periods.length),
  });
  const used = technologiesOf(sources).filter((technology) => totalOf(technology, 'energy') > 0);
  const largest = used
    .toSorted((a, b) => totalOf(b, 'energy') - totalOf(a, 'energy'))
    .slice(0, MOST_LAYERS);
  const shown = used.filter((technology) => largest.includes(technology));
  const layers = shown.map(({ name, colour }) => layer(name, colour));
  const [others, shortage] = [layer('Others', LIGHT.muted), layer('Shortage', LIGHT.bad)];
  const layerOf = new Map(
    shown.flatMap((technology, at) => technology.sources.map(({ source }) => [source, layers[at]])),
  );
  const placeOf = new Map(periods.map(({ period }, at) => [period, at]));
  for (const row of dispatch) {
    (layerOf.get(row.source) ?? others).values[placeOf.get(row.period) ?? 0] += numberAt(
      row,
      'output',
    );
  }
  shortage.values.set(periods.map((period) => numberAt(period, 'shortage')));
  return {
    periods,
    layers: [...layers, others, shortage].filter(({ values }) => values.some(Boolean)),
  };
}

/** None where all the periods can be told apart at once. */
export function weeksOf({ periods }: Dispatch): Span[] {
  if (periods.length <= WEEK) return [];
  const count = Math.max(1, Math.round(periods.length / WEEK));
  return Array.from({ length: count }, (_, at) => ({
    start: at * WEEK,
    end: at + 1 < count ? (at + 1) * WEEK : periods.length,
  }));
}

export function nameOfSpan({ periods }: Dispatch, { start, end }: Span): string {
  const [first, last] = [start, end - 1].map((at) => textAt(periods[at], 'period'));
  return end - start > 1 ? `${first} to ${last}` : first;
}

/** What each point of the chart stands for: a period, or whole days of them. */
function pointsOf({ start, end }: Span): Span[] {
  const step =
    end - start <= MOST_POINTS ? 1 : DAY * Math.ceil((end - start) / (DAY * MOST_POINTS));
  return Array.from({ length: Math.ceil((end - start) / step) }, (_, at) => ({
    start: start + at * step,
    end: Math.min(end, start + (at + 1) * step),
  }));
}

export function rowsAtPoint(dispatch: Dispatch, span: Span, index: number): RowSelection {
  const points = pointsOf(span);
  const point = points[Math.min(points.length - 1, Math.max(0, index))];
  const names = new Set(dispatch.periods.slice(point.start, point.end).map(({ period }) => period));
  return {
    table: 'dispatch',
    alsoIn: ['periods', 'flows', 'shortages'],
    label: nameOfSpan(dispatch, point),
    includes: ({ period }) => names.has(period),
  };
}

function meansOver(
  points: readonly Span[],
  periods: readonly Row[],
  valueAt: (period: number) => number,
): number[] {
  return points.map(({ start, end }) => {
    const weights = periods.slice(start, end).map((period) => numberAt(period, 'weight'));
    return (
      sumOf(indexesOf(weights), (at) => weights[at] * valueAt(start + at)) / sumOf(weights, Number)
    );
  });
}

function dispatchChart(
  result: Result,
  dispatch: Dispatch,
  span: Span,
  style: ChartStyle,
): EChartsCoreOption {
  const { periods, layers } = dispatch;
  const points = pointsOf(span);
  const asBars = points.length <= MOST_AS_BARS;
  const outputs = layers.map(({ values }) => meansOver(points, periods, (at) => values[at]));
  const demand = meansOver(points, periods, (at) => numberAt(periods[at], 'demand'));
  const power = (value: number): string => powerText(value, result, style.format);
  const describe = ([{ dataIndex }]: { dataIndex: number }[]): string[] => [
    nameOfSpan(dispatch, points[dataIndex]),
    `Demand: ${power(demand[dataIndex])}`,
    ...layers
      .flatMap(({ name }, at) =>
        outputs[at][dataIndex] > 0 ? `${name}: ${power(outputs[at][dataIndex])}` : [],
      )
      .reverse(),
  ];
  const look = asBars
    ? { type: 'bar', barMaxWidth: 46 }
    : {
        type: 'line',
        symbol: 'none',
        lineStyle: { width: 0 },
        areaStyle: { opacity: 0.9 },
        emphasis: { disabled: true },
      };
  return {
    ...frame(style, { right: 48 }),
    tooltip: { ...tooltip(style, describe), trigger: 'axis' },
    dataZoom: [{ type: 'inside', zoomOnMouseWheel: 'ctrl', moveOnMouseWheel: false }],
    xAxis: {
      ...axis(style, undefined, { alignMinLabel: asBars ? undefined : 'left' }),
      type: 'category',
      boundaryGap: asBars,
      splitLine: { show: false },
      data: points.map(({ start }) => literal(textAt(periods[start], 'period'))),
    },
    yAxis: { ...axis(style, (value) => style.format.rounded(value)), splitNumber: 4 },
    series: [
      ...layers.map(({ colour }, at) => ({
        ...look,
        stack: 'output',
        color: colour,
        data: outputs[at],
      })),
      {
        type: 'line',
        symbol: asBars ? 'circle' : 'none',
        color: style.text,
        lineStyle: { width: asBars ? 0 : 1 },
        data: demand,
      },
    ],
  };
}

export function dispatchSpec(
  result: Result,
  dispatch: Dispatch,
  span: Span,
  format: NumberFormat,
): ChartSpec {
  const [{ start, end }] = pointsOf(span);
  const notes = [
    result.units.measure && `In ${result.units.measure}.`,
    end - start > 1 && `Each point is the mean of ${format.count(end - start, 'period')}.`,
    span.end - span.start < dispatch.periods.length && `${nameOfSpan(dispatch, span)}.`,
  ];
  const keys = dispatch.layers.map(({ name, colour }): PictureKey => ({
    label: name,
    mark: 'box',
    colour: { own: colour },
  }));
  return {
    title: 'Dispatch',
    note: notes.filter(Boolean).join(' '),
    plots: [{ height: 260, build: (style) => dispatchChart(result, dispatch, span, style) }],
    keys: [...keys, { label: 'Demand', mark: 'line', colour: 'text' }],
  };
}

/** The week with the highest demand. */
export function peakWeek(dispatch: Dispatch): Span | undefined {
  const demands = dispatch.periods.map((period) => numberAt(period, 'demand'));
  const peak = demands.indexOf(demands.reduce((most, demand) => Math.max(most, demand), 0));
  return weeksOf(dispatch).find(({ end }) => peak < end);
}
