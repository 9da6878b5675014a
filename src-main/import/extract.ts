import { withoutNoise } from '../../solver/core/format.ts';
import { isMeasure } from '../../solver/core/table.ts';
import type { Cell, Column, Dimension, Row } from '../../solver/core/table.ts';
import { answersAbout } from './choices.ts';
import type { Choices } from './choices.ts';
import type { Mapped } from './columns.ts';
import { DateColumn } from './dates/column.ts';
import type { Grain } from './dates/parse.ts';
import { ambiguousIn, conventionFor, marksShownBy, readingsOfNumbers } from './decimal-marks.ts';
import type { Convention } from './decimal-marks.ts';
import { measureOf } from './headers.ts';
import type { Header } from './headers.ts';
import { withoutKilometre } from './network/basis.ts';
import type { Basis } from './network/basis.ts';
import { isCoordinate } from './network/cells.ts';
import { priceFactor, splitPrice } from './network/prices.ts';
import { isPricePerQuantity } from './network/tables.ts';
import type { DecimalMark } from './numbers.ts';
import { problemAt } from './problems.ts';
import type { Findings } from './problems.ts';
import { titleOf } from './sheet.ts';
import type { RawCell } from './sheet.ts';
import { unitWithSymbol } from './units.ts';
import { ColumnReader } from './values.ts';
import type { CommonUnits, Reading } from './values.ts';

/** A mapped table, with the sheet's row for each of its own. */
export interface Selection extends Mapped {
  readonly sheetRows: readonly number[];
}

export interface Extracted extends Selection {
  readonly rows: readonly Row[];
  /** By column name, the rows whose cells could not be read. They are null, and already reported. */
  readonly unreadable: ReadonlyMap<string, ReadonlySet<number>>;
  /** What its dates stand for, if it has a column of them. */
  readonly grain?: Grain;
}

/** A measure column that gives no unit, in its header or its cells. */
interface BareMeasure {
  readonly table: Selection;
  readonly header: Header;
  readonly dimension: Dimension;
  readonly place: string;
}

/** A column of prices, with what each is for. */
interface Prices {
  readonly values: readonly (Cell | undefined)[];
  readonly bases: readonly (Basis | undefined)[];
  readonly note: (text: string) => void;
}

/** Reads the columns of an import, which share their units and their evidence of decimal marks. */
export class Extractor {
  readonly #units: CommonUnits;
  readonly #findings: Findings;
  readonly #choices: Choices;
  readonly #grains = new Map<Selection, Grain>();
  readonly #marks: Map<Selection, Set<DecimalMark>>;
  readonly #bare: BareMeasure[] = [];

