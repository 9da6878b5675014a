/** The tree from one node on, as far as it can be read, with what is signed at each node. */
import type { EChartsCoreOption } from 'echarts/core';
import { largestOf, sumOf } from '../../solver/core/arithmetic.ts';
import type { Key } from '../keys.ts';
import { textWidth } from '../picture/drawing.ts';
import type { ChartSpec } from '../spec.ts';
import { axis, frame, literal, tooltip } from '../style.ts';
import type { ChartStyle } from '../style.ts';
import { factsOf, nameOfPeriod, roughAmount, signingsIn } from './nodes.ts';
import type { PlanNode } from './nodes.ts';

const MOST_ROWS = 30;
const MOST_COLUMNS = 7;
const LEAST_LAST_COLUMN = 80;
const ROW_HEIGHT = 21;
const FONT_SIZE = 11;
/** A label of two lines needs so many rows to the next node below. */
const ROWS_FOR_TWO_LINES = 2;
const MARGINS = { left: 24, top: 30, bottom: 6 };

export const TREE_KEYS: readonly Key[] = [
  { label: 'Signs contracts', mark: 'dot', colour: 'accent' },
  { label: 'Signs nothing', mark: 'ring', colour: 'muted' },
  { label: 'Falls short', mark: 'diamond', colour: 'bad' },
];

interface Placed {
  readonly node: PlanNode;
  readonly column: number;
  readonly row: number;
}

export interface TreeView {
  readonly placed: readonly Placed[];
  readonly periods: readonly string[];
  readonly rows: number;
  readonly height: number;
  /** The later nodes that there was no room for. */
  readonly folded: number;
}

function sizeOf(node: PlanNode): number {
  return 1 + sumOf(node.children, sizeOf);
}

export function viewFrom(top: PlanNode): TreeView {
  const levels = [[top]];
  while (levels.length < MOST_COLUMNS) {
    const next = levels[levels.length - 1].flatMap(({ children }) => children);
    if (next.length === 0 || (next.length > MOST_ROWS && levels.length > 1)) break;
    levels.push(next);
  }
  const placed: Placed[] = [];
  let rows = 0;
  function place(node: PlanNode, column: number): number {
    const below =
      column + 1 < levels.length ? node.children.map((child) => place(child, column + 1)) : [];
    const row = below.length > 0 ? (below[0] + below[below.length - 1]) / 2 : rows++;
    placed.push({ node, column, row });
    return row;
  }
  place(top, 0);
  return {
    placed,
    periods: levels.map(([{ period }]) => period),
    rows,
    height: MARGINS.top + MARGINS.bottom + ROW_HEIGHT * (Math.min(rows, MOST_ROWS) + 1),
    folded: sizeOf(top) - placed.length,
  };
}

export function treeChart(
  view: TreeView,
  unit: string | undefined,
  style: ChartStyle,
  width: number,
): EChartsCoreOption {
  const { placed, periods, rows } = view;
  const last = periods.length - 1;
  const signsLast = placed.some(({ node, column }) => column === last && node.signings.length > 0);
  const right = signsLast ? Math.max(LEAST_LAST_COLUMN, width / periods.length) : LEAST_LAST_COLUMN;
  const room = (width - MARGINS.left - right) / Math.max(1, last);
  const amount = roughAmount(style.format);
  const likeliest = largestOf(placed, ({ node }) => node.probability);
  const points = placed.map(({ node, column, row }) => {
    const [isEnd, signs, isShort] = [column === last, node.signings.length > 0, node.shortage > 0];
    const colour = isShort ? style.bad : style[signs ? 'accent' : 'muted'];
    const more = isEnd && node.children.length > 0 ? ' …' : '';
    const words = literal(signingsIn(node).replaceAll(' × ', ' '));
    const parts = [amount(node.demand), words].filter(Boolean);
    const labelWidth = isEnd ? right - 16 : room - 24;
    const wraps =
      !isEnd &&
      textWidth(parts.join(' · '), FONT_SIZE) > labelWidth &&
      hasRoomBelow(view, column, row);
    return {
      value: [column, row],
      symbol: isShort ? 'diamond' : 'circle',
      symbolSize: (isShort ? 10 : 7) + 7 * Math.sqrt(node.probability / likeliest),
      itemStyle: {
        color: signs || isShort ? colour : style.surface,
        borderColor: colour,
        borderWidth: 1.25,
        opacity: 1,
      },
      label: {
        formatter: () => parts.join(wraps ? '\n' : ' · ') + more,
        color: signs ? style.accent : style.muted,
        fontWeight: signs ? 600 : 400,
        width: labelWidth,
        lineHeight: 16,
        offset: [-1, isEnd || wraps ? 0 : -8],
      },
    };
  });
  const describe = ({ dataIndex }: { dataIndex: number }): string[] => {
    const { node } = placed[dataIndex];
    return [node.name, ...factsOf(node, style.format, unit).map((fact) => fact.join(': '))];
  };
  return {
    ...frame(style),
    grid: { ...MARGINS, right, outerBoundsMode: 'none' },
    tooltip: tooltip(style, describe),
    xAxis: {
      ...axis(style, (column) => literal(nameOfPeriod(periods[column] ?? '')), {
        align: 'left',
        padding: [0, 0, 0, -6],
        color: style.text,
      }),
      position: 'top',
      min: 0,
      max: Math.max(1, last),
      interval: 1,
      axisLine: { show: false },
      splitLine: { show: false },
    },
    yAxis: { show: false, inverse: true, min: -0.9, max: rows - 0.4 },
    series: [
      {
        type: 'line',
        silent: true,
        symbol: 'none',
        lineStyle: { color: style.tint, width: 1.25 },
        data: branchesOf(placed, 9 / room),
      },
      {
        type: 'scatter',
        z: 3,
        data: points,
        label: {
          show: true,
          position: 'right',
          fontSize: FONT_SIZE,
          overflow: 'truncate',
          ellipsis: '…',
        },
        labelLayout: { hideOverlap: rows > MOST_ROWS },
      },
    ],
  };
}

function hasRoomBelow({ placed, rows }: TreeView, column: number, row: number): boolean {
  const isInTheWay = (other: Placed): boolean =>
    other.column === column && other.row > row && other.row < row + ROWS_FOR_TWO_LINES;
  return rows <= MOST_ROWS && !placed.some(isInTheWay);
}

/** Each runs level under its parent's label, and turns just before the child. */
function branchesOf(placed: readonly Placed[], turn: number): (number | null)[][] {
  const places = new Map<PlanNode | undefined, Placed>(placed.map((one) => [one.node, one]));
  return placed.flatMap(({ node, column, row }) => {
    const from = places.get(node.parent);
    if (!from) return [];
    const bend = column - 1.5 * turn;
    return [
      [from.column, from.row],
      [bend, from.row],
      [bend, row],
      [column, row],
      [column, null],
    ];
  });
}

export function treeSpec(root: PlanNode, unit: string | undefined): ChartSpec {
  const view = viewFrom(root);
  const rest = view.folded > 0 ? ` The tables have ${view.folded} later nodes too.` : '';
  return {
    title: 'What to sign as demand unfolds',
    note: `Each node has its demand, and what to sign once that is known.${rest}`,
    plots: [{ height: view.height, build: (style, width) => treeChart(view, unit, style, width) }],
    keys: TREE_KEYS,
  };
}
