import type { Cell, Column, Row } from '../../solver/core/table.ts';
import type { Mapped } from './columns.ts';
import { conventionFor, marksShownBy } from './decimal-marks.ts';
import type { DecimalMark } from './numbers.ts';
import { problemAt } from './problems.ts';
import type { Findings } from './problems.ts';
import { textOf, titleOf } from './sheet.ts';
import type { RawCell } from './sheet.ts';
import { ColumnReader } from './values.ts';
import type { CommonUnits } from './values.ts';

/** A mapped table, with the sheet's row for each of its own. */
export interface Selection extends Mapped {
  readonly sheetRows: readonly number[];
}

export interface Extracted extends Selection {
  readonly rows: readonly Row[];
  /** By column name, the rows whose cells could not be read. They are null, and already reported. */
  readonly unreadable: ReadonlyMap<string, ReadonlySet<number>>;
}

/** Reads the columns of an import, which share their units and their evidence of decimal marks. */
export class Extractor {
  readonly #units: CommonUnits;
  readonly #findings: Findings;
  readonly #chosenMark: DecimalMark | undefined;
  readonly #marks: Map<Selection, Set<DecimalMark>>;

  constructor(
    tables: readonly Selection[],
    units: CommonUnits,
    findings: Findings,
    chosenMark?: DecimalMark,
  ) {
    this.#units = units;
    this.#findings = findings;
    this.#chosenMark = chosenMark;
    this.#marks = new Map(tables.map((table) => [table, marksShownBy(numericCells(table))]));
  }

  table(table: Selection): Extracted {
    const rows = table.sheetRows.map((): Record<string, Cell> => ({}));
    const unreadable = new Map<string, Set<number>>();
    for (const column of table.schema.columns) {
      const source = table.sources.get(column);
      const values =
        source === undefined ? this.#absent(table, column) : this.column(table, column, source);
      const failed = new Set<number>();
      values.forEach((value, row) => {
        rows[row][column.name] = value ?? null;
        if (value === undefined) failed.add(row);
      });
      unreadable.set(column.name, failed);
    }
    return { ...table, rows, unreadable };
  }

  /** A value for each row; undefined where the cell could not be read. */
  column(table: Selection, column: Column, source: number): (Cell | undefined)[] {
    const cells = cellsOf(table, source);
    const header = table.headers.find(({ index }) => index === source);
    const place = `${titleOf(table.sheet)}, column "${header?.text ?? column.name}"`;
    const evidence = {
      column: marksShownBy(column.type === 'text' ? [] : cells),
      sheet: this.#marks.get(table) ?? new Set<DecimalMark>(),
      import: new Set([...this.#marks.values()].flatMap((marks) => [...marks])),
    };
    const reader = new ColumnReader(column, {
      header,
      cells,
      convention: conventionFor(table.sheet, evidence, this.#chosenMark),
      units: this.#units,
      note: (text) => this.#findings.note(`${place}: ${text}`),
    });
    if (column.dimension && header?.remark) {
      this.#findings.note(
        `${place}: "${header.remark}" is not a known unit, so nothing was converted.`,
      );
    }
    if (reader.fault) {
      this.#findings.refuse(problemAt(table, { column: source }, reader.fault));
      return cells.map(() => undefined);
    }
    return cells.map((cell, position) => {
      const reading = reader.read(cell);
      if ('value' in reading) return reading.value;
      const at = { row: table.sheetRows[position], column: source };
      this.#findings.refuse(problemAt(table, at, reading.fault));
      return undefined;
    });
  }

  #absent({ sheet, sheetRows }: Selection, column: Column): (Cell | undefined)[] {
    if (column.numberedWhenAbsent) {
      this.#findings.note(
        `${titleOf(sheet)}: no ${column.name} column, so each is named by its row.`,
      );
      return sheetRows.map((row) => `Row ${row + 1}`);
    }
    return sheetRows.map(() => (column.whenBlank === undefined ? undefined : null));
  }
}

function cellsOf({ sheet, sheetRows }: Selection, source: number): (RawCell | undefined)[] {
  return sheetRows.map((row) => sheet.rows[row][source]);
}

function numericCells(table: Selection): (RawCell | undefined)[] {
  return [...table.sources]
    .filter(([column]) => column.type !== 'text')
    .flatMap(([, source]) => cellsOf(table, source).filter((cell) => /[.,]/.test(textOf(cell))));
}
