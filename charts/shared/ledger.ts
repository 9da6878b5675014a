/** Rows of a name, a bar that may be negative, and columns of text. */
import type { EChartsCoreOption } from 'echarts/core';
import { largestOf, sumOf } from '../../solver/core/arithmetic.ts';
import type { Key } from '../keys.ts';
import { textWidth } from '../picture/drawing.ts';
import type { Plot } from '../spec.ts';
import { axis, frame, literal, tooltip } from '../style.ts';
import type { ChartStyle } from '../style.ts';

export interface LedgerRow {
  readonly name: string;
  readonly bar: number;
  readonly colour: Key['colour'];
  /** One for each heading. */
  readonly cells: readonly string[];
}

export interface Ledger {
  readonly headings: readonly string[];
  readonly rows: readonly LedgerRow[];
  /** If the bars are shares of something, each is drawn on a track of this length. */
  readonly whole?: number;
}

const MARGIN = 14;
const GUTTER = 18;
const HEADING_HEIGHT = 20;
const ROW_HEIGHT = 22;
const MOST_NAME_WIDTH = 180;

function widthOf(texts: readonly string[]): number {
  return GUTTER + largestOf(texts, (text) => textWidth(text, 11));
}

function textAxis(texts: readonly string[], label: object, style: ChartStyle): object {
  return {
    ...axis(style, undefined, { interval: 0, hideOverlap: false, color: style.text, ...label }),
    type: 'category',
    inverse: true,
    axisLine: { show: false },
    data: texts.map(literal),
  };
}

function ledgerChart({ headings, rows, whole }: Ledger, style: ChartStyle): EChartsCoreOption {
  const names = rows.map(({ name }) => name);
  const room = Math.min(MOST_NAME_WIDTH, widthOf(names));
  const columns = headings.map((_, at) => rows.map(({ cells }) => cells[at]));
  const widths = columns.map((texts, at) => widthOf([headings[at], ...texts]));
  const widthUpTo = (end: number): number => sumOf(widths.slice(0, end), (width) => width);
  const total = widthUpTo(widths.length);
  const describe = ({ dataIndex }: { dataIndex: number }): string[] => [
    names[dataIndex],
    ...headings.map((heading, at) => `${heading}: ${columns[at][dataIndex]}`),
  ];
  const nameLabel = { width: room, margin: room + 6, align: 'left', overflow: 'truncate' };
  return {
    ...frame(style),
    grid: {
      left: MARGIN + room + 6,
      right: MARGIN + total,
      top: HEADING_HEIGHT,
      bottom: 8,
      outerBoundsMode: 'none',
    },
    tooltip: tooltip(style, describe),
    graphic: headings.map((text, at) => ({
      type: 'text',
      silent: true,
      right: MARGIN + total - widthUpTo(at + 1),
      top: 3,
      style: { text, fill: style.muted, fontSize: 11, fontFamily: style.font },
    })),
    xAxis: {
      show: false,
      min: -largestOf(rows, ({ bar }) => -bar),
      max: whole ?? largestOf(rows, ({ bar }) => bar),
    },
    yAxis: [
      textAxis(names, nameLabel, style),
      ...columns.map((texts, at) => ({
        ...textAxis(texts, { margin: widthUpTo(at + 1), align: 'right' }, style),
        position: 'right',
      })),
    ],
    series: {
      type: 'bar',
      barWidth: 10,
      showBackground: whole !== undefined,
      backgroundStyle: { color: style.line, borderRadius: 2 },
      data: rows.map(({ bar, colour }) => ({
        value: bar,
        itemStyle: { color: style[colour], borderRadius: 2 },
      })),
    },
  };
}

export function ledgerPlot(ledger: Ledger): Plot {
  return {
    height: HEADING_HEIGHT + ROW_HEIGHT * ledger.rows.length + 8,
    build: (style) => ledgerChart(ledger, style),
  };
}
