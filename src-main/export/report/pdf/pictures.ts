import drawSvg from 'svg-to-pdfkit';
import { svgOf } from '../../../../charts/picture/drawing.ts';
import type { Label, Picture } from '../../../../charts/picture/drawing.ts';
import { largestOf } from '../../../../solver/core/arithmetic.ts';
import { CHART_GAP, CHART_ROW_WIDTH, PAPER_COLOURS } from '../content.ts';
import { MARGIN } from './sheet.ts';
import type { Sheet } from './sheet.ts';

const ANCHORS = { start: 0, middle: 0.5, end: 1 };

/** Side by side, each in a frame. A row that is taller than a page shrinks to fit. */
export function drawPictures(sheet: Sheet, pictures: readonly Picture[]): void {
  const { pdf } = sheet;
  const tallest = largestOf(pictures, ({ height }) => height);
  const scale = Math.min(sheet.width / CHART_ROW_WIDTH, sheet.height / tallest);
  sheet.reserve(scale * tallest);
  pdf.save().translate(MARGIN, sheet.y).scale(scale);
  for (const picture of pictures) {
    const { width, height, labels } = picture;
    drawSvg(pdf, svgOf({ ...picture, labels: [] }), 0, 0, { width, height, assumePt: true });
    for (const label of labels) drawLabel(sheet, label);
    pdf.lineWidth(0.7).roundedRect(0, 0, width, tallest, 5).stroke(PAPER_COLOURS.rule);
    pdf.translate(width + CHART_GAP, 0);
  }
  pdf.restore();
  sheet.y += scale * (tallest + CHART_GAP);
}

function drawLabel(sheet: Sheet, label: Label): void {
  const { text, x, y, size, angle = 0, halo } = label;
  const anchor = ANCHORS[label.anchor ?? 'start'];
  sheet.pdf.save().rotate(angle, { origin: [x, y] });
  if (halo) {
    const width = sheet.typesetter.width(text, label);
    sheet.pdf.roundedRect(x - anchor * width - 1, y - 0.55 * size, width + 2, 1.1 * size, 2);
    sheet.pdf.fillOpacity(0.7).fill(halo).fillOpacity(1);
  }
  sheet.write(text, x, y, label, anchor);
  sheet.pdf.restore();
}
