/** A report as a PDF. */
import { buffer } from 'node:stream/consumers';
import type { Figure } from '../../../../charts/figure.ts';
import { LIGHT } from '../../../../charts/style.ts';
import { largestOf, sumOf } from '../../../../solver/core/arithmetic.ts';
import { PAPER_COLOURS, paperFor } from '../content.ts';
import type { Block, Report, Tone } from '../content.ts';
import type { Typesetter } from '../type/typesetter.ts';
import { drawPictures } from './pictures.ts';
import { lineHeight, MARGIN, Sheet } from './sheet.ts';
import type { Ink } from './sheet.ts';
import { PdfTable } from './table.ts';

const HEADING: Ink = { size: 12.5, bold: true, colour: LIGHT.accent };
const SMALL: Ink = { size: 7.5, colour: LIGHT.muted };
const VALUE: Ink = { size: 13, bold: true };
const TONES: Readonly<Record<Tone, Ink>> = {
  lead: { size: 12, bold: true },
  plain: { size: 9 },
  muted: { size: 8.5, colour: LIGHT.muted },
  warning: { size: 9 },
};
const GAP = 7;

export function reportPdf(report: Report, typesetter: Typesetter): Promise<Buffer> {
  const { title, kind, locale, blocks } = report;
  const info = { Title: `${title} · ${kind}`, Creator: 'Stowage' };
  const sheet = new Sheet(typesetter, {
    size: paperFor(locale),
    info,
    lang: 'en',
    displayTitle: true,
  });
  sheet.flow(kind, { size: 9.5, bold: true, colour: LIGHT.accent });
  sheet.flow(title, { size: 20, bold: true });
  blocks.forEach((block, at) => drawBlock(sheet, block, blocks.at(at + 1)));
  // The marks keep a title that runs from right to left apart from what follows it.
  drawFooters(sheet, `\u2068${title}\u2069 · ${kind}`);
  sheet.pdf.end();
  return buffer(sheet.pdf);
}

function drawBlock(sheet: Sheet, block: Block, next: Block | undefined): void {
  switch (block.kind) {
    case 'heading':
      return drawHeading(sheet, block.text, next);
    case 'text':
      return drawParagraph(sheet, block.text, block.tone);
    case 'figures':
      return drawFigures(sheet, block.figures);
    case 'charts':
      return drawPictures(sheet, block.pictures);
    case 'table':
      return new PdfTable(sheet, block).draw();
  }
}

/** It stays on the page of what follows it. */
function drawHeading(sheet: Sheet, text: string, next: Block | undefined): void {
  const following = next?.kind === 'table' ? new PdfTable(sheet, next).opening : 40;
  if (sheet.y > MARGIN) sheet.y += GAP;
  sheet.reserve(lineHeight(HEADING) + GAP + following);
  sheet.pdf.outline.addItem(text);
  sheet.flow(text, HEADING);
  sheet.rule(LIGHT.accent, 1);
  sheet.y += GAP;
}

function drawParagraph(sheet: Sheet, text: string, tone: Tone): void {
  const ink = TONES[tone];
  if (tone === 'lead') sheet.y += GAP;
  if (tone === 'warning') {
    const lines = sheet.typesetter.wrap(text, sheet.width - 2 * GAP, ink);
    const height = lines.length * lineHeight(ink) + 2 * GAP;
    sheet.reserve(height);
    sheet.pdf.roundedRect(MARGIN, sheet.y, sheet.width, height, 3).fill(PAPER_COLOURS.warning);
    sheet.writeLines(lines, MARGIN + GAP, sheet.y + GAP, ink);
    sheet.y += height;
  } else {
    sheet.flow(text, ink);
  }
  sheet.y += GAP;
}

function drawFigures(sheet: Sheet, figures: readonly Figure[]): void {
  const { typesetter } = sheet;
  const width = (sheet.width + GAP) / figures.length - GAP;
  const room = width - 2 * GAP;
  // A long amount is set smaller, since it must not break.
  const widest = largestOf(figures, ({ value }) => typesetter.width(value, VALUE));
  const valueInk = { ...VALUE, size: Math.max(8, VALUE.size * Math.min(1, room / widest)) };
  const tiles = figures.map(({ label, value, detail = '', alarming }) => {
    const detailInk = alarming ? { ...SMALL, colour: LIGHT.bad } : SMALL;
    const parts = [
      [label, SMALL],
      [value, valueInk],
      [detail, detailInk],
    ] as const;
    return parts.flatMap(([text, ink]) =>
      text ? typesetter.wrap(text, room, ink).map((line) => ({ line, ink })) : [],
    );
  });
  const height = 2 * GAP + largestOf(tiles, (lines) => sumOf(lines, ({ ink }) => lineHeight(ink)));
  sheet.reserve(height);
  tiles.forEach((lines, at) => {
    const left = MARGIN + at * (width + GAP);
    sheet.pdf.roundedRect(left, sheet.y, width, height, 4).fill(PAPER_COLOURS.shade);
    let top = sheet.y + GAP;
    for (const { line, ink } of lines) {
      sheet.writeLines([line], left + GAP, top, ink);
      top += lineHeight(ink);
    }
  });
  sheet.y += height + GAP;
}

function drawFooters(sheet: Sheet, name: string): void {
  const { count } = sheet.pdf.bufferedPageRange();
  const [first, ...rest] = sheet.typesetter.wrap(name, sheet.width - 110, SMALL);
  const middle = sheet.pdf.page.height - 32;
  for (let page = 0; page < count; page++) {
    sheet.pdf.switchToPage(page);
    sheet.write(rest.length > 0 ? `${first}…` : first, MARGIN, middle, SMALL);
    sheet.write(`Page ${page + 1} of ${count}`, MARGIN + sheet.width, middle, SMALL, 1);
  }
}
