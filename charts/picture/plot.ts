/** Draws an ECharts plot without a page. */
import { color } from 'echarts/core';
import { init } from '../echarts.ts';
import type { Plot } from '../spec.ts';
import { asWritten } from '../style.ts';
import type { ChartStyle } from '../style.ts';
import type { Drawing, Label } from './drawing.ts';

/** What we read of a line of text in ECharts' display list. */
interface Span {
  readonly transform?: readonly number[] | null;
  readonly style: {
    readonly text?: string;
    readonly x?: number;
    readonly y?: number;
    readonly font?: string;
    readonly fill?: string;
    readonly stroke?: string;
    readonly textAlign?: string;
  };
}

const ANCHORS: Readonly<Partial<Record<string, Label['anchor']>>> = {
  center: 'middle',
  right: 'end',
};
const LEAST_BOLD_WEIGHT = 550;

export function drawPlot({ height, build }: Plot, width: number, style: ChartStyle): Drawing {
  const chart = init(null, null, { renderer: 'svg', ssr: true, width, height });
  try {
    chart.setOption({ ...build(style, width), animation: false, progressive: 0 });
    const shapes = shapesIn(chart.renderToSVGString());
    const spans = chart
      .getZr()
      .storage.getDisplayList()
      .filter(({ type, invisible }) => type === 'tspan' && !invisible) as Span[];
    return {
      height,
      shapes: `<svg width="${width}" height="${height}">${shapes}</svg>`,
      labels: spans.map((span) => labelOf(span, style)).filter(({ text }) => text !== ''),
    };
  } finally {
    chart.dispose();
  }
}

/** Without text, hover styles and HSL colours, which a PDF cannot take. */
function shapesIn(svg: string): string {
  return svg
    .replace(/^<svg[^>]*>|<\/svg>$/g, '')
    .replace(/<(text|style)\b[^]*?<\/\1>/g, '')
    .replace(/ (class|ecmeta_\w+)="[^"]*"/g, '')
    .replace(/hsl\([^)]*\)/g, hex);
}

export function hex(colour: string): string {
  return `#${color.toHex(colour)}`;
}

function labelOf({ style: span, transform }: Span, style: ChartStyle): Label {
  const [a, b, c, d, left, top] = transform ?? [1, 0, 0, 1, 0, 0];
  const { text = '', x = 0, y = 0, font = '' } = span;
  const weight = Number(/\b([1-9]\d\d) /.exec(font)?.[1]);
  return {
    text: asWritten(text),
    x: a * x + c * y + left,
    y: b * x + d * y + top,
    size: Number(/([\d.]+)px/.exec(font)?.[1] ?? 11),
    colour: span.fill ? hex(span.fill) : style.text,
    bold: weight >= LEAST_BOLD_WEIGHT || font.includes('bold'),
    anchor: ANCHORS[span.textAlign ?? ''],
    angle: Math.round((Math.atan2(b, a) * 180) / Math.PI),
    halo: span.stroke ? hex(span.stroke) : undefined,
  };
}
