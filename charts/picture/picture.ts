/** A chart with its title and legend, on white. Reports and saved pictures are both made here. */
import type { NumberFormat } from '../../solver/core/format.ts';
import type { ChartSpec, Plot } from '../spec.ts';
import { LIGHT } from '../style.ts';
import type { ChartStyle } from '../style.ts';
import { FONT, moved, overlaid, shortened, stacked } from './drawing.ts';
import type { Drawing, Label, Picture } from './drawing.ts';
import { drawLegend } from './legend.ts';
import { drawPlot } from './plot.ts';

/** The plots have this margin within them. */
const MARGIN = 14;

export function drawPicture(spec: ChartSpec, width: number, format: NumberFormat): Picture {
  const style = { ...LIGHT, font: FONT, format };
  const { height, shapes, labels } = stacked([
    space(10),
    line(spec.title, width, { size: 13, bold: true, colour: style.text }),
    line(spec.note, width, { size: 11, colour: style.muted }),
    space(6),
    ...plotRows(spec.plots, width, style),
    moved(drawLegend(spec.keys ?? [], width - 2 * MARGIN, style), MARGIN, 0),
    space(8),
  ]);
  const ground = `<rect width="${width}" height="${height}" fill="${style.surface}"/>`;
  return { title: spec.title, width, height, shapes: ground + shapes, labels };
}

function plotRows(plots: readonly Plot[], width: number, style: ChartStyle): Drawing[] {
  const abreast = plots.length > 1 ? 2 : 1;
  const each = Math.floor(width / abreast);
  const cells = plots.map((plot, at) => {
    const caption = line(plot.caption, each, { size: 11, bold: true, colour: style.text });
    return moved(stacked([caption, drawPlot(plot, each, style)]), (at % abreast) * each, 0);
  });
  return Array.from(Map.groupBy(cells, (_, at) => Math.floor(at / abreast)).values(), overlaid);
}

function line(
  words: string | undefined,
  width: number,
  look: Pick<Label, 'size' | 'bold' | 'colour'>,
): Drawing {
  if (!words) return space(0);
  const height = look.size + 7;
  const text = shortened(words, width - 2 * MARGIN, look.size, look.bold);
  return { height, shapes: '', labels: [{ ...look, text, x: MARGIN, y: height / 2 }] };
}

function space(height: number): Drawing {
  return { height, shapes: '', labels: [] };
}
