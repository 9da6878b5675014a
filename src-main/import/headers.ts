import type { Column, Dimension } from '../../solver/core/table.ts';
import type { Basis } from './network/basis.ts';
import { textOf } from './sheet.ts';
import type { RawCell } from './sheet.ts';
import { findUnit, MEASURES } from './units.ts';
import type { Measure, Unit } from './units.ts';

/** A header taken apart: `Max. Weight (kg)` has the words "max" and "weight", and a unit. */
export interface Header {
  readonly index: number;
  readonly text: string;
  readonly words: readonly string[];
  readonly unit?: Unit;
  /** What stood in brackets, if it is no unit that we know. */
  readonly remark?: string;
  /** In a network's tables: what a cost is for, and the time that a total covers. */
  readonly basis?: Basis;
  readonly period?: string;
}

/** A header that could be a given column. */
export interface Match {
  readonly header: Header;
  /** 0 for the column's own name; higher for less likely synonyms. */
  readonly rank: number;
  /** The name of the resource that it states, if it tells. */
  readonly measure?: string;
}

const MEASURE_WORDS: Readonly<Record<Measure, readonly string[]>> = {
  weight: ['weight', 'wt', 'mass', 'payload', 'gewicht', 'poids', 'peso'],
  volume: ['volume', 'vol', 'cube', 'volumen'],
  length: ['length', 'len', 'lange', 'laenge', 'longueur'],
};
export const PALLET_PLACES = 'pallet places';
const PLACES =
  /^(pallets|(pallet ?)?places|pallet ?(space|position|slot|spot)s|pallet capacity|(paletten|stell)platze)$/;
const BRACKETS = /[([]([^)\]]*)[)\]]/g;
const RANK_OF_MEASURE_WORD = 2;

export function wordsOf(text: string): string[] {
  const spaced = text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(/#/g, ' no ');
  const plain = spaced.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return plain.match(/[\p{L}\p{N}]+|\p{Sc}/gu) ?? [];
}

/** `units` are those of a row below the headers, if there is one. */
export function parseHeaders(cells: readonly RawCell[], units: readonly string[] = []): Header[] {
  return cells.flatMap((cell, index) => {
    if (cell === null) return [];
    return [parseHeader(units[index] ? `${textOf(cell)} (${units[index]})` : textOf(cell), index)];
  });
}

/** The unit in each cell, or '' for none, if the row holds nothing but units. */
export function unitsInRow(
  cells: readonly RawCell[],
  isUnit = (text: string): boolean => Boolean(findUnit(text)),
): string[] | undefined {
  const texts = cells.map((cell) => textOf(cell).replace(/^[([](.*)[)\]]$/, '$1'));
  const isFiller = (text: string): boolean => /^(|[-–]|pcs|pieces|units|ea|each)$/i.test(text);
  const onlyUnits = texts.some(Boolean) && texts.every((text) => isFiller(text) || isUnit(text));
  return onlyUnits ? texts.map((text) => (isFiller(text) ? '' : text)) : undefined;
}

export function parseHeader(text: string, index: number): Header {
  const bracketed = [...text.matchAll(BRACKETS)].map((match) => match[1].replace(/^in\s+/i, ''));
  const words = wordsOf(text.replace(BRACKETS, ' '));
  let unit = bracketed.map(findUnit).find(Boolean);
  if (!unit && words.length > 0) {
    unit = findUnit(words[words.length - 1]);
    if (unit) words.pop();
    if (unit && words.at(-1) === 'in') words.pop();
  }
  return { index, text, words, unit, remark: unit ? undefined : bracketed.at(0) };
}

/** Each of the first rows of each sheet is tried as a header of every table, so these are kept. */
const NAMES = new WeakMap<Column, string[]>();

function namesOf(column: Column): string[] {
  const names =
    NAMES.get(column) ??
    [column.name, ...(column.synonyms ?? [])].map((name) => wordsOf(name).join(''));
  NAMES.set(column, names);
  return names;
}

/** The headers that could be the column, likeliest first. */
export function matchesFor(column: Column, headers: readonly Header[]): Match[] {
  const names = namesOf(column);
  return headers
    .flatMap((header) => {
      const rank = names.indexOf(header.words.join(''));
      if (column.perResource) return measureMatch(column, header, rank);
      // "Max (kg)" is a capacity and "Cost per kg" a rate, whatever their words suggest.
      const unitFits = !header.unit || column.dimension === dimensionOf(header.unit);
      return rank >= 0 && unitFits ? [{ header, rank }] : [];
    })
    .sort((a, b) => a.rank - b.rank);
}

/** Whether it says no more than that its column holds some measure. */
export function isVague({ words }: Header): boolean {
  return /^((cell|measured) )?(values?|measure(ment)?s?|dimensions?)$/.test(words.join(' '));
}

function dimensionOf({ kind }: Unit): Dimension {
  return kind === 'money' ? 'money' : 'measure';
}

function measureMatch(column: Column, header: Header, rank: number): Match[] {
  if (header.unit?.kind === 'money') return [];
  if (rank >= 0) return [{ header, rank, measure: measureIn(header.unit) }];

  // As the template writes it: `size_volume`.
  if (header.text.toLowerCase().startsWith(`${column.name}_`)) {
    return [{ header, rank: 0, measure: header.words.slice(1).join(' ') }];
  }
  if (statesPalletPlaces(column, header)) {
    return [
      {
        header,
        rank: RANK_OF_MEASURE_WORD + Number(header.words.includes('pallets')),
        measure: PALLET_PLACES,
      },
    ];
  }

  const measure = measureOf(header);
  const belongs = (word: string): boolean =>
    Boolean(measure && MEASURE_WORDS[measure].includes(word)) ||
    Boolean(column.qualifiers?.includes(word));
  // A lone letter is more often a dimension, as in L, W and H, than a unit.
  const bareLetter = header.words.length === 0 && header.text.length === 1;
  if (!measure || bareLetter || !header.words.every(belongs)) return [];
  return [{ header, rank: RANK_OF_MEASURE_WORD, measure }];
}

function statesPalletPlaces({ qualifiers }: Column, { words, unit }: Header): boolean {
  const bare = words.filter((word) => word === 'pallet' || !qualifiers?.includes(word));
  return !unit && [words, bare].some((some) => PLACES.test(some.join(' ')));
}

export function measureOf({ words, unit }: Header): Measure | undefined {
  const named = MEASURES.find((measure) =>
    words.some((word) => MEASURE_WORDS[measure].includes(word)),
  );
  return named ?? measureIn(unit);
}

function measureIn(unit: Unit | undefined): Measure | undefined {
  return MEASURES.find((measure) => measure === unit?.kind);
}
