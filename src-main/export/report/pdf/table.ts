/** A table, which takes its title and header with it to each further page. */
import { LIGHT } from '../../../../charts/style.ts';
import { largestOf, sumOf } from '../../../../solver/core/arithmetic.ts';
import { hasHeader, PAPER_COLOURS } from '../content.ts';
import type { Table } from '../content.ts';
import { lineHeight, MARGIN } from './sheet.ts';
import type { Ink, Sheet } from './sheet.ts';
import { fitColumns, PADDING } from './widths.ts';
import type { ColumnFit } from './widths.ts';

interface SetRow {
  readonly role: 'header' | 'body' | 'sum' | 'limit';
  readonly ink: Ink;
  readonly cells: readonly (readonly string[])[];
  readonly height: number;
}

const SIZE = 8;
const INKS: Readonly<Record<SetRow['role'], Ink>> = {
  header: { size: SIZE, bold: true },
  body: { size: SIZE },
  sum: { size: SIZE, bold: true },
  limit: { size: SIZE, colour: LIGHT.muted },
};
const TITLE: Ink = { size: 10, bold: true };
const NOTE: Ink = { size: SIZE, colour: LIGHT.muted };
const BOX = { side: 8, room: 14, line: 16 };
/** No row may be taller than a page. */
const MOST_LINES_IN_CELL = 40;
/** A table that takes less of a page than this is never split. */
const SHARE_KEPT_WHOLE = 0.4;
const SPACE_BELOW = 14;

export class PdfTable {
  readonly #sheet: Sheet;
  readonly #table: Table;
  readonly #indent: number;
  readonly #fit: ColumnFit;
  readonly #header: readonly SetRow[];
  readonly #body: readonly SetRow[];
  readonly #totals: readonly SetRow[];

  constructor(sheet: Sheet, table: Table) {
    this.#sheet = sheet;
    this.#table = table;
    this.#indent = table.ticked ? BOX.room : 0;
    this.#fit = fitColumns(table, sheet.width - this.#indent, INKS.body, sheet.typesetter);
    const labels = table.columns.map(({ label }) => label);
    this.#header = hasHeader(table) ? [this.#set(labels, 'header')] : [];
    this.#body = table.rows.map((row) => this.#set(row, 'body'));
    this.#totals = (table.totals ?? []).map((row, at) => this.#set(row, at ? 'limit' : 'sum'));
  }

  /** The room that it needs to begin on a page. */
  get opening(): number {
    const [sheet, { title, note, boxes }] = [this.#sheet, this.#table];
    const head =
      sheet.heightOf(title, TITLE) + sheet.heightOf(note, NOTE) + 3 + heightOf(this.#header);
    const whole = head + heightOf(this.#body) + heightOf(this.#totals) + (boxes ? 2 * BOX.line : 0);
    return whole < SHARE_KEPT_WHOLE * sheet.height
      ? whole
      : head + heightOf(this.#body.slice(0, 3));
  }

  draw(): void {
    const { title, note, boxes } = this.#table;
    this.#sheet.reserve(this.opening);
    this.#begin(title, note, this.#header);
    for (const row of this.#body) {
      const isLast = row === this.#body.at(-1);
      this.#continueFor(row.height + (isLast ? heightOf(this.#totals) : 0), this.#header);
      this.#drawRow(row);
    }
    for (const row of this.#totals) this.#drawRow(row);
    if (boxes) this.#drawBoxes(boxes);
    this.#sheet.y += SPACE_BELOW;
  }

  #set(texts: readonly string[], role: SetRow['role']): SetRow {
    const { widths, scale } = this.#fit;
    const ink = { ...INKS[role], size: scale * SIZE };
    const cells = texts.map((text, at) => {
      const lines = this.#sheet.typesetter.wrap(text, widths[at] - 2 * scale * PADDING, ink);
      return lines.length > MOST_LINES_IN_CELL
        ? [...lines.slice(0, MOST_LINES_IN_CELL), '…']
        : lines;
    });
    const padding = role === 'limit' ? 1 : 5;
    const lines = largestOf(cells, ({ length }) => length);
    return { role, ink, cells, height: padding + lines * lineHeight(ink) };
  }

  #begin(title: string | undefined, note: string | undefined, header: readonly SetRow[]): void {
    if (title) this.#sheet.flow(title, TITLE);
    if (note) this.#sheet.flow(note, NOTE);
    this.#sheet.y += 3;
    for (const row of header) this.#drawRow(row);
  }

  #continueFor(height: number, header: readonly SetRow[]): void {
    if (this.#sheet.fits(height)) return;
    const { title } = this.#table;
    this.#sheet.turnPage();
    this.#begin(title && `${title} (continued)`, undefined, header);
  }

  #drawRow({ role, ink, cells, height }: SetRow): void {
    const sheet = this.#sheet;
    if (role === 'header')
      sheet.pdf.rect(MARGIN, sheet.y, sheet.width, height).fill(PAPER_COLOURS.shade);
    if (role === 'sum') sheet.rule(LIGHT.text);
    if (role === 'body' && this.#table.ticked) this.#drawBox(MARGIN + PADDING, sheet.y + 4);
    const top = sheet.y + (role === 'limit' ? 0 : 2.5);
    const padding = this.#fit.scale * PADDING;
    let left = MARGIN + this.#indent;
    cells.forEach((lines, at) => {
      const right = left + this.#fit.widths[at];
      if (this.#table.columns[at].numeric) sheet.writeLines(lines, right - padding, top, ink, 1);
      else sheet.writeLines(lines, left + padding, top, ink);
      left = right;
    });
    sheet.y += height;
    if (role === 'body') sheet.rule(PAPER_COLOURS.rule);
  }

  #drawBoxes(labels: readonly string[]): void {
    const sheet = this.#sheet;
    const longest = largestOf(labels, (label) => sheet.typesetter.width(label, INKS.body));
    const step = BOX.room + longest + 16;
    const abreast = Math.max(1, Math.floor(sheet.width / step));
    sheet.y += 3;
    for (const line of Map.groupBy(labels, (_, at) => Math.floor(at / abreast)).values()) {
      this.#continueFor(BOX.line, []);
      line.forEach((label, at) => {
        const left = MARGIN + PADDING + at * step;
        this.#drawBox(left, sheet.y + (BOX.line - BOX.side) / 2);
        sheet.write(label, left + BOX.room - 2, sheet.y + BOX.line / 2, INKS.body);
      });
      sheet.y += BOX.line;
    }
  }

  #drawBox(x: number, y: number): void {
    this.#sheet.pdf.lineWidth(0.6).rect(x, y, BOX.side, BOX.side).stroke(LIGHT.text);
  }
}

function heightOf(rows: readonly SetRow[]): number {
  return sumOf(rows, ({ height }) => height);
}
