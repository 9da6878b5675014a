/** What a report says, with every number already written out. The PDF and the web page both show this. */
import type { Figure } from '../../../charts/figure.ts';
import type { Picture } from '../../../charts/picture/drawing.ts';

export interface Report {
  readonly title: string;
  /** What kind of document it is: "Loading list". */
  readonly kind: string;
  /** It decides the size of the paper. */
  readonly locale?: string;
  readonly blocks: readonly Block[];
}

export type Block =
  | { readonly kind: 'heading'; readonly text: string }
  | { readonly kind: 'text'; readonly text: string; readonly tone: Tone }
  | { readonly kind: 'figures'; readonly figures: readonly Figure[] }
  | { readonly kind: 'charts'; readonly pictures: readonly Picture[] }
  | Table;

export type Tone = 'lead' | 'plain' | 'muted' | 'warning';

export interface Table {
  readonly kind: 'table';
  readonly title?: string;
  readonly note?: string;
  readonly columns: readonly TableColumn[];
  readonly rows: readonly (readonly string[])[];
  /** Rows of sums, below a rule. */
  readonly totals?: readonly (readonly string[])[];
  /** Whether each row begins with a box to tick. */
  readonly ticked?: boolean;
  /** The labels of further boxes to tick, below the table. */
  readonly boxes?: readonly string[];
}

export interface TableColumn {
  /** A table whose labels are all empty has no header. */
  readonly label: string;
  readonly numeric?: boolean;
  /** Its share of the table's width, so that a run of tables lines up. All columns have one, or none. */
  readonly share?: number;
}

/** A row of charts is drawn this many pixels wide, and scaled to the page. */
export const CHART_ROW_WIDTH = 700;
export const CHART_GAP = 10;

export const PAPER_COLOURS = {
  rule: '#d5dce3',
  shade: '#f1f4f7',
  warning: '#fdf2da',
};

export function heading(text: string): Block {
  return { kind: 'heading', text };
}

export function paragraph(text: string, tone: Tone = 'plain'): Block {
  return { kind: 'text', text, tone };
}

export function hasHeader({ columns }: Table): boolean {
  return columns.some(({ label }) => label !== '');
}

const LETTER_REGIONS = 'US CA MX PR PH BZ CL CO CR DO GT NI PA SV VE'.split(' ');

export function paperFor(locale?: string): 'A4' | 'LETTER' {
  const { region = '' } = new Intl.Locale(
    locale ?? new Intl.NumberFormat().resolvedOptions().locale,
  ).maximize();
  return LETTER_REGIONS.includes(region) ? 'LETTER' : 'A4';
}
