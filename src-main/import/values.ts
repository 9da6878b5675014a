/** Turns the cells of one column into values of its type, in the import's common unit. */
import { isRequired, readYesNo } from '../../solver/core/table.ts';
import type { Cell, Column, Dimension, Field, Units } from '../../solver/core/table.ts';
import type { Convention } from './decimal-marks.ts';
import { minutesIn, parseDuration } from './durations.ts';
import type { Header } from './headers.ts';
import { isCoordinate, readCoordinate, readForced } from './network/cells.ts';
import { HOMES } from './network/tables.ts';
import { isAmbiguous, parseNumber, withoutCountWord } from './numbers.ts';
import type { WrittenNumber } from './numbers.ts';
import { doubtAboutShare, isInPercent, shareIn } from './percents.ts';
import { SCENARIO, scenarioNameIn } from './scenario-names.ts';
import { textOf } from './sheet.ts';
import type { RawCell } from './sheet.ts';
import { convert, isDoubtfulTon, unitWithSymbol } from './units.ts';
import type { Unit } from './units.ts';

export type Reading = { readonly value: Cell } | { readonly fault: string };

/** The unit of each dimension: the first that the import meets. */
export class CommonUnits {
  readonly #units = new Map<Dimension, Unit>();
  readonly #met = new Map<Dimension, Set<Unit>>();

  constructor(fixed: Units = {}) {
    for (const [dimension, symbol] of Object.entries(fixed)) {
      const unit = unitWithSymbol(symbol ?? '');
      if (unit) this.adopt(dimension as Dimension, unit);
    }
  }

