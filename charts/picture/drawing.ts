/** A drawing keeps its text apart from its shapes, since a PDF must choose a font for each letter. */
import { format } from 'echarts/core';
import { escapeMarkup } from '../markup.ts';
import { asWritten, literal } from '../style.ts';

/** In single quotes, because ECharts writes it into attributes as it stands. */
export const FONT = "Inter, 'Segoe UI', Roboto, 'Helvetica Neue', Arial, sans-serif";

export interface Label {
  readonly text: string;
  readonly x: number;
  /** Halfway up the line. */
  readonly y: number;
  readonly size: number;
  readonly colour: string;
  readonly bold?: boolean;
  readonly anchor?: 'start' | 'middle' | 'end';
  /** Clockwise, in degrees. */
  readonly angle?: number;
  /** The colour of a rim that keeps it legible over lines. */
  readonly halo?: string;
}

export interface Drawing {
  readonly height: number;
  /** SVG elements, with no user's text in them. */
  readonly shapes: string;
  readonly labels: readonly Label[];
}

export interface Picture extends Drawing {
  readonly title: string;
  readonly width: number;
}

export function moved({ height, shapes, labels }: Drawing, x: number, y: number): Drawing {
  return {
    height: height + y,
    shapes: `<g transform="translate(${x} ${y})">${shapes}</g>`,
    labels: labels.map((label) => ({ ...label, x: label.x + x, y: label.y + y })),
  };
}

export function overlaid(parts: readonly Drawing[]): Drawing {
  return {
    height: Math.max(0, ...parts.map(({ height }) => height)),
    shapes: parts.map(({ shapes }) => shapes).join(''),
    labels: parts.flatMap(({ labels }) => labels),
  };
}

/** One below the other. */
export function stacked(parts: readonly Drawing[]): Drawing {
  return parts.reduce(
    (above, part) => overlaid([above, moved(part, 0, above.height)]),
    overlaid([]),
  );
}

export function textWidth(text: string, size: number): number {
  return format.getTextRect(literal(text), `${size}px ${FONT}`).width;
}

export function shortened(text: string, width: number, size: number, bold = false): string {
  const font = `${bold ? '600 ' : ''}${size}px ${FONT}`;
  return asWritten(format.truncateText(literal(text.replace(/\s+/g, ' ')), width, font, '…'));
}

/** Or Inter would turn "2x4" into "2×4". */
const AS_TYPED = 'style="font-variant-ligatures:none"';

export function svgOf({ title, width, height, shapes, labels }: Picture): string {
  const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} role="img" font-family="${FONT}" ${AS_TYPED}>`,
    `<title>${escapeMarkup(title)}</title>`,
    shapes,
    ...labels.map(textElement),
    '</svg>',
  ].join('\n');
}

/** From the middle of a line to its baseline, in font sizes. Not every viewer knows `dominant-baseline`. */
export const BASELINE_DROP = 0.36;

function textElement({ text, x, y, size, colour, bold, anchor, angle, halo }: Label): string {
  const attributes = [
    `x="${x.toFixed(1)}" y="${(y + BASELINE_DROP * size).toFixed(1)}"`,
    `font-size="${size}" fill="${colour}"`,
    bold && 'font-weight="600"',
    anchor && `text-anchor="${anchor}"`,
    angle && `transform="rotate(${angle} ${x} ${y})"`,
    halo && `stroke="${halo}" stroke-width="3" stroke-linejoin="round" paint-order="stroke"`,
  ];
  return `<text ${attributes.filter(Boolean).join(' ')}>${escapeMarkup(text)}</text>`;
}
