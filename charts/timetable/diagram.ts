/** A time–space diagram of a repeating timetable: terminals down, periods across, a line for each move. */
import type { EChartsCoreOption } from 'echarts/core';
import { largestOf } from '../../solver/core/arithmetic.ts';
import { textWidth } from '../picture/drawing.ts';
import type { ChartSpec, PictureKey } from '../spec.ts';
import { axis, distinctColour, frame, literal, tooltip } from '../style.ts';
import type { ChartStyle } from '../style.ts';
import { marksOf, strokesOf } from './geometry.ts';
import type { Move, Timetable } from './geometry.ts';

export type { Move, Timetable };

const FONT_SIZE = 11;
const MOST_NAME_WIDTH = 140;
const MOST_KEYS = 12;
/** With more moves, their loads would hide the lines. */
const MOST_LABELS = 90;
const WIDTHS = [1, 1.5, 2.25, 3];

function groupsOf({ moves }: Timetable): string[] {
  return [...new Set(moves.flatMap(({ group }) => group ?? []))];
}

function penOf(timetable: Timetable, style: ChartStyle): (move: Move) => Pen {
  const places = new Map(groupsOf(timetable).map((group, place) => [group, place]));
  const heaviest = largestOf(timetable.moves, ({ load }) => load) || 1;
  return ({ group, load, isFaded }) => ({
    color: group === undefined ? style.accent : distinctColour(places.get(group) ?? 0),
    width: WIDTHS[Math.round(((WIDTHS.length - 1) * load) / heaviest)],
    type: load > 0 ? 'solid' : 'dashed',
    opacity: isFaded ? 0.16 : 0.85,
  });
}

interface Pen {
  readonly color: string;
  readonly width: number;
  readonly type: 'solid' | 'dashed';
  readonly opacity: number;
}

/** One series for all the moves that are drawn alike. */
function lineSeries(timetable: Timetable, pen: (move: Move) => Pen): object[] {
  const alike = Map.groupBy(timetable.moves, (move) => JSON.stringify(pen(move)));
  return [...alike.values()].map((moves) => ({
    type: 'line',
    silent: true,
    symbol: 'none',
    lineStyle: pen(moves[0]),
    data: moves.flatMap((move) =>
      strokesOf(move, timetable).flatMap((ends) => [...ends, [0, null]]),
    ),
  }));
}

function loadSeries(timetable: Timetable, pen: (move: Move) => Pen, style: ChartStyle): object {
  const { moves } = timetable;
  const hasRoom = moves.filter(({ isFaded }) => !isFaded).length <= MOST_LABELS;
  const data = marksOf(timetable).map((value, at) => {
    const { load, isFaded, from, to } = moves[at];
    const { color } = pen(moves[at]);
    const text = style.format.number(Number(load.toFixed(load < 10 ? 1 : 0)));
    if (isFaded || !hasRoom || load === 0 || from === to)
      return { value, symbolSize: 6, itemStyle: { color, opacity: isFaded ? 0.2 : 1 } };
    return {
      value,
      symbol: 'roundRect',
      symbolSize: [textWidth(text, FONT_SIZE) + 8, 16],
      itemStyle: { color: style.surface, borderColor: color, borderWidth: 1, opacity: 1 },
      label: { show: true, formatter: () => text, color: style.text, fontSize: FONT_SIZE },
    };
  });
  return { type: 'scatter', z: 3, clip: false, data };
}

function describe(move: Move, timetable: Timetable, { format }: ChartStyle): string[] {
  const { periods, firstPeriod = 1, periodName = 'Period', unit } = timetable;
  const when = (time: number): string => `${periodName} ${firstPeriod + (time % periods)}`;
  const room = Number.isFinite(move.capacity) ? ` of ${format.rounded(move.capacity)}` : '';
  return [
    move.label,
    `From ${move.from}: ${when(move.departure)}`,
    `To ${move.to}: ${when(move.arrival)}`,
    `Load: ${format.rounded(move.load, 4)}${room} ${unit ?? ''}`.trimEnd(),
  ];
}

/** The index of a clicked point is that of its move. */
export function timetableChart(timetable: Timetable, style: ChartStyle): EChartsCoreOption {
  const { terminals, periods, moves, firstPeriod = 1, periodName = 'Period' } = timetable;
  const pen = penOf(timetable, style);
  const longestName = largestOf(terminals, (name) => textWidth(name, FONT_SIZE));
  const room = Math.min(MOST_NAME_WIDTH, longestName + 8);
  return {
    ...frame(style),
    grid: { left: room + 30, right: 28, top: 16, bottom: 52, outerBoundsMode: 'none' },
    tooltip: tooltip(style, ({ dataIndex }: { dataIndex: number }) =>
      describe(moves[dataIndex], timetable, style),
    ),
    xAxis: {
      ...axis(style, (time) => String(firstPeriod + (time % periods)), { margin: 14 }),
      name: literal(periodName),
      nameLocation: 'middle',
      nameGap: 32,
      nameTextStyle: { color: style.muted },
      min: 0,
      max: periods,
      interval: Math.ceil(periods / 42),
      axisLine: { show: false },
    },
    yAxis: {
      ...axis(style, (row) => literal(terminals[row] ?? ''), {
        color: style.text,
        width: room,
        margin: 18,
        overflow: 'truncate',
      }),
      inverse: true,
      min: 0,
      max: Math.max(1, terminals.length - 1),
      interval: 1,
      axisLine: { show: false },
      splitLine: { lineStyle: { color: style.muted, opacity: 0.45 } },
    },
    series: [loadSeries(timetable, pen, style), ...lineSeries(timetable, pen)],
  };
}

export function timetableSpec(timetable: Timetable, title = 'Timetable', note?: string): ChartSpec {
  const gaps = Math.max(1, timetable.terminals.length - 1);
  const groups = groupsOf(timetable);
  const keys = groups.map((label, place): PictureKey => ({
    label,
    mark: 'line',
    colour: { own: distinctColour(place) },
  }));
  const height = 68 + Math.max(22 * gaps, Math.min(84 * gaps, 420));
  return {
    title,
    note:
      note ?? 'Each line is a leg, with its load. What leaves on the right comes back on the left.',
    plots: [{ height, build: (style) => timetableChart(timetable, style) }],
    keys: groups.length <= MOST_KEYS ? keys : [],
  };
}
