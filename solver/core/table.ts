export type Cell = string | number | null;

/** Keys are column names from a schema, never a user's text. */
export type Row = Readonly<Record<string, Cell>>;
export type Tables = Readonly<Record<string, readonly Row[]>>;

/**
 * Columns and settings of one dimension share a unit, to which the import converts them. `measure`
 * is that of the first resource, and each later resource has its own.
 */
export type Dimension = 'money' | 'measure' | `measure_${string}`;
export type Units = Readonly<Partial<Record<Dimension, string>>>;

/** What a value is, as far as validation and display need to know. */
export interface Field {
  readonly name: string;
  readonly label: string;
  readonly help: string;
  /** A `percent` is held as a fraction, a `yesno` as "yes" or "no", and a `date` as 2026-01-31. */
  readonly type: 'text' | 'number' | 'integer' | 'percent' | 'yesno' | 'date';
  /** The only texts allowed, in lower case. */
  readonly choices?: readonly string[];
  readonly dimension?: Dimension;
  readonly min?: number;
  /** An exclusive lower limit. */
  readonly above?: number;
  readonly max?: number;
  /** Set on a field that is repeated for each resource. */
  readonly perResource?: {
    /** With a star for the resource's name. */
    readonly label: string;
    /** What a blank cell means in every resource but the first. */
    readonly whenBlank?: string;
  };
}

export interface Column extends Field {
  /** What a blank cell means. A column without it must be filled in. */
  readonly whenBlank?: string;
  /** Other headers that people use, the likeliest first. Case and punctuation do not count. */
  readonly synonyms?: readonly string[];
  /** For a measure: words that may stand beside "weight", "volume" or "length" in its header. */
  readonly qualifiers?: readonly string[];
  /** Words that stand for a blank cell, such as "unlimited". */
  readonly blankWords?: readonly string[];
  /** Most tables do without it, so it is shown and exported only where it is used. */
  readonly rare?: boolean;
  /** A number that may be written as a percentage. */
  readonly mayBeShare?: boolean;
  /** Whether "45 min" and "1:30" are amounts of it. */
  readonly mayBeDuration?: boolean;
  readonly unique?: boolean;
  /** When a file has no such column, its row numbers serve instead. */
  readonly numberedWhenAbsent?: boolean;
}

export interface TableSchema {
  readonly name: string;
  readonly label: string;
  readonly help: string;
  /** Other names that people give the sheet or file. */
  readonly synonyms?: readonly string[];
  readonly optional?: boolean;
  readonly columns: readonly Column[];
  /** The columns that identify a row, where `keyOf` would not find them by itself. */
  readonly key?: readonly string[];
  /**
   * In a result table, the columns by which two plans are compared. Where no table of a model has
   * this or `containers`, every column of its main result table is.
   */
  readonly decision?: readonly string[];
  /** Set on a result table whose rows are bins, or the like, with numbers that mean nothing. */
  readonly containers?: Containers;
}

/** Two plans are compared by how many containers of each kind they use, and by what those hold. */
export interface Containers {
  /** The column with a container's number, here and in the table of contents. */
  readonly id: string;
  /** The column with its kind, if there are several. */
  readonly kind?: string;
  /** The result table that says what is in each, and two of its columns. */
  readonly contents: { readonly table: string; readonly item: string; readonly quantity: string };
}

/** The declared key; or else a unique column; or else the texts and dates that the table starts with. */
export function keyOf({ key, columns }: TableSchema): Column[] {
  if (key) return columns.filter(({ name }) => key.includes(name));
  const unique = columns.find((column) => column.unique);
  if (unique) return [unique];
  const firstValue = columns.findIndex(({ type }) => type !== 'text' && type !== 'date');
  return firstValue < 0 ? [...columns] : columns.slice(0, firstValue);
}

/** For a model that borrows another's table, column or setting. */
export function named<T extends { readonly name: string }>(list: readonly T[], wanted: string): T {
  const found = list.find(({ name }) => name === wanted);
  if (!found) throw new Error(`Nothing called "${wanted}" is declared.`);
  return found;
}

export function isRequired(column: Column): boolean {
  return column.whenBlank === undefined;
}

export function withoutUnusedColumns(schema: TableSchema, rows: readonly Row[]): TableSchema {
  const isUsed = ({ name }: Column): boolean => rows.some((row) => (row[name] ?? null) !== null);
  return { ...schema, columns: schema.columns.filter((column) => !column.rare || isUsed(column)) };
}

/** A text cell of a validated row. */
export function textAt(row: Row, column: string): string {
  return String(row[column] ?? '');
}

/** A number cell of a validated row; `blank` stands in for an empty one. */
export function numberAt(row: Row, column: string, blank = Number.NaN): number {
  const cell = row[column];
  return typeof cell === 'number' ? cell : blank;
}

/** Undefined for anything that is neither a yes nor a no. */
export function readYesNo(value: Cell | undefined): boolean | undefined {
  if (/^(yes|y|true|on|1|ja)$/i.test(String(value))) return true;
  return /^(no|n|false|off|0|nein)$/i.test(String(value)) ? false : undefined;
}

export function isMeasure({ dimension }: Field): boolean {
  return dimension !== undefined && dimension !== 'money';
}

export function isNumeric({ type }: Field): boolean {
  return type === 'number' || type === 'integer' || type === 'percent';
}

/** The unit in which a field's values are stated, if the input named one. */
export function unitOf(field: Field, units: Units): string | undefined {
  return field.dimension && units[field.dimension];
}

/** "Size (kg)", or just "Size". */
export function labelWithUnit(field: Field, units: Units): string {
  const unit = unitOf(field, units);
  return unit ? `${field.label} (${unit})` : field.label;
}
