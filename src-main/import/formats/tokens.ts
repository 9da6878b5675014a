import { decodeText } from '../files/decode.ts';
import { checkText } from '../files/size.ts';
import { ImportError } from '../problems.ts';
import type { SourceFile } from '../sheet.ts';

/** The numbers of a benchmark file, one at a time, with errors that name the line. */
export class Tokens {
  readonly #file: string;
  readonly #tokens: readonly { text: string; line: number }[];
  #next = 0;

  constructor({ name, bytes }: SourceFile) {
    checkText(name, bytes);
    this.#file = name;
    this.#tokens = decodeText(bytes)
      .text.split(/\r\n?|\n/)
      .flatMap((line, index) =>
        (line.match(/\S+/g) ?? []).map((text) => ({ text, line: index + 1 })),
      );
  }

  /** `what` completes the sentence "Expected …". */
  number(what: string): number {
    const token = this.#tokens.at(this.#next++);
    if (!token) throw this.#error(`The file ends where it should give ${what}.`);
    if (/^(\d+\.?\d*|\.\d+)$/.test(token.text)) return Number(token.text);
    throw this.#error(`Expected ${what}, but found "${token.text.slice(0, 40)}".`);
  }

  /** Reads a count. The file's own length bounds it, so a wrong one cannot exhaust memory. */
  count(what: string): number {
    const count = this.number(what);
    if (Number.isInteger(count) && count <= this.#tokens.length) return count;
    throw this.#error(`${count} cannot be ${what} in a file of this length.`);
  }

  /** A whole number from 1 to `last`. */
  position(what: string, last: number): number {
    const position = this.number(what);
    if (Number.isInteger(position) && position >= 1 && position <= last) return position;
    throw this.#error(`Expected ${what}, but found ${position}.`);
  }

  expectEnd(): void {
    if (this.#next++ >= this.#tokens.length) return;
    throw this.#error('There are more numbers than the counts at the top announce.');
  }

  #error(cause: string): ImportError {
    const row = this.#tokens[Math.min(this.#next, this.#tokens.length) - 1]?.line;
    return new ImportError([{ file: this.#file, row, cause }]);
  }
}
