import { join } from 'node:path';
import type { Font } from 'fontkit';
import { ownFont } from './own-font.ts';
import { findSystemFonts } from './system-fonts.ts';

export interface FontFolders {
  /** Where the build puts Inter, which has Latin, Greek and Cyrillic. */
  readonly own: string;
  readonly system: readonly string[];
}

/**
 * The scripts whose letters we can put in the right order and shape. Others, such as Thai and
 * Devanagari, have rules that we cannot vouch for, and a wrong name is worse than a missing one.
 */
const SETTABLE =
  /^[\p{scx=Latin}\p{scx=Greek}\p{scx=Cyrillic}\p{scx=Armenian}\p{scx=Georgian}\p{scx=Hebrew}\p{scx=Arabic}\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Hangul}\p{sc=Common}\p{sc=Inherited}]+$/u;
const ARABIC_LETTER = /(?=\p{L})\p{sc=Arabic}/u;

export class Fonts {
  readonly regular: Font;
  readonly bold: Font;
  readonly #folders: readonly string[];
  #system: (() => Font | undefined)[] | undefined;

  constructor({ own, system }: FontFolders) {
    this.regular = ownFont(join(own, 'regular.ttf'));
    this.bold = ownFont(join(own, 'bold.ttf'));
    this.#folders = system;
  }

  /** The first font that prints all of the text properly, if there is one. */
  covering(text: string, bold = false): Font | undefined {
    const own = bold ? this.bold : this.regular;
    if (covers(own, text)) return own;
    if (!SETTABLE.test(text)) return undefined;
    this.#system ??= findSystemFonts(this.#folders);
    const mustJoin = ARABIC_LETTER.test(text);
    for (const open of this.#system) {
      const font = open();
      if (!font || !covers(font, text)) continue;
      if (!mustJoin || font.availableFeatures.includes('init')) return font;
    }
    return undefined;
  }
}

export function covers(font: Font, text: string): boolean {
  return Array.from(text).every((letter) => font.hasGlyphForCodePoint(letter.codePointAt(0) ?? 0));
}