  get symbols(): Units {
    return Object.fromEntries(
      [...this.#units].map(([dimension, unit]) => [dimension, unit.symbol]),
    );
  }

  /** The units of different sizes that values have been converted between, the common one first. */
  metIn(dimension: Dimension): string[] {
    const [common, ...others] = this.#met.get(dimension) ?? [];
    const converted = others.filter((unit) => (convert(1, unit, common) ?? 1) !== 1);
    return common ? [common, ...converted].map(({ symbol }) => symbol) : [];
  }

  /** For a unit that values are stated in. */
  adopt(dimension: Dimension, unit: Unit): Unit {
    this.#met.set(dimension, (this.#met.get(dimension) ?? new Set<Unit>()).add(unit));
    return this.commonOr(dimension, unit);
  }

  commonOr(dimension: Dimension, unit: Unit): Unit {
    if (!this.#units.has(dimension)) this.#units.set(dimension, unit);
    return this.#units.get(dimension) ?? unit;
  }
}

export interface ColumnContext {
  readonly header: Header | undefined;
  readonly cells: readonly (RawCell | undefined)[];
  readonly convention: Convention;
  readonly units: CommonUnits;
  readonly note: (text: string) => void;
  /** Takes the place of `note` for a decimal mark that had to be guessed. */
  readonly noteGuess?: (text: string) => void;
}

export class ColumnReader {
  /** Why no cell of the column can be used, if that is so. It is reported once, not on each row. */
  readonly fault: string | undefined;
  readonly #column: Column;
  readonly #context: ColumnContext;
  /** The units that a number without one of its own could be in. */
  readonly #impliedUnits: readonly Unit[];
  readonly #inPercent: boolean;
  #assumptionNoted = false;

  constructor(column: Column, context: ColumnContext) {
    this.#column = column;
    this.#context = context;
    const { header, cells } = context;
    this.#inPercent = column.type === 'percent' && isInPercent(column, header?.text ?? '', cells);
    const inCells =
      column.dimension && !header?.unit
        ? cells.flatMap((cell) => unitIn(cell) ?? this.#durationIn(cell)?.unit ?? [])
        : [];
    this.#impliedUnits = header?.unit && column.dimension ? [header.unit] : [...new Set(inCells)];
    const probe =
      this.#impliedUnits.length === 1 ? this.#inCommonUnit(0, this.#impliedUnits[0]) : null;
    this.fault = probe && 'fault' in probe ? probe.fault : undefined;
  }

  get hasUnit(): boolean {
    return this.#impliedUnits.length > 0;
  }

  read(cell: RawCell | undefined): Reading {
    if (cell === null || cell === undefined) return { value: null };
    if (typeof cell === 'object' && 'fault' in cell) return { fault: cell.fault };
    const { name } = this.#column;
    if (name === SCENARIO || HOMES[name]) return { value: scenarioNameIn(cell) };
    if (name === 'forced') return readForced(cell, this.#context);
    if (isCoordinate(this.#column)) return readCoordinate(cell, this.#column, this.#context);
    if (this.#column.choices) return { value: textOf(cell).toLowerCase() };
    if (this.#column.type === 'text') return { value: textOf(cell) };
    if (this.#column.type === 'yesno') return readAnswer(textOf(cell));
    if (this.#column.type === 'percent') return this.#readShare(cell);
    if (name === 'probability' && /[%/]/.test(textOf(cell))) return this.#readShare(cell);
    if (this.#column.mayBeShare && textOf(cell).endsWith('%')) return this.#readShare(cell);
    if (typeof cell === 'string') return this.#readText(cell);
    if (typeof cell === 'number') return this.#inCommonUnit(cell);
    const time = cell.isDate && this.#column.mayBeDuration && minutesIn(cell);
    if (time) return this.#inCommonUnit(time.value, time.unit);
    if (cell.isDate) return { fault: `The cell holds a date, ${cell.text}, instead of a number.` };
    return this.#inCommonUnit(cell.value, this.#column.dimension && unitIn(cell));
  }

  #readShare(cell: RawCell): Reading {
    const value = shareIn(cell, this.#inPercent);
    if (value === undefined) return { fault: `"${textOf(cell)}" is not a percentage.` };
    const doubt = !this.#inPercent && doubtAboutShare(this.#column, textOf(cell));
    if (doubt) this.#context.note(doubt);
    return { value };
  }

  #durationIn(cell: RawCell | undefined): WrittenNumber | null {
    return this.#column.mayBeDuration
      ? parseDuration(textOf(cell), this.#context.header?.unit)
      : null;
  }

  #readText(text: string): Reading {
    if (this.#column.blankWords?.includes(text.toLowerCase())) {
      if (!isRequired(this.#column)) return { value: null };
      return { fault: `The ${this.#column.name} must be a number, and cannot be "${text}".` };
    }
    const isCount = this.#column.type === 'integer';
    const written = parseNumber(isCount ? withoutCountWord(text) : text) ?? this.#durationIn(text);
    if (!written) {
      const { whenBlank } = this.#column;
      const hint = whenBlank ? ` A blank cell means "${whenBlank}".` : '';
      return { fault: `"${text}" is not a number.${hint}` };
    }
    if (!isAmbiguous(written))
      return this.#inCommonUnit(written['.'] ?? written[','] ?? 0, written.unit);

    const { mark, settled } = this.#context.convention;
    const [smaller, larger] = [written['.'] ?? 0, written[','] ?? 0].sort((a, b) => a - b);
    if (!mark) {
      return {
        fault: `"${text}" could be ${smaller} or ${larger}: the column has both decimal marks.`,
      };
    }
    const value = !settled && isCount && !Number.isInteger(smaller) ? larger : (written[mark] ?? 0);
    if (!settled && !this.#assumptionNoted) {
      this.#assumptionNoted = true;
      const other = value === smaller ? larger : smaller;
      (this.#context.noteGuess ?? this.#context.note)(
        `read "${text}" as ${value}, not ${other}. If that is wrong, set the decimal mark.`,
      );
    }
    return this.#inCommonUnit(value, written.unit);
  }

  #inCommonUnit(value: number, ownUnit?: Unit): Reading {
    if (!ownUnit && this.#impliedUnits.length > 1) {
      const symbols = this.#impliedUnits.map((unit) => unit.symbol).join(' and ');
      return { fault: `${value} has no unit, and the column mixes ${symbols}.` };
    }
    const unit = ownUnit ?? this.#impliedUnits.at(0);
    if (!unit) return { value };
    const { dimension, name } = this.#column;
    if (!dimension || !suits(unit, this.#column)) {
      return { fault: `The ${name} cannot be in ${unit.symbol}.` };
    }
    const common = this.#context.units.adopt(dimension, unit);
    if (isDoubtfulTon(unit, common)) {
      return {
        fault:
          `This is in ${unit.symbol} and other values are in ${common.symbol}, but there are three kinds of ton. ` +
          'Write "short tons" (2,000 lb), "long tons" (2,240 lb) or "tonnes" (1,000 kg).',
      };
    }
    const converted = convert(value, unit, common);
    if (converted === undefined) {
      return {
        fault: `This is in ${unit.symbol}, but other values are in ${common.symbol}. Use one of the two.`,
      };
    }
    if (unit !== common) {
      const rate = `1 ${unit.symbol} = ${convert(1, unit, common)} ${common.symbol}`;
      this.#context.note(`converted ${unit.symbol} to ${common.symbol} (${rate}).`);
    }
    return { value: converted };
  }
}

function readAnswer(text: string): Reading {
  const answer = readYesNo(text);
  if (answer === undefined) return { fault: `"${text}" should be yes or no.` };
  return { value: answer ? 'yes' : 'no' };
}

function suits(unit: Unit, field: Field): boolean {
  return (unit.kind === 'money') === (field.dimension === 'money');
}

function unitIn(cell: RawCell | undefined): Unit | undefined {
  return typeof cell === 'number' ? undefined : parseNumber(textOf(cell))?.unit;
}
