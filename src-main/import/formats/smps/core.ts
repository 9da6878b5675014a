/** The core file: one scenario, as ordinary MPS. */
import { ImportError, listSome } from '../../problems.ts';
import { BOUND_TYPES, boundIn } from './bounds.ts';
import {
  cannotState,
  expectFields,
  faultAt,
  limitIn,
  misplaced,
  numberIn,
  pairsIn,
  quote,
  unexpected,
} from './lines.ts';
import type { Line, MpsFile, Section } from './lines.ts';

export interface CoreRow {
  readonly name: string;
  readonly type: string;
  readonly line: Line;
  rhs?: number;
  range?: number;
}

export interface CoreColumn {
  readonly name: string;
  readonly line: Line;
  /** The cost is among them. */
  readonly entries: Map<CoreRow, { readonly value: number; readonly line: Line }>;
  integer: boolean;
  lower?: number;
  upper?: number;
  lastBound?: Line;
}

export class CoreFile {
  readonly name: string;
  readonly rows = new Map<string, CoreRow>();
  readonly columns = new Map<string, CoreColumn>();
  readonly objective: CoreRow;
  /** The name of the vector that counts in RHS, RANGES and BOUNDS: the first of each. */
  readonly vectors = new Map<string, string>();
  readonly notes = new Set<string>();
  /** What a cost is multiplied by, so that it is minimised. */
  sign = 1;
  #objectiveName?: Line;
  #isInteger = false;

  constructor(file: MpsFile) {
    this.name = file.name;
    for (const section of file.sections) this.#read(section);
    if (!file.isEnded) {
      throw faultAt(file.lastLine, 'The file ends here without ENDATA. It may have been cut off.');
    }
    if (this.columns.size === 0) throw faultAt(file.lastLine, 'The file has no columns.');
    this.objective = this.#findObjective();
    this.#noteConventions();
  }

  row(line: Line, name: string): CoreRow {
    const row = this.rows.get(name);
    if (row) return row;
    throw faultAt(line, `${quote(name)} is not among the ROWS of ${this.name}.`);
  }

  column(line: Line, name: string): CoreColumn {
    const column = this.columns.get(name);
    if (column) return column;
    throw faultAt(line, `${quote(name)} is not among the COLUMNS of ${this.name}.`);
  }

