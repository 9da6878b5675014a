import type { ModelDeclaration } from '../../solver/core/model.ts';
import type { Resource } from '../../solver/core/resources.ts';
import { isMeasure } from '../../solver/core/table.ts';
import type { Column, Row, Units } from '../../solver/core/table.ts';
import type { Extracted } from './extract.ts';
import type { Interpretation } from './interpret.ts';
import type { Remembered } from './memory/recall.ts';
import type { ImportProblem } from './problems.ts';
import type { Question } from './questions.ts';
import { columnLetter, originOf, sourceOf, textOf, titleOf } from './sheet.ts';
import type { Sheet } from './sheet.ts';

export const SAMPLE_ROWS = 5;
const MOST_COLUMNS_OFFERED = 200;

export interface SampleRow {
  /** As the spreadsheet numbers it. */
  readonly number: number;
  readonly cells: Row;
  /** The columns whose cells could not be read, and so hold the text as it stands in the file. */
  readonly unreadable: readonly string[];
}

export interface TablePreview {
  readonly name: string;
  /** Null if no sheet was found or chosen. */
  readonly sheet: number | null;
  /** A matrix is shown as the list that was made of it, and has no columns to choose. */
  readonly isMatrix?: boolean;
  /** The SMPS, .dow or .scen file that it comes from. It then has no sheet, and its rows are numbered by line. */
  readonly file?: string;
  readonly headerRow: number;
  /** A label for each of the sheet's columns. */
  readonly headers: readonly string[];
  readonly columns: Readonly<Record<string, number | null>>;
  readonly rowCount: number;
  readonly sample: readonly SampleRow[];
}

/** What the user is shown, and may correct, before anything is stored. */
export interface Preview {
  /** SMPS files leave nothing to choose. With a problem, they have no tables. */
  readonly isSmps?: boolean;
  /** The same goes for .dow and .scen files. */
  readonly isDow?: boolean;
  readonly sheets: readonly Pick<Sheet, 'file' | 'name' | 'encoding'>[];
  readonly tables: readonly TablePreview[];
  readonly units: Units;
  readonly resources: readonly Resource[];
  readonly problems: readonly ImportProblem[];
  /** They stop a solve until a setting is changed, but not the import. */
  readonly obstacles: readonly ImportProblem[];
  readonly notes: readonly string[];
  /** What the files leave open. Without an answer, the first reading is taken. */
  readonly questions: readonly Question[];
  /** Those of the notes that say no more than a question does. */
  readonly guesses: readonly string[];
  /** The corrections to earlier files that were applied to these. */
  readonly remembered: readonly Remembered[];
}

export function previewOf(
  model: ModelDeclaration,
  sheets: readonly Sheet[],
  { input, tables, problems, obstacles, notes, questions, guesses }: Interpretation,
): Preview {
  const previews = model.tables.map(({ name }) => {
    const table = tables.find(({ schema }) => schema.name === name);
    const absent = { sheet: null, headerRow: 0, headers: [], columns: {}, sample: [] };
    return {
      name,
      rowCount: input.tables[name].length,
      ...(table ? describe(table, sheets) : absent),
    };
  });
  const names = sheets.map(({ file, name, encoding }) => ({ file, name, encoding }));
  const { units, resources = [] } = input;
  const asked = [...guesses].filter(([note, topic]) =>
    questions.some((question) => question.topic === topic && note.startsWith(question.place)),
  );
  return {
    sheets: names,
    tables: previews,
    units,
    resources,
    problems,
    obstacles,
    notes,
    questions,
    guesses: asked.map(([note]) => note),
    remembered: [],
  };
}

function describe(
  table: Extracted,
  sheets: readonly Sheet[],
): Omit<TablePreview, 'name' | 'rowCount'> {
  const { sheet, headerRow, schema, sources } = table;
  const nearHeader = sheet.rows.slice(
    table.upperHeaderRow ?? headerRow,
    headerRow + SAMPLE_ROWS + 1,
  );
  const width = Math.max(
    0,
    ...nearHeader.map((row) => row.findLastIndex((cell) => cell !== null) + 1),
  );
  return {
    sheet: sheets.indexOf(sourceOf(sheet)),
    ...(sheet.unfolded && { isMatrix: true }),
    headerRow,
    headers: Array.from({ length: Math.min(width, MOST_COLUMNS_OFFERED) }, (_, at) => {
      const stacked =
        table.upperHeaderRow === undefined
          ? undefined
          : table.headers.find(({ index }) => index === at);
      return (stacked?.text ?? textOf(sheet.rows[headerRow][at])) || `Column ${columnLetter(at)}`;
    }),
    columns: Object.fromEntries(
      schema.columns.map((column) => [column.name, sources.get(column) ?? null]),
    ),
    sample: table.sheetRows.slice(0, SAMPLE_ROWS).map((_, row) => sampleRow(table, row)),
  };
}

function sampleRow(table: Extracted, row: number): SampleRow {
  const sheetRow = table.sheetRows[row];
  const failed = [...table.sources].filter(([{ name }]) => table.unreadable.get(name)?.has(row));
  const asWritten = failed.map(
    ([{ name }, source]) => [name, textOf(table.sheet.rows[sheetRow][source])] as const,
  );
  return {
    number: rowInFile(table.sheet, sheetRow) + 1,
    cells: { ...table.rows[row], ...Object.fromEntries(asWritten) },
    unreadable: failed.map(([{ name }]) => name),
  };
}

/** Where each table came from, in a line: for the command line's summary and the Data view. */
export function describeSources({ tables }: Interpretation): Record<string, string> {
  const filled = tables.filter(({ rows }) => rows.length > 0);
  return Object.fromEntries(filled.map((table) => [table.schema.name, describeSource(table)]));
}

/** A resource's header tells its unit, which nothing else in the line does. */
function isOwnName({ name, perResource }: Column, header: string): boolean {
  return !perResource && header.replace(/\s*\(.*/, '') === name;
}

function describeSource({ sheet, sources, headers }: Extracted): string {
  const measures = [...sources]
    .filter(([column]) => isMeasure(column))
    .flatMap(([column, source]) => {
      const text = headers.find(({ index }) => index === source)?.text;
      const role = column.label.toLowerCase();
      const header = text?.toLowerCase().replaceAll('_', ' ');
      const obvious =
        header === undefined || `${role} `.startsWith(`${header} `) || isOwnName(column, header);
      return obvious ? [] : [`${role} from "${text}"`];
    });
  return [titleOf(sheet), ...measures].join('; ');
}

function rowInFile({ unfolded }: Sheet, row: number): number {
  return (unfolded && originOf(unfolded, row)[1]?.row) ?? row;
}
