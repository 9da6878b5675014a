/** Cuts a line into runs of one font and one direction, in the order in which they stand on the page. */
import bidiFactory from 'bidi-js';
import type { Font } from 'fontkit';
import { covers } from './fonts.ts';
import type { Fonts } from './fonts.ts';

export interface Run {
  readonly text: string;
  /** Undefined if no font prints it. */
  readonly font: Font | undefined;
}

const bidi = bidiFactory();
const RIGHT_TO_LEFT = /[\p{sc=Hebrew}\p{sc=Arabic}\p{Bidi_Control}]/u;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;
/**
 * A word that runs from right to left, or else one character with its accents. The font turns such
 * a word round and joins its letters. It would turn Arabic digits round too, so they go one by one.
 */
const UNIT = /(?:(?=\p{L})[\p{scx=Hebrew}\p{scx=Arabic}][\p{M}\u200c]*)+|.\p{M}*/gsu;

export function runsOf(line: string, fonts: Fonts, bold: boolean): Run[] {
  const own = bold ? fonts.bold : fonts.regular;
  const visible = line.replace(INVISIBLE, '');
  if (!RIGHT_TO_LEFT.test(line) && covers(own, visible)) return [{ text: visible, font: own }];

  const runs: Run[] = [];
  for (const unit of unitsInOrder(line)) {
    // Persian keeps letters from joining with an invisible character.
    const text = unit.length > 1 && unit.includes('\u200c') ? unit : unit.replace(INVISIBLE, '');
    const font = fonts.covering(text.replace(INVISIBLE, ''), bold);
    const last = runs.at(-1);
    if (last && last.font === font && !RIGHT_TO_LEFT.test(last.text + text)) {
      runs[runs.length - 1] = { text: last.text + text, font };
    } else if (text !== '') {
      runs.push({ text, font });
    }
  }
  return runs;
}

function unitsInOrder(line: string): string[] {
  const embedding = bidi.getEmbeddingLevels(line, 'auto');
  const units = new Map(Array.from(line.matchAll(UNIT), (match) => [match.index, match[0]]));
  return bidi.getReorderedIndices(line, embedding).flatMap((at) => {
    const unit = units.get(at);
    if (unit === undefined) return [];
    const isMirrored = embedding.levels[at] % 2 === 1 && unit.length === 1;
    return (isMirrored && bidi.getMirroredCharacter(unit)) || unit;
  });
}

/** An invisible mark that gives a wrapped line the direction of its paragraph. */
export function directionMark(paragraph: string): string {
  if (!RIGHT_TO_LEFT.test(paragraph)) return '';
  return bidi.getEmbeddingLevels(paragraph, 'auto').paragraphs[0].level === 1 ? '\u200f' : '\u200e';
}