  constructor(
    tables: readonly Selection[],
    units: CommonUnits,
    findings: Findings,
    choices: Choices = {},
  ) {
    this.#units = units;
    this.#findings = findings;
    this.#choices = choices;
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
    return { ...table, rows, unreadable, grain: this.#grains.get(table) };
  }

  /** A value for each row; undefined where the cell could not be read. */
  column(table: Selection, column: Column, source: number): (Cell | undefined)[] {
    const written = cellsOf(table, source);
    const prices = isPricePerQuantity(column, table.schema) ? written.map(splitPrice) : undefined;
    const cells = prices?.map(({ cell }) => cell) ?? written;
    const header = table.headers.find(({ index }) => index === source);
    const place = `${titleOf(table.sheet)}, column "${header?.text ?? column.name}"`;
    const note = (text: string): void => this.#findings.note(`${place}: ${text}`);
    if (column.type === 'date') return this.#dates(table, source, place);
    const reader = new ColumnReader(column, {
      header,
      cells,
      convention: this.#convention(table, column, cells, place),
      units: this.#units,
      note,
      noteGuess: (text) => this.#findings.guess('decimalMark', `${place}: ${text}`),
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
    const values = this.#values(table, source, (position) => reader.read(cells[position]));
    if (prices) {
      const bases = prices.map(({ basis }) => basis ?? header?.basis);
      const perQuantity = column.name.endsWith('rate') ? bases.map(withoutKilometre) : bases;
      return this.#perCommonUnit(table, source, { values, bases: perQuantity, note });
    }
    // Zero is the same in every unit.
    const isBare = isMeasure(column) && !reader.hasUnit && values.some(Boolean);
    if (isBare && header && column.dimension) {
      this.#bare.push({ table, header, dimension: column.dimension, place });
    }
    return values;
  }

  #dates(table: Selection, source: number, place: string): (Cell | undefined)[] {
    const subject = table.schema.name;
    const dates = new DateColumn({
      ...table,
      cells: cellsOf(table, source),
      note: (text) => this.#findings.note(`${place}: ${text}`),
      noteGuess: (text) => this.#findings.guess('dateOrder', `${place}: ${text}`),
      chosenOrder: this.#choices.dateOrder,
      answeredOrder: answersAbout(subject, this.#choices).dateOrder,
    });
    if (dates.doubt) this.#findings.ask({ topic: 'dateOrder', subject, place, ...dates.doubt });
    this.#grains.set(table, dates.grain);
    return this.#values(table, source, (position) => dates.read(position));
  }

  /** Asks about the column's ambiguous numbers, if its table does not settle them. */
  #convention(
    table: Selection,
    column: Column,
    cells: readonly (RawCell | undefined)[],
    place: string,
  ): Convention {
    const evidence = {
      column: marksShownBy(column.type === 'text' ? [] : cells),
      sheet: this.#marks.get(table) ?? new Set<DecimalMark>(),
      import: this.#marksAround(table),
    };
    const { decimalMark: chosen, answers, earlierAnswers } = this.#choices;
    const shown = conventionFor(table.sheet, evidence);
    const hasMarks = ['number', 'integer'].includes(column.type) && !isCoordinate(column);
    const doubtful = hasMarks && !shown.settled ? ambiguousIn(column, cells) : [];
    if (doubtful.length === 0) return conventionFor(table.sheet, evidence, chosen);

    const subject = table.schema.name;
    const earlier = earlierAnswers?.[subject]?.decimalMark;
    const stillHolds = [...evidence.import].every((mark) => mark === earlier);
    const answer = chosen ?? answers?.[subject]?.decimalMark ?? (stillHolds ? earlier : undefined);
    const text = `What number is "${doubtful[0]}"?`;
    const readings = readingsOfNumbers(doubtful, shown.mark ?? '.');
    this.#findings.ask({ topic: 'decimalMark', subject, place, text, readings, answer });
    return conventionFor(table.sheet, evidence, answer);
  }

  /** A basis that cannot be used is reported once, at its first price. */
  #perCommonUnit(
    table: Selection,
    source: number,
    { values, bases, note }: Prices,
  ): (Cell | undefined)[] {
    const factors = new Map<string | undefined, Reading>();
    return values.map((value, position) => {
      if (typeof value !== 'number' || value === 0) return value;
      const basis = bases[position];
      const factor = factors.get(basis?.text) ?? priceFactor(basis, this.#units, note);
      if ('fault' in factor && !factors.has(basis?.text)) {
        const at = { row: table.sheetRows[position], column: source };
        this.#findings.refuse(problemAt(table, at, factor.fault));
      }
      factors.set(basis?.text, factor);
      if ('fault' in factor) return undefined;
      return factor.value === 1 ? value : withoutNoise(value * Number(factor.value));
    });
  }

  #values(
    table: Selection,
    source: number,
    read: (position: number) => Reading,
  ): (Cell | undefined)[] {
    return table.sheetRows.map((row, position) => {
      const reading = read(position);
      if ('value' in reading) return reading.value;
      this.#findings.refuse(problemAt(table, { row, column: source }, reading.fault));
      return undefined;
    });
  }

  /** For after the last column, since any later one may bring the unit that the others share. */
  reportAssumedUnits(): void {
    for (const { table, header, dimension, place } of this.#bare) {
      const symbol = this.#units.symbols[dimension] ?? '';
      const unit = unitWithSymbol(symbol);
      if (!unit) continue;
      const measure = measureOf(header) ?? unit.kind;
      if (measure === unit.kind) {
        this.#findings.note(`${place}: has no unit, so it is taken to be in ${unit.symbol}.`);
      } else if (this.#findings.problems.length === 0) {
        // A clash between two headers has been refused already, in its own words.
        const cause = `This is a ${measure}, but other values are in ${unit.symbol}. Both must be the same measure.`;
        this.#findings.refuse(problemAt(table, { column: header.index }, cause));
      }
    }
  }

  /** A file's separator shows its locale, so a file with another says nothing of its marks. */
  #marksAround({ sheet }: Selection): Set<DecimalMark> {
    const showsLocale = sheet.delimiter === ';' || sheet.delimiter === ',';
    const alike = [...this.#marks].filter(
      ([other]) => !showsLocale || other.sheet.delimiter === sheet.delimiter,
    );
    return new Set(alike.flatMap(([, marks]) => [...marks]));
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
    .filter(([column]) => column.type !== 'text' && column.type !== 'date')
    .flatMap(([column, source]) => {
      // Coordinates are copied from maps, with a point whatever the file's own mark is.
      const marks = isCoordinate(column) ? /,/ : /[.,]/;
      return cellsOf(table, source).filter((cell) => typeof cell === 'string' && marks.test(cell));
    });
}
