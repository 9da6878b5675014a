/** What all charts share. Builders are pure: they take data and a style, and give ECharts options. */
import type { EChartsCoreOption } from 'echarts/core';
import type { NumberFormat } from '../solver/core/format.ts';

export interface ChartStyle {
  readonly text: string;
  readonly muted: string;
  readonly line: string;
  readonly surface: string;
  readonly accent: string;
  /** A quieter accent. */
  readonly tint: string;
  /** What is bought on the spot market. No bin type has this colour. */
  readonly spot: string;
  readonly warn: string;
  readonly bad: string;
  readonly font: string;
  readonly format: NumberFormat;
}

export const LIGHT = {
  text: '#17212b',
  muted: '#586675',
  line: '#e6eaef',
  surface: '#ffffff',
  accent: '#0f5f8c',
  tint: '#9cc6e0',
  spot: '#b39ae6',
  warn: '#845200',
  bad: '#b3261e',
};
export const DARK = {
  text: '#e6ebf0',
  muted: '#9aa8b7',
  line: '#2b3541',
  surface: '#232c36',
  accent: '#62b4e4',
  tint: '#2f6485',
  spot: '#8663cf',
  warn: '#f0bd5e',
  bad: '#ff9a91',
};

/** After Okabe and Ito: distinct under the common kinds of colour blindness, on light and dark. */
const PALETTE = [
  '#2b83c6',
  '#e69f00',
  '#009e73',
  '#cc79a7',
  '#d55e00',
  '#56b4e9',
  '#b8a912',
  '#8793a1',
];

export type Colours = (category: string) => string;

/** Each category keeps the colour of its first place in the list. */
export function coloursFor(categories: readonly string[]): Colours {
  const places = new Map([...new Set(categories)].map((category, place) => [category, place]));
  return (category) => PALETTE[(places.get(category) ?? 0) % PALETTE.length];
}

const GOLDEN_ANGLE = 137.5;

/** For any number of categories: never grey, and never repeated. After the palette, hues spread evenly. */
export function distinctColour(place: number): string {
  const beyond = place - (PALETTE.length - 1);
  if (beyond < 0) return PALETTE[place];
  const hue = (265 + beyond * GOLDEN_ANGLE) % 360;
  return `hsl(${hue}, 52%, ${[58, 42, 66][beyond % 3]}%)`;
}

export function frame(style: ChartStyle, grid: object = {}): EChartsCoreOption {
  return {
    animation: false,
    textStyle: { fontFamily: style.font, fontSize: 11, color: style.muted },
    grid: {
      left: 14,
      right: 18,
      top: 8,
      bottom: 10,
      outerBoundsMode: 'same',
      outerBoundsContain: 'all',
      ...grid,
    },
  };
}

export function axis(
  style: ChartStyle,
  formatter?: (value: number) => string,
  label: object = {},
): object {
  return {
    axisLine: { lineStyle: { color: style.line } },
    axisTick: { show: false },
    axisLabel: { color: style.muted, fontSize: 11, hideOverlap: true, formatter, ...label },
    splitLine: { lineStyle: { color: style.line } },
  };
}

/** An entry of a `markLine`: a dashed line at `xAxis` or `yAxis`, with its name beside it. */
export function guide(at: object, text: string, color: string, label: object = {}): object {
  return {
    ...at,
    lineStyle: { color, width: 1.25, type: [4, 3] },
    label: { formatter: () => literal(text), color, fontSize: 11, fontWeight: 560, ...label },
  };
}

export function guides(data: readonly object[]): object {
  return { silent: true, symbol: 'none', precision: -1, data };
}

/** Drawn as part of the chart rather than as HTML, so a user's text can never become markup. */
export function tooltip<Params>(style: ChartStyle, linesOf: (params: Params) => string[]): object {
  return {
    renderMode: 'richText',
    confine: true,
    backgroundColor: style.surface,
    borderColor: style.line,
    textStyle: { color: style.text, fontSize: 12, lineHeight: 17, fontFamily: style.font },
    formatter: (params: Params) => linesOf(params).map(literal).join('\n'),
  };
}

const INHERITED_NAMES = new RegExp(Object.getOwnPropertyNames(Object.prototype).join('|'), 'g');

/**
 * A user's text, made safe for ECharts with invisible characters. It reads `{name|text}` as styled
 * text; and it keeps widths in a plain object, so that measuring `__proto__` would alter every object.
 */
export function literal(text: string): string {
  return text
    .replaceAll('{', '{\u200b')
    .replace(INHERITED_NAMES, (name) => `${name.slice(0, 2)}\u200b${name.slice(2)}`);
}

/** Undoes `literal`, once ECharts is done with the text. */
export function asWritten(text: string): string {
  return text.replaceAll('\u200b', '');
}
