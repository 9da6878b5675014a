/** One number of an input, varied: which numbers there are, and the input at each value. */
import { withoutNoise } from './format.ts';
import type { NumberFormat } from './format.ts';
import type { Input, ModelDeclaration } from './model.ts';
import { InputError } from './problems.ts';
import { withResources } from './resources.ts';
import { isNumeric } from './table.ts';
import type { Column, Field, Row, TableSchema, Units } from './table.ts';

export type Subject =
  | { readonly kind: 'setting'; readonly setting: string }
  /** Its values are changes: 0.1 raises every row by a tenth. */
  | { readonly kind: 'column'; readonly table: string; readonly column: string }
  | {
      readonly kind: 'cell';
      readonly table: string;
      readonly column: string;
      readonly row: number;
    };

export interface Dial {
  readonly subject: Subject;
  /** The heading under which a list shows it. */
  readonly group: string;
  readonly label: string;
  /** How its values are written. */
  readonly field: Field;
  /** Null for a blank. */
  readonly present: number | null;
}

/** In a longer table, single cells would bury the rest of the list. */
const MOST_ROWS_LISTED = 30;
const CHANGE: Field = { name: 'change', label: 'Change', help: '', type: 'percent', min: -1 };

export function dialsOf(declaration: ModelDeclaration, input: Input): Dial[] {
  const model = withResources(declaration, input.resources);
  const ofTables = model.tables.flatMap((table) =>
    tableDials(table, input.tables[table.name] ?? []),
  );
  const ofSettings = model.settings.filter(isNumeric).map((setting): Dial => {
    const value = input.settings[setting.name] ?? setting.default;
    return {
      subject: { kind: 'setting', setting: setting.name },
      group: 'Settings',
      label: setting.label,
      field: setting,
      present: typeof value === 'number' ? value : null,
    };
  });
  return [...ofTables, ...ofSettings];
}

function tableDials(
  { name: table, label: group, columns }: TableSchema,
  rows: readonly Row[],
): Dial[] {
  const used = columns.filter(
    (column) => isAmount(column) && rows.some((row) => valueAt(row, column)),
  );
  const whole = used.map((column): Dial => ({
    subject: { kind: 'column', table, column: column.name },
    group,
    label: `${column.label} of all ${group.toLowerCase()}`,
    field: CHANGE,
    present: 0,
  }));
  if (rows.length > MOST_ROWS_LISTED) return whole;
  const naming = columns.filter(({ type, rare }) => type === 'text' && !rare);
  const nameOf = (row: Row): string => naming.flatMap(({ name }) => row[name] ?? []).join(', ');
  const cells = used.flatMap((column) =>
    rows.map((row, index): Dial => ({
      subject: { kind: 'cell', table, column: column.name, row: index },
      group,
      label: `${column.label} of ${nameOf(row)}`,
      field: column,
      present: valueAt(row, column),
    })),
  );
  return [...whole, ...cells];
}

/** Coordinates and probabilities are numbers too, but a tenth more of them means nothing. */
function isAmount(column: Column): boolean {
  const isCoordinate = column.name === 'latitude' || column.name === 'longitude';
  return isNumeric(column) && !isCoordinate && column.name !== 'probability';
}

/** A blank quantity is 1, and is varied as one. */
function valueAt(row: Row, { name, whenBlank }: Column): number | null {
  const cell = row[name] ?? Number(whenBlank);
  return typeof cell === 'number' && Number.isFinite(cell) ? cell : null;
}

export function findDial(model: ModelDeclaration, input: Input, subject: Subject): Dial {
  const keyOf = (some: Subject): string => JSON.stringify(some, Object.keys(some).sort());
  const dial = dialsOf(model, input).find((other) => keyOf(other.subject) === keyOf(subject));
  if (!dial) throw new InputError([{ cause: 'The study has no such number to vary.' }]);
  return dial;
}

/** A change has its sign: "+10%". */
export function valueText(
  { subject, field }: Dial,
  value: number,
  units: Units,
  format: NumberFormat,
): string {
  const sign = subject.kind === 'column' && value > 0 ? '+' : '';
  return sign + format.cell(field, value, units);
}

export function inputAt(
  model: ModelDeclaration,
  input: Input,
  subject: Subject,
  value: number,
): Input {
  if (subject.kind === 'setting') {
    return { ...input, settings: { ...input.settings, [subject.setting]: value } };
  }
  const rows = input.tables[subject.table];
  const withRows = (changed: readonly Row[]): Input => ({
    ...input,
    tables: { ...input.tables, [subject.table]: changed },
  });
  if (subject.kind === 'cell') {
    return withRows(rows.with(subject.row, { ...rows[subject.row], [subject.column]: value }));
  }
  const column = withResources(model, input.resources)
    .tables.find(({ name }) => name === subject.table)
    ?.columns.find(({ name }) => name === subject.column);
  return column ? withRows(scaled(rows, column, 1 + value)) : input;
}

/** Whole numbers pass what rounding leaves to the next row, so that their total follows the factor. */
function scaled(rows: readonly Row[], column: Column, factor: number): Row[] {
  let carried = 0;
  return rows.map((row) => {
    const value = valueAt(row, column);
    if (value === null) return row;
    const exact = withoutNoise(value * factor);
    if (column.type !== 'integer') return { ...row, [column.name]: exact };
    const whole = Math.max(0, Math.round(exact + carried));
    carried += exact - whole;
    return { ...row, [column.name]: whole };
  });
}
