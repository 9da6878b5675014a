/** A list of named amounts, each with a bar. */
import type { EChartsCoreOption } from 'echarts/core';
import { largestOf, sumOf } from '../../solver/core/arithmetic.ts';
import type { NumberFormat } from '../../solver/core/format.ts';
import type { Key } from '../keys.ts';
import { textWidth } from '../picture/drawing.ts';
import type { ChartSpec } from '../spec.ts';
import { axis, frame, LIGHT, literal } from '../style.ts';
import type { ChartStyle } from '../style.ts';

export interface Bar {
  readonly label: string;
  readonly value: number;
  /** A paler bar that carries on from the first. */
  readonly rest?: number;
  /** It stands at the end of the bar. */
  readonly text: string;
  readonly colour?: string;
}

export const MOST_BARS = 25;
const MOST_LABEL_WIDTH = 120;

export function barChart(bars: readonly Bar[], style: ChartStyle): EChartsCoreOption {
  const longestText = largestOf(bars, ({ text }) => textWidth(text, 11));
  const longestLabel = largestOf(bars, ({ label }) => textWidth(label, 11));
  const room = Math.min(MOST_LABEL_WIDTH, longestLabel + 12);
  const label = {
    show: true,
    position: 'right',
    color: style.muted,
    fontSize: 11,
    formatter: ({ dataIndex }: { dataIndex: number }) => literal(bars[dataIndex].text),
  };
  return {
    ...frame(style),
    grid: { left: room + 20, right: 20 + longestText, top: 0, bottom: 10 },
    xAxis: { show: false, max: 'dataMax' },
    yAxis: {
      ...axis(style),
      type: 'category',
      inverse: true,
      data: bars.map(({ label }) => literal(label)),
      axisLabel: {
        color: style.text,
        fontSize: 11,
        width: room,
        margin: room + 6,
        align: 'left',
        overflow: 'truncate',
      },
    },
    series: bars.some(({ rest }) => rest !== undefined)
      ? [
          series(bars.map(({ value, colour }) => piece(value, colour ?? style.accent, 0))),
          series(
            bars.map(({ rest = 0 }) => piece(rest, style.tint)),
            label,
          ),
        ]
      : series(
          bars.map(({ value, colour }) => piece(value, colour ?? style.accent)),
          label,
        ),
  };
}

function series(data: readonly object[], label?: object): object {
  return { type: 'bar', stack: 'bar', barMaxWidth: 14, label, data };
}

function piece(value: number, color: string, radius = 3): object {
  return { value, itemStyle: { color, borderRadius: [0, radius, radius, 0] } };
}

/** Of a long list it shows the start, and says so. */
export function barSpec(title: string, bars: readonly Bar[], note?: string): ChartSpec {
  const shown = bars.slice(0, MOST_BARS);
  const cut = bars.length > shown.length && `The first ${shown.length} of ${bars.length}.`;
  return {
    title,
    note: [note, cut].filter(Boolean).join(' '),
    plots: [{ height: 14 + 22 * shown.length, build: (style) => barChart(shown, style) }],
    keys: [],
  };
}

export interface Share {
  readonly label: string;
  readonly amount: number;
  readonly colour: Key['colour'];
}

export function sharesSpec(
  shares: readonly Share[],
  money: (amount: number) => string,
  format: NumberFormat,
): ChartSpec {
  const whole = sumOf(shares, ({ amount }) => amount) || 1;
  const bars = shares.map(({ label, amount, colour }) => ({
    label,
    value: amount,
    text: `${money(amount)} (${format.percent(amount / whole)})`,
    colour: LIGHT[colour],
  }));
  return barSpec('How the cost adds up', bars);
}
