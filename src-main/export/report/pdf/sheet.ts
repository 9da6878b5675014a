/** The pages of a PDF, and how far down the last one is written. All lengths are in points. */
import PDFDocument from 'pdfkit';
import { BASELINE_DROP } from '../../../../charts/picture/drawing.ts';
import { LIGHT } from '../../../../charts/style.ts';
import type { TextStyle, Typesetter } from '../type/typesetter.ts';

export interface Ink extends TextStyle {
  readonly colour?: string;
}

export const MARGIN = 42;
const FOOT = 54;
const LEADING = 1.4;

export function lineHeight({ size }: TextStyle): number {
  return LEADING * size;
}

export class Sheet {
  readonly pdf: PDFKit.PDFDocument;
  readonly typesetter: Typesetter;
  /** Between the margins. */
  readonly width: number;
  readonly height: number;
  y = MARGIN;

  constructor(typesetter: Typesetter, options: PDFKit.PDFDocumentOptions) {
    // Without a font of our own, PDFKit would look for its Helvetica beside the bundle.
    const font = typesetter.fonts.regular as unknown as string;
    this.pdf = new PDFDocument({ ...options, font, margin: 0, bufferPages: true });
    this.typesetter = typesetter;
    this.width = this.pdf.page.width - 2 * MARGIN;
    this.height = this.pdf.page.height - MARGIN - FOOT;
  }

  fits(height: number): boolean {
    return this.y + height <= MARGIN + this.height;
  }

  turnPage(): void {
    this.pdf.addPage();
    this.y = MARGIN;
  }

  /** Turns the page unless there is this much room on it. */
  reserve(height: number): void {
    if (!this.fits(height) && this.y > MARGIN) this.turnPage();
  }

  /** `middle` is halfway up the line. Of its width, the share `anchor` lies to the left of `x`. */
  write(line: string, x: number, middle: number, ink: Ink, anchor = 0): void {
    if (line === '') return;
    const { pdf, typesetter } = this;
    const baseline = middle + BASELINE_DROP * ink.size;
    pdf.fillColor(ink.colour ?? LIGHT.text).fontSize(ink.size);
    let left = anchor > 0 ? x - anchor * typesetter.width(line, ink) : x;
    for (const { text, font } of typesetter.runs(line, ink.bold)) {
      pdf.font(font as unknown as string);
      pdf.text(text, left, baseline, { lineBreak: false, baseline: 'alphabetic' });
      left += pdf.widthOfString(text);
    }
  }

  writeLines(lines: readonly string[], x: number, top: number, ink: Ink, anchor = 0): void {
    lines.forEach((line, at) =>
      this.write(line, x, top + (at + 0.5) * lineHeight(ink), ink, anchor),
    );
  }

  /** Across the whole width, and over as many pages as it takes. */
  flow(text: string, ink: Ink): void {
    for (const line of this.typesetter.wrap(text, this.width, ink)) {
      this.reserve(lineHeight(ink));
      this.writeLines([line], MARGIN, this.y, ink);
      this.y += lineHeight(ink);
    }
  }

  heightOf(text: string | undefined, ink: Ink): number {
    return text ? this.typesetter.wrap(text, this.width, ink).length * lineHeight(ink) : 0;
  }

  rule(colour: string, thickness = 0.5): void {
    this.pdf.rect(MARGIN, this.y - thickness / 2, this.width, thickness).fill(colour);
  }
}
