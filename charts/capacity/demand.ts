import type { EChartsCoreOption } from 'echarts/core';
import { largestOf } from '../../solver/core/arithmetic.ts';
import type { NumberFormat } from '../../solver/core/format.ts';
import type { Key } from '../keys.ts';
import { axis, frame, guide, guides, literal, tooltip } from '../style.ts';
import type { ChartStyle } from '../style.ts';
import { averageMoney } from '../shared/money.ts';
import { OUTCOMES, outcomesIn } from './scenarios.ts';
import type { BookedResource, Scenario } from './scenarios.ts';

export interface DemandView {
  /** In the order in which they are drawn. */
  readonly scenarios: readonly Scenario[];
  readonly resource: BookedResource;
  /** The index of the scenario whose packing is shown. */
  readonly open?: number;
  readonly currency: string | undefined;
}

/** Any more leave no room for gaps. */
const MOST_SPACED_BARS = 400;

/** A bar for each scenario, against a line for what the booked bins hold. */
export function demandChart(view: DemandView, style: ChartStyle): EChartsCoreOption {
  const { scenarios, resource, open } = view;
  const { format } = style;
  const { index, unit, capacity } = resource;
  const largest = largestOf(scenarios, ({ demands }) => demands[index]);

  function describe([{ dataIndex }]: { dataIndex: number }[]): string[] {
    const { name, demands, outcome, spotBins, cost, probability } = scenarios[dataIndex];
    return [
      name,
      `Demand: ${format.number(demands[index], unit)}`,
      outcome === 'spot' ? `Needs ${format.count(spotBins, 'spot bin')}` : OUTCOMES[outcome].label,
      `Cost: ${averageMoney(format, view.currency)(cost)}`,
      `Probability: ${format.percent(probability)}`,
    ];
  }

  const bars = {
    type: 'bar',
    barMaxWidth: 72,
    // Thin bars overlap a little, or their edges would show as stripes.
    barWidth: scenarios.length > MOST_SPACED_BARS ? '200%' : '78%',
    data: scenarios.map(({ demands, outcome }) => ({
      value: demands[index],
      itemStyle: { color: style[OUTCOMES[outcome].colour] },
    })),
    markLine: guides(capacity === null ? [] : [guide({ yAxis: capacity }, '', style.text)]),
  };
  const pointer = {
    type: 'scatter',
    silent: true,
    symbol: 'triangle',
    symbolSize: [11, 8],
    symbolRotate: 180,
    symbolOffset: [0, -7],
    itemStyle: { color: style.text, opacity: 1 },
    tooltip: { show: false },
    data: open === undefined ? [] : [[open, scenarios[open].demands[index]]],
  };
  return {
    ...frame(style, { top: 14 }),
    tooltip: { ...tooltip(style, describe), trigger: 'axis', axisPointer: { type: 'shadow' } },
    dataZoom: [
      { type: 'inside', filterMode: 'none', zoomOnMouseWheel: 'ctrl', moveOnMouseWheel: false },
    ],
    xAxis: {
      ...axis(style, undefined, { width: 130, overflow: 'truncate' }),
      type: 'category',
      data: scenarios.map(({ name }) => literal(name)),
    },
    yAxis: {
      ...axis(style, (value) => format.number(value, unit)),
      splitNumber: 3,
      // The axis takes no notice of a line above the bars.
      max: capacity !== null && capacity > largest ? capacity : null,
    },
    series: [bars, pointer],
  };
}

export function demandKeys(
  scenarios: readonly Scenario[],
  { capacity, unit }: BookedResource,
  format: NumberFormat,
): Key[] {
  const amount = capacity === null ? 'unlimited' : format.number(capacity, unit);
  return [
    ...outcomesIn(scenarios).map((outcome) => OUTCOMES[outcome]),
    { label: `Booked capacity: ${amount}`, mark: 'dashes', colour: 'text' },
  ];
}
