/** Carries out the grid's edits, on a study's tables or a catalog's. */
import type { InputProblem } from '../../../solver/core/problems.ts';
import type { Cell, TableSchema, Tables, Units } from '../../../solver/core/table.ts';
import { UserError } from '../../user-error.ts';
import { habitsOf, readEntries } from './entries.ts';
import type { Habits } from './entries.ts';
import { applyEdit, blankRow } from './row-edits.ts';
import type { PlacedRow, RowEdit } from './row-edits.ts';

export interface EditRequest {
  /** The state of the data that the edits were made on. */
  readonly revision: number;
  /** Their text cells are read as typed entries. Numbers and blanks are taken as they are. */
  readonly edits: readonly RowEdit[];
  readonly locale?: string;
}

/** Says that edits are on the disk, and how they were read. */
export interface Receipt {
  readonly revision: number;
  /** With values in place of the entries. They bring a copy of the data up to this revision. */
  readonly edits: readonly RowEdit[];
  readonly notes: readonly string[];
}

/** What is wrong with one revision of the data. */
export interface Faults {
  readonly revision: number;
  /** The first of `count`. */
  readonly problems: readonly InputProblem[];
  readonly count: number;
}

interface Data {
  readonly tables: Tables;
  readonly units: Units;
}

const MOST_PROBLEMS = 10_000;

export function faultsOf(revision: number, problems: readonly InputProblem[]): Faults {
  const listed = problems.slice(0, MOST_PROBLEMS).map(inPlainWords);
  return { revision, problems: listed, count: problems.length };
}

/** A name such as `size_pallet_places` means nothing in a grid, where the cell is marked anyway. */
function inPlainWords(problem: InputProblem): InputProblem {
  const { column, cause } = problem;
  if (!column?.includes('_')) return problem;
  const plain = cause.replace(`: ${column} `, ': it ').replace(` ${column}.`, ' value.');
  return { ...problem, cause: plain };
}

export function revise(
  schemas: readonly TableSchema[],
  data: Data,
  request: EditRequest,
): Omit<Receipt, 'revision'> & { tables: Tables } {
  const tables = { ...data.tables };
  const habits = habitsOf(request.locale);
  const notes = new Set<string>();
  const edits = request.edits.map((asked) => {
    const schema = schemas.find(({ name }) => name === asked.table);
    if (!schema) throw new UserError(`There is no table "${asked.table}".`);
    const edit = withValues(asked, schema, { units: data.units, habits, notes });
    tables[schema.name] = applyEdit(tables[schema.name] ?? [], edit);
    return edit;
  });
  return { tables, edits, notes: [...notes] };
}

function withValues(
  edit: RowEdit,
  schema: TableSchema,
  { units, habits, notes }: { units: Units; habits: Habits; notes: Set<string> },
): RowEdit {
  if (edit.kind === 'remove') return edit;
  const blank = edit.kind === 'insert' ? blankRow(schema) : {};
  const rows = edit.rows.map(({ at, cells }) => {
    const own: Record<string, Cell> = { ...blank, ...cells };
    return { at, cells: own };
  });
  refuseUnknownColumns(schema, rows);
  for (const column of schema.columns) {
    const { name, label } = column;
    const typed = rows.filter(({ cells }) => typeof cells[name] === 'string');
    const entries = typed.map(({ cells }) => String(cells[name]));
    const remarks: string[] = [];
    const values = readEntries(column, entries, {
      units,
      habits,
      note: (text) => remarks.push(text),
    });
    typed.forEach(({ cells }, at) => (cells[name] = values.get(entries[at]) ?? null));
    for (const remark of oneOfEachKind(remarks)) notes.add(`${label}: ${remark}`);
  }
  return { ...edit, rows };
}

/** A long paste makes the same remark about many entries, and one example is enough. */
function oneOfEachKind(remarks: readonly string[]): string[] {
  const kinds = Map.groupBy(remarks, (remark) => remark.replace(/".*"|[\d.,-]/gs, ''));
  return Array.from(kinds.values(), ([first]) => first);
}

function refuseUnknownColumns(schema: TableSchema, rows: readonly PlacedRow[]): void {
  const known = new Set(schema.columns.map(({ name }) => name));
  for (const { cells } of rows) {
    const unknown = Object.keys(cells).find((name) => !known.has(name));
    if (unknown !== undefined) {
      throw new UserError(`The ${schema.name} table has no column "${unknown}".`);
    }
  }
}
