/** How hedging went, as a small plot for each measure. */
import type { EChartsCoreOption } from 'echarts/core';
import { numberAt } from '../../solver/core/table.ts';
import type { Row } from '../../solver/core/table.ts';
import type { ChartSpec } from '../spec.ts';
import { axis, frame, tooltip } from '../style.ts';
import type { ChartStyle } from '../style.ts';

interface Measure {
  readonly column: string;
  readonly caption: string;
  readonly scale: 'count' | 'wide' | 'narrow';
}

const MEASURES: readonly Measure[] = [
  { column: 'contested', caption: 'Contested decisions', scale: 'count' },
  { column: 'residual', caption: 'Disagreement', scale: 'wide' },
  { column: 'cost', caption: "Cost of the scenarios' own decisions", scale: 'narrow' },
  { column: 'penalty', caption: 'Penalty', scale: 'wide' },
];
/** Values that span more than this factor get a logarithmic axis. */
const WIDE_SPAN = 1000;
const MOST_DOTS = 25;

interface Scale {
  /** Where a value is drawn, and the value that a place stands for. */
  readonly place: (value: number) => number;
  readonly valueAt: (place: number) => number;
  readonly look: object;
}

/** ECharts' own logarithmic axis runs far past the data, so exponents are drawn on a plain one. */
function scaleOf({ scale }: Measure, values: readonly number[]): Scale {
  const positive = values.filter((value) => value > 0).sort((a, b) => a - b);
  const [least, most] = [positive[0], positive[positive.length - 1]];
  if (scale === 'wide' && most > WIDE_SPAN * least) {
    // Zero has no exponent, and goes below the least value.
    const floor = Math.ceil(Math.log10(least)) - 1;
    return {
      place: (value) => Math.max(floor, Math.log10(value)),
      valueAt: (exponent) => 10 ** exponent,
      look: { scale: true, minInterval: 1 },
    };
  }
  const isZoomed = scale === 'narrow' && new Set(values).size > 1;
  const look = scale === 'count' ? { minInterval: 1 } : { scale: isZoomed };
  return { place: (value) => value, valueAt: (place) => place, look };
}

function measureChart(
  rows: readonly Row[],
  measure: Measure,
  style: ChartStyle,
): EChartsCoreOption {
  const { format } = style;
  const iterations = rows.map((row) => numberAt(row, 'iteration'));
  const values = rows.map((row) => numberAt(row, measure.column));
  const { place, valueAt, look } = scaleOf(measure, values);
  const describe = ([{ dataIndex }]: { dataIndex: number }[]): string[] => [
    `Iteration ${format.number(iterations[dataIndex])}`,
    format.rounded(values[dataIndex]),
  ];
  return {
    ...frame(style),
    tooltip: { ...tooltip(style, describe), trigger: 'axis' },
    xAxis: {
      ...axis(style, (iteration) => format.number(iteration)),
      max: 'dataMax',
      minInterval: 1,
      splitNumber: 4,
      splitLine: { show: false },
    },
    yAxis: {
      ...axis(style, (tick) => format.rounded(valueAt(tick), 9)),
      axisLine: { show: false },
      splitNumber: 3,
      ...look,
    },
    series: {
      type: 'line',
      color: style.accent,
      lineStyle: { width: 2 },
      symbol: 'circle',
      symbolSize: 5,
      showSymbol: rows.length <= MOST_DOTS,
      data: values.map((value, at) => [iterations[at], place(value)]),
    },
  };
}

export function iterationsSpec(rows: readonly Row[]): ChartSpec {
  return {
    title: 'How hedging went',
    note: 'By iteration. In iteration 0, each scenario decides on its own.',
    plots: MEASURES.map((measure) => ({
      caption: measure.caption,
      height: 110,
      build: (style) => measureChart(rows, measure, style),
    })),
  };
}
