import { decodeText } from '../../files/decode.ts';
import { ImportError } from '../../problems.ts';
import type { SourceFile } from '../../sheet.ts';

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

/** A line of numbers, with errors that name its file and its place there. */
export class Line {
  readonly file: string;
  readonly number: number;
  readonly words: readonly string[];

  constructor(file: string, number: number, words: readonly string[]) {
    this.file = file;
    this.number = number;
    this.words = words;
  }

  /** `what` completes the sentence "Expected …". */
  expectWidth(least: number, most: number, what: string): void {
    const { length } = this.words;
    if (length >= least && length <= most) return;
    throw this.error(
      `Expected ${what}, but the line has ${length} ${length === 1 ? 'entry' : 'entries'}.`,
    );
  }

  numberAt(index: number, what: string): number {
    const word = this.words[index];
    if (NUMBER.test(word) && Number.isFinite(Number(word))) return Number(word);
    throw this.error(`Expected ${what}, but found "${word.slice(0, 40)}".`);
  }

  /** A whole number from 1 on. */
  wholeAt(index: number, what: string, most = Infinity): number {
    const value = this.numberAt(index, what);
    if (Number.isInteger(value) && value >= 1 && value <= most) return value;
    const range = most < Infinity ? `from 1 to ${most}` : 'above 0';
    throw this.error(`Expected ${what}, a whole number ${range}, but found ${value}.`);
  }

  error(cause: string): ImportError {
    return new ImportError([{ file: this.file, row: this.number, cause }]);
  }
}

/** Those that are not blank. There is at least one. */
export function linesOf({ name, bytes }: SourceFile, encoding?: string): Line[] {
  const lines = decodeText(bytes, encoding)
    .text.split(/\r\n?|\n/)
    .map((text, at) => new Line(name, at + 1, text.match(/\S+/g) ?? []))
    .filter(({ words }) => words.length > 0);
  if (lines.length > 0) return lines;
  throw new ImportError([{ file: name, cause: 'The file is empty.' }]);
}

/** `announced` says what the head has promised, as "60 arcs and 10 commodities". */
export function expectLength(
  head: Line,
  body: readonly Line[],
  count: number,
  announced: string,
): void {
  const promise = `line ${head.number} announces ${announced}`;
  if (body.length > count) throw body[count].error(`This line is one too many: ${promise}.`);
  if (body.length === count) return;
  const last = body.at(-1) ?? head;
  throw last.error(
    `The file ends too soon: ${promise}, and only ${body.length} of those lines follow.`,
  );
}
