import { readFileSync } from 'node:fs';
import { create } from 'fontkit';
import type { Font, GlyphRun } from 'fontkit';
import { sumOf } from '../../../../solver/core/arithmetic.ts';

const DIGITS = '0123456789';
const NUMBER = /^[-−]?[\d.,\s’]+%?$/;

/**
 * Inter, set letter by letter. Its own rules would turn "2x4" into "2×4" and "->" into an arrow, and
 * take most of the time of a long list. Only accents that stand apart from their letter need them.
 */
export function ownFont(path: string): Font {
  const font = create(readFileSync(path)) as Font;
  const shaped = font.layout.bind(font);
  const evenDigits = shaped(DIGITS, { tnum: true }).glyphs;

  function layout(text: string): Pick<GlyphRun, 'glyphs' | 'positions' | 'advanceWidth'> {
    if (/\p{M}/u.test(text)) return shaped(text, { calt: false, kern: false });
    const isNumber = NUMBER.test(text);
    const glyphs = Array.from(text, (letter) =>
      isNumber && DIGITS.includes(letter)
        ? evenDigits[Number(letter)]
        : font.glyphForCodePoint(letter.codePointAt(0) ?? 0),
    );
    const positions = glyphs.map(({ advanceWidth }) => ({
      xAdvance: advanceWidth,
      yAdvance: 0,
      xOffset: 0,
      yOffset: 0,
    }));
    return {
      glyphs,
      positions,
      // PDFKit scales the positions in place, and then asks for their sum.
      get advanceWidth() {
        return sumOf(positions, ({ xAdvance }) => xAdvance);
      },
    };
  }
  return Object.assign(font, { layout });
}
