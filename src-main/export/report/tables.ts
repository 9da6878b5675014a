/** A plan's tables, as a reader wants them. */
import { largestOf } from '../../../solver/core/arithmetic.ts';
import { decimalPlaces } from '../../../solver/core/decimal.ts';
import { NumberFormat } from '../../../solver/core/format.ts';
import { isNumeric, labelWithUnit } from '../../../solver/core/table.ts';
import type { Cell, Field, Row, TableSchema } from '../../../solver/core/table.ts';
import type { ExportedPlan } from '../plan-workbook.ts';
import type { Table } from './content.ts';

/** A table of up to `whole` rows is printed whole. Of a longer one, a sample says as much as pages would. */
const PLAN_ROWS = { whole: 120, sample: 30 };
const ANALYSIS_ROWS = { whole: 30, sample: 10 };
const MOST_COLUMNS = 13;
const MOST_PADDED_PLACES = 4;

export function resultTables({ model, result, locale }: ExportedPlan): Table[] {
  const format = new NumberFormat(locale);
  return model.resultTables.map(withoutPackedValues).flatMap((schema) => {
    const all = result.tables[schema.name] ?? [];
    if (all.length === 0) return [];
    const { whole, sample } = schema.optional ? ANALYSIS_ROWS : PLAN_ROWS;
    const rows = all.length > whole ? all.slice(0, sample) : all;
    const cut = ` These are the first ${rows.length} of ${format.count(all.length, 'row')}; the workbook has them all, on its sheet “${schema.name}”.`;
    return inParts({
      kind: 'table',
      title: schema.label,
      note: schema.help + (rows === all ? '' : cut),
      columns: schema.columns.map((column) => ({
        label: labelWithUnit(column, result.units),
        numeric: isNumeric(column),
      })),
      rows: cellsOf(schema, rows, locale),
    });
  });
}

/** A large plan on a tree has thousands of numbers in each cell of this column. They are for programs. */
function withoutPackedValues(schema: TableSchema): TableSchema {
  return { ...schema, columns: schema.columns.filter(({ name }) => name !== 'values') };
}

function cellsOf({ columns }: TableSchema, rows: readonly Row[], locale?: string): string[][] {
  const writers = columns.map((column) =>
    writerFor(
      column,
      rows.map((row) => row[column.name]),
      locale,
    ),
  );
  return rows.map((row) => columns.map(({ name }, at) => writers[at](row[name])));
}

/** A column's numbers all have the same decimals, so that they line up. */
function writerFor(
  field: Field,
  values: readonly Cell[],
  locale?: string,
): (value?: Cell) => string {
  const needed = largestOf(values, (value) => (typeof value === 'number' ? placesOf(value) : 0));
  const places = field.dimension === 'money' && needed === 1 ? 2 : needed;
  const digits = { minimumFractionDigits: places, maximumFractionDigits: places };
  const [plain, format] = [new Intl.NumberFormat(locale, digits), new NumberFormat(locale)];
  // Numbers without a unit may be of any size, and one tiny one should not pad all the others.
  const isLinedUp = field.dimension !== undefined || needed <= MOST_PADDED_PLACES;
  return (value) => {
    if (typeof value !== 'number') return value ?? '';
    if (field.type === 'percent') return format.percent(value);
    return isLinedUp ? plain.format(value + 0) : format.rounded(value, 7);
  };
}

/** A number that someone typed keeps its digits. An average, whose digits do not end, is cut short. */
function placesOf(value: number): number {
  const isTyped = Number(value.toPrecision(7)) === value;
  const rounded = Math.abs(value) < 0.1 ? value.toPrecision(2) : value.toFixed(2);
  return Math.min(9, decimalPlaces(isTyped ? value : Number(rounded)));
}

/** A table that is too wide for a page, as several. Each repeats the first two columns, which name a row. */
export function inParts(table: Table): Table[] {
  if (table.columns.length <= MOST_COLUMNS) return [table];
  const count = Math.ceil((table.columns.length - 2) / (MOST_COLUMNS - 2));
  const each = Math.ceil((table.columns.length - 2) / count);
  return Array.from({ length: count }, (_, part) => {
    const pick = <T>(cells: readonly T[]): T[] => [
      ...cells.slice(0, 2),
      ...cells.slice(2 + part * each, 2 + (part + 1) * each),
    ];
    return {
      ...table,
      ...(part > 0 && { title: `${table.title}, further columns`, note: undefined, ticked: false }),
      columns: pick(table.columns).map(({ label, numeric }) => ({ label, numeric })),
      rows: table.rows.map(pick),
      totals: table.totals?.map(pick),
      boxes: part === count - 1 ? table.boxes : undefined,
    };
  });
}
