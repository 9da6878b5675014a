/** Measures and wraps text in any mixture of scripts. */
import { sumOf } from '../../../../solver/core/arithmetic.ts';
import type { Fonts } from './fonts.ts';
import { directionMark, runsOf } from './runs.ts';
import type { Run } from './runs.ts';

export interface TextStyle {
  readonly size: number;
  readonly bold?: boolean;
}

/** It stands in for each character that cannot be printed. */
const BOX = '□';
const ASCII = /^[ -~]*$/;
const CHARACTERS = /.\p{M}*/gsu;

export class Typesetter {
  readonly fonts: Fonts;
  /** In font sizes, by word. */
  readonly #widths = { regular: new Map<string, number>(), bold: new Map<string, number>() };

  constructor(fonts: Fonts) {
    this.fonts = fonts;
  }

  /** From left to right, with boxes for what cannot be printed. */
  runs(line: string, bold = false): { text: string; font: NonNullable<Run['font']> }[] {
    if (ASCII.test(line))
      return [{ text: line, font: bold ? this.fonts.bold : this.fonts.regular }];
    return runsOf(tidy(line), this.fonts, bold).map(({ text, font }) =>
      font ? { text, font } : { text: text.replace(CHARACTERS, BOX), font: this.fonts.regular },
    );
  }

  canPrint(text: string): boolean {
    return ASCII.test(text) || runsOf(tidy(text), this.fonts, false).every(({ font }) => font);
  }

  width(line: string, { size, bold = false }: TextStyle): number {
    return size * sumOf(line.split(/(?<= )/), (word) => this.#wordWidth(word, bold));
  }

  /** Lines end at spaces, and within a word only if it is longer than a line. */
  wrap(text: string, width: number, style: TextStyle): string[] {
    const fits = (line: string): boolean => this.width(line.trimEnd(), style) <= width + 0.01;
    const paragraph = tidy(text).trim();
    if (fits(paragraph)) return [paragraph];
    const lines = [''];
    for (const word of paragraph.split(/(?<= )/)) {
      for (const part of fits(word) ? [word] : (word.match(CHARACTERS) ?? [])) {
        const line = lines[lines.length - 1];
        if (line === '' || fits(line + part)) lines[lines.length - 1] += part;
        else lines.push(part);
      }
    }
    const mark = directionMark(paragraph);
    return lines.map((line) => mark + line.trim());
  }

  #wordWidth(word: string, bold: boolean): number {
    const widths = this.#widths[bold ? 'bold' : 'regular'];
    const width =
      widths.get(word) ??
      sumOf(
        this.runs(word, bold),
        ({ text, font }) => font.layout(text).advanceWidth / font.unitsPerEm,
      );
    widths.set(word, width);
    return width;
  }
}

function tidy(text: string): string {
  return text
    .toWellFormed()
    .normalize()
    .replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');
}