  #read(section: Section): void {
    const { name, header, lines } = section;
    const last = lines.at(-1) ?? header;
    if (name.startsWith('OBJSENS')) this.#readSense(last);
    else if (name === 'OBJNAME') this.#objectiveName = last;
    else if (name === 'ROWS') for (const line of lines) this.#readRow(line);
    else if (name === 'COLUMNS') for (const line of lines) this.#readColumn(line);
    else if (name === 'RHS' || name === 'RANGES')
      for (const line of lines) this.#readSide(line, name);
    else if (name === 'BOUNDS') for (const line of lines) this.#readBound(line);
    else throw misplaced(section, 'core');
  }

  #readSense(line: Line): void {
    const sense = /^(MAX|MIN)(IMI[SZ]E)?$/.exec(line.fields.at(-1)?.toUpperCase() ?? '');
    if (!sense) throw unexpected(line, 'MAX or MIN');
    this.sign = sense[1] === 'MAX' ? -1 : 1;
  }

  #readRow(line: Line): void {
    const [type, name] = [line.fields[0].toUpperCase(), line.fields[1]];
    if (line.fields.length !== 2 || !/^[NLGE]$/.test(type)) {
      throw unexpected(line, "N, L, G or E and a row's name");
    }
    const earlier = this.rows.get(name);
    if (earlier) throw faultAt(line, `${quote(name)} is on line ${earlier.line.number} already.`);
    this.rows.set(name, { name, type, line });
  }

  #readColumn(line: Line): void {
    const [name, ...rest] = line.fields;
    if (rest.some((field) => /^'MARKER'$/i.test(field))) return this.#readMarker(line);
    expectFields(line, [3, 5], 'a column, a row and a number');
    const column: CoreColumn = this.columns.get(name) ?? {
      name,
      line,
      entries: new Map(),
      integer: this.#isInteger,
    };
    this.columns.set(name, column);
    for (const [rowName, text] of pairsIn(rest)) {
      const row = this.row(line, rowName);
      const earlier = column.entries.get(row)?.line.number;
      if (earlier) {
        throw faultAt(
          line,
          `${quote(name)} has a number for ${quote(rowName)} on line ${earlier} already.`,
        );
      }
      column.entries.set(row, { value: numberIn(line, text), line });
    }
  }

  #readMarker(line: Line): void {
    const marker = line.fields.at(-1)?.toUpperCase();
    if (marker === "'SOSORG'") throw cannotState(line, 'special ordered sets (SOSORG)');
    if (marker !== "'INTORG'" && marker !== "'INTEND'")
      throw unexpected(line, "'INTORG' or 'INTEND'");
    this.#isInteger = marker === "'INTORG'";
  }

  #readSide(line: Line, section: 'RHS' | 'RANGES'): void {
    expectFields(line, [2, 3, 4, 5], "a vector's name, a row and a number");
    const isNamed = line.fields.length % 2 === 1;
    const entries = pairsIn(line.fields.slice(isNamed ? 1 : 0)).map(
      ([name, text]) => [this.row(line, name), limitIn(line, text)] as const,
    );
    if (isNamed && !this.#counts(section, line.fields[0])) return;
    const side = section === 'RHS' ? 'rhs' : 'range';
    for (const [row, value] of entries) {
      if ((row[side] ?? value) !== value) {
        throw faultAt(line, `${quote(row.name)} has another number in ${section} already.`);
      }
      row[side] = value;
    }
  }

  #readBound(line: Line): void {
    const { type, vector, column, value } = boundIn(line, line.fields, this);
    if (vector !== undefined && !this.#counts('BOUNDS', vector)) return;
    Object.assign(column, BOUND_TYPES[type](value), { lastBound: line });
  }

  #counts(section: string, vector: string): boolean {
    const first = this.vectors.get(section) ?? vector;
    this.vectors.set(section, first);
    if (vector !== first) {
      this.#note(
        `${section} has several vectors. ${quote(first)} is used, and ${quote(vector)} is left out.`,
      );
    }
    return vector === first;
  }

  #findObjective(): CoreRow {
    const named = this.#objectiveName;
    const objective = named
      ? this.row(named, named.fields.at(-1) ?? '')
      : [...this.rows.values()].find(({ type }) => type === 'N');
    if (objective?.type === 'N') return objective;
    const cause = 'The objective must be a row of type N, and there is no such row.';
    throw named ? faultAt(named, cause) : new ImportError([{ file: this.name, cause }]);
  }

  /** Programs that read MPS differ on these. */
  #noteConventions(): void {
    const columns = [...this.columns.values()];
    const unused = [...this.rows.values()].filter(
      (row) => row.type === 'N' && row !== this.objective,
    );
    const negative = columns.filter(({ lower, upper = 0 }) => lower === undefined && upper < 0);
    for (const column of negative) column.lower = -Infinity;
    if (this.sign < 0) {
      this.#note(
        'The objective is maximised, so its signs are turned. A cost of −5 is a gain of 5.',
      );
    }
    this.#noteEach(
      unused,
      `Rows of type N beside the objective, ${quote(this.objective.name)}, are left out`,
    );
    this.#noteEach(negative, 'Columns with only a negative upper bound have no lower bound');
    this.#noteEach(
      columns.filter(({ integer, lastBound }) => integer && !lastBound),
      'Integer columns without bounds may be any whole number from 0 up, not only 0 or 1',
    );
  }

  #noteEach(named: readonly { name: string }[], text: string): void {
    if (named.length > 0) this.#note(`${text}: ${listSome(named.map(({ name }) => name))}.`);
  }

  #note(text: string): void {
    this.notes.add(`${this.name}: ${text}`);
  }
}
