/** What the three files have in common: sections of lines, each of a few fields. */
import { decodeText } from '../../files/decode.ts';
import { ImportError } from '../../problems.ts';
import type { ImportProblem } from '../../problems.ts';
import type { SourceFile } from '../../sheet.ts';

export interface Line {
  readonly file: string;
  readonly number: number;
  readonly fields: readonly string[];
}

export interface Section {
  /** In capitals. */
  readonly name: string;
  readonly header: Line;
  readonly lines: Line[];
}

export interface MpsFile {
  readonly name: string;
  /** Up to ENDATA. */
  readonly sections: readonly Section[];
  readonly isEnded: boolean;
  readonly lastLine: Line;
}

/** Sections of wider formats, with what they state. */
const BEYOND_THE_MODEL = new Map(
  Object.entries({
    'quadratic terms': ['QUADOBJ', 'QMATRIX', 'QSECTION', 'QCMATRIX'],
    cones: ['CSECTION'],
    'special ordered sets': ['SOS', 'SETS'],
    'indicator constraints': ['INDICATORS'],
    'general constraints': ['GENCONS'],
    'piecewise linear costs': ['PWLOBJ'],
    'lazy constraints or cuts': ['LAZYCONS', 'USERCUTS'],
    'chance constraints on single rows': ['CHANCE', 'ICC'],
    'penalties for simple recourse': ['SIMPLE', 'ROBUST', 'PLINQUAD'],
    'a tree given node by node': ['NODES'],
    'distributions for linear transformations': ['DISTRIB'],
  }).flatMap(([what, names]) => names.map((name) => [name, what] as const)),
);
const TITLE = /^(NAME|TIME|STOCH)$/;
const HEADER =
  /^(OBJSENSE?|OBJNAME|ROWS|COLUMNS|RHS|RANGES|BOUNDS|PERIODS|INDEP|BLOCKS|SCENARIOS|ENDATA)$/;
const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)([ed][-+]?\d+)?$/i;
const FIXED_COLUMNS = /^ (.{2}) (.{8}) {2}(.{8}) {2}(.{12}) {3}(.{8}) {2}(.{12})$/;
const FIXED_WIDTH = 61;
const LONGEST_QUOTE = 80;

/**
 * Blanks part the fields, unless the file then makes no sense and keeps to the fixed columns of
 * MPS, where a name may have blanks in it. If both fail, the one that got further is believed.
 */
export function readEitherWay<T>(
  { name, bytes }: SourceFile,
  encoding: string | undefined,
  read: (file: MpsFile) => T,
): T {
  const texts = decodeText(bytes, encoding).text.split(/\r\n?|\n/);
  const faults: ImportError[] = [];
  for (const split of [splitAtBlanks, splitAtColumns]) {
    try {
      return read(inSections(name, texts, split));
    } catch (error) {
      if (!(error instanceof ImportError)) throw error;
      faults.push(error);
    }
  }
  const [free, fixed] = faults.map(({ problems }) => problems[0].line ?? Infinity);
  throw faults[fixed > free ? 1 : 0];
}

function splitAtBlanks(text: string): string[] {
  // Old editors end a file with Ctrl-Z.
  return text.replace('\x1a', '').match(/\S+/g) ?? [];
}

function splitAtColumns(text: string): string[] {
  const fields = FIXED_COLUMNS.exec(text.trimEnd().padEnd(FIXED_WIDTH))?.slice(1);
  return fields?.map((field) => field.trim()).filter(Boolean) ?? splitAtBlanks(text);
}

function inSections(
  file: string,
  texts: readonly string[],
  split: (text: string) => string[],
): MpsFile {
  const sections: Section[] = [];
  let lastLine: Line | undefined;
  for (const [at, text] of texts.entries()) {
    const line = { file, number: at + 1, fields: split(text) };
    if (line.fields.length === 0 || text.trimStart().startsWith('*')) continue;
    const current = sections.at(-1);
    if (current?.name === 'ENDATA') throw faultAt(line, 'There is more after ENDATA.');
    const name = /^\s/.test(text) ? undefined : sectionBegunBy(line, current);
    if (name) sections.push({ name, header: line, lines: [] });
    else if (current && !TITLE.test(current.name)) current.lines.push(line);
    else throw unexpected(line, 'the name of a section, at the very start of the line');
    lastLine = line;
  }
  if (!lastLine) throw new ImportError([{ file, cause: 'The file is empty.' }]);
  return {
    name: file,
    sections: sections.filter(({ name }) => name !== 'ENDATA' && !TITLE.test(name)),
    isEnded: sections.at(-1)?.name === 'ENDATA',
    lastLine,
  };
}

/** Free MPS lets data start in the first column too, even data of a vector called RHS. */
function sectionBegunBy(line: Line, current: Section | undefined): string | undefined {
  const name = line.fields[0].toUpperCase();
  const beyond = BEYOND_THE_MODEL.get(name);
  if (beyond) throw cannotState(line, `${beyond} (${name})`);
  if (!current && TITLE.test(name)) return name;
  if (HEADER.test(name)) return name === 'RHS' && line.fields.length > 2 ? undefined : name;
  if (line.fields.length > 1 || /^(OBJ|PERIODS)/.test(current?.name ?? '')) return undefined;
  throw faultAt(line, `${quote(line.fields[0])} is not the name of a section.`);
}

export function isNumber(text: string | undefined): boolean {
  return NUMBER.test(text ?? '');
}

/** `what` completes the sentence "Expected …". */
export function numberIn(line: Line, text: string, what = 'a number'): number {
  // Fortran writes 1D+3.
  const value = isNumber(text) ? Number(text.replace(/d/i, 'e')) : NaN;
  if (Number.isFinite(value)) return value;
  throw faultAt(line, `Expected ${what}, but found ${quote(text)}.`);
}

/** A number that may be infinite. */
export function limitIn(line: Line, text: string): number {
  if (!/^[-+]?inf(inity)?$/i.test(text)) return numberIn(line, text);
  return text.startsWith('-') ? -Infinity : Infinity;
}

/** The one or two pairs of a row and a number with which a line ends. */
export function pairsIn(fields: readonly string[]): [row: string, value: string][] {
  const first: [string, string] = [fields[0], fields[1]];
  return fields.length > 2 ? [first, [fields[2], fields[3]]] : [first];
}

export function expectFields(line: Line, counts: readonly number[], what: string): void {
  if (!counts.includes(line.fields.length)) throw unexpected(line, what);
}

export function unexpected(line: Line, what: string): ImportError {
  return faultAt(line, `Expected ${what}, but found ${quote(line.fields.join(' '))}.`);
}

export function misplaced({ name, header }: Section, kind: string): ImportError {
  return faultAt(header, `The section ${name} does not belong in a ${kind} file.`);
}

export function cannotState(line: Line, what: string): ImportError {
  return faultAt(line, `A stochastic program in Stowage cannot have ${what}.`);
}

export function problemOn({ file, number }: Line, cause: string): ImportProblem {
  return { file, line: number, cause };
}

export function faultAt(line: Line, cause: string): ImportError {
  return new ImportError([problemOn(line, cause)]);
}

export function quote(text: string): string {
  const shown = text.slice(0, LONGEST_QUOTE).replace(/\p{Cc}/gu, '\ufffd');
  return `"${shown}${text.length > LONGEST_QUOTE ? '…' : ''}"`;
}
