/** Which decisions the scenarios agree on. Their scales differ, so the bars show shares of agreement. */
import type { EChartsCoreOption } from 'echarts/core';
import { largestOf } from '../../solver/core/arithmetic.ts';
import type { NumberFormat } from '../../solver/core/format.ts';
import { numberAt, textAt } from '../../solver/core/table.ts';
import type { Row, Tables } from '../../solver/core/table.ts';
import type { Key } from '../keys.ts';
import { textWidth } from '../picture/drawing.ts';
import type { ChartSpec } from '../spec.ts';
import { axis, frame, literal, tooltip } from '../style.ts';
import type { ChartStyle } from '../style.ts';

/** In the order in which they are listed. */
const STATES = [
  { state: 'contested', label: 'Contested', colour: 'warn' },
  { state: 'fixed', label: 'Fixed by hedging', colour: 'tint' },
  { state: 'settled', label: 'Settled', colour: 'accent' },
] as const;
const MOST_SHOWN = 12;
const MOST_NAME_WIDTH = 190;
const DIGITS = 4;

export interface Opinion {
  readonly decision: string;
  readonly state: string;
  readonly low: number;
  readonly mean: number;
  readonly high: number;
  readonly agreement: number;
  readonly since: number | null;
}

function opinionOf(row: Row): Opinion {
  return {
    decision: textAt(row, 'decision'),
    state: textAt(row, 'state'),
    low: numberAt(row, 'low'),
    mean: numberAt(row, 'mean'),
    high: numberAt(row, 'high'),
    agreement: numberAt(row, 'agreement'),
    since: typeof row.since === 'number' ? row.since : null,
  };
}

function placeOf({ state }: Opinion): number {
  return STATES.findIndex((known) => known.state === state);
}

/** The most contested first; then those that took longest to settle, and the unused ones last. */
export function opinionsOf({ consensus = [] }: Tables): Opinion[] {
  return consensus
    .map(opinionOf)
    .sort(
      (a, b) =>
        placeOf(a) - placeOf(b) ||
        a.agreement - b.agreement ||
        (b.since ?? 0) - (a.since ?? 0) ||
        Number(a.mean === 0) - Number(b.mean === 0),
    );
}

export function describeOpinion(opinion: Opinion, format: NumberFormat): string {
  const { low, mean, high, since, state } = opinion;
  const [from, middle, to] = [low, mean, high].map((value) => format.rounded(value, DIGITS));
  if (state === 'contested') {
    return from === to ? `close to ${middle}` : `${from} to ${to}, mean ${middle}`;
  }
  if (since === null) return middle;
  return `${middle}, ${since === 0 ? 'from the start' : `since iteration ${format.number(since)}`}`;
}

function consensusChart(shown: readonly Opinion[], style: ChartStyle): EChartsCoreOption {
  const { format } = style;
  const names = shown.map(({ decision }) => decision);
  const wishes = shown.map((opinion) => describeOpinion(opinion, format));
  const widthOf = (texts: string[]): number => 12 + largestOf(texts, (text) => textWidth(text, 11));
  const room = Math.min(MOST_NAME_WIDTH, widthOf(names));
  const column = (texts: string[], label: object): object => ({
    ...axis(style, undefined, { interval: 0, hideOverlap: false, ...label }),
    type: 'category',
    inverse: true,
    axisLine: { show: false },
    data: texts.map(literal),
  });
  const describe = ({ dataIndex }: { dataIndex: number }): string[] => [
    names[dataIndex],
    wishes[dataIndex],
    `${format.percent(shown[dataIndex].agreement)} agree`,
  ];
  return {
    ...frame(style),
    grid: { left: room + 20, right: widthOf(wishes) + 20, top: 0, bottom: 26 },
    tooltip: tooltip(style, describe),
    xAxis: {
      ...axis(style, (share) => format.percent(share)),
      max: 1,
      interval: 0.25,
      splitLine: { show: false },
    },
    yAxis: [
      column(names, {
        color: style.text,
        width: room,
        margin: room + 6,
        align: 'left',
        overflow: 'truncate',
      }),
      column(wishes, { margin: 12 }),
    ],
    series: {
      type: 'bar',
      barWidth: 10,
      showBackground: true,
      backgroundStyle: { color: style.line, borderRadius: 3 },
      data: shown.map((opinion) => ({
        value: opinion.agreement,
        itemStyle: { color: style[STATES[placeOf(opinion)]?.colour ?? 'muted'], borderRadius: 3 },
      })),
    },
  };
}

/** Each state that occurs, with its count over all decisions, shown or not. */
export function consensusKeys(opinions: readonly Opinion[], format: NumberFormat): Key[] {
  return STATES.flatMap(({ state, label, colour }) => {
    const count = opinions.filter((opinion) => opinion.state === state).length;
    return count > 0 ? [{ label: `${label}: ${format.number(count)}`, mark: 'box', colour }] : [];
  });
}

export function consensusSpec(opinions: readonly Opinion[], format: NumberFormat): ChartSpec {
  const shown = opinions.slice(0, MOST_SHOWN);
  const cut =
    shown.length < opinions.length
      ? ` The ${shown.length} most disputed of ${format.number(opinions.length)}.`
      : '';
  return {
    title: 'Settled and contested',
    note: `How far the scenarios agree on each decision, and what they want.${cut}`,
    plots: [{ height: 26 + 22 * shown.length, build: (style) => consensusChart(shown, style) }],
    keys: consensusKeys(opinions, format),
  };
}
