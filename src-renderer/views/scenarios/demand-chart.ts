import type { EChartsCoreOption } from 'echarts/core';
import type { ScenarioTotals } from '../../../src-main/app/api.ts';
import { axis, frame, literal, tooltip } from '../../charts/style.ts';
import type { ChartStyle } from '../../charts/style.ts';

export const DECIDING_COLOUR = '#2b83c6';
export const HELD_BACK_COLOUR = '#e69f00';

/** Four digits say all that an estimate of demand can. */
export function rounded(amount: number): number {
  return amount >= 1000 ? Math.round(amount) : Number(amount.toPrecision(4));
}

export function demandChart(
  scenarios: readonly ScenarioTotals[],
  resource: number,
  unit: string | undefined,
  style: ChartStyle,
): EChartsCoreOption {
  const { format } = style;
  const describe = ([{ dataIndex }]: { dataIndex: number }[]): string[] => {
    const { name, demand, pieces, heldBack, probability } = scenarios[dataIndex];
    return [
      name,
      `${format.number(rounded(demand[resource]), unit)} in ${format.count(pieces, 'item')}`,
      heldBack
        ? 'Held back'
        : `Probability ${format.number(Number((100 * probability).toPrecision(3)))}%`,
    ];
  };
  const bars = (heldBack: boolean, color: string): object => ({
    type: 'bar',
    barGap: '-100%',
    barMaxWidth: 40,
    // Many bars become one path, which a missing value would blank. So the others are 0.
    large: true,
    progressive: 0,
    itemStyle: { color },
    data: scenarios.map((one) => (one.heldBack === heldBack ? one.demand[resource] : 0)),
  });
  return {
    ...frame(style),
    tooltip: { ...tooltip(style, describe), trigger: 'axis' },
    xAxis: {
      ...axis(style),
      type: 'category',
      data: scenarios.map(({ name }) => literal(name.replace(/^week of /, ''))),
    },
    yAxis: axis(style, (value) => format.number(value)),
    series: [bars(false, DECIDING_COLOUR), bars(true, HELD_BACK_COLOUR)],
  };
}
