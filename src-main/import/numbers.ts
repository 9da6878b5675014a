import { withoutNoise } from '../../solver/core/format.ts';
import type { RawCell } from './sheet.ts';
import { findUnit } from './units.ts';
import type { Unit } from './units.ts';

export type DecimalMark = '.' | ',';

/** What a text means under each convention; undefined under one that it does not fit. */
export interface WrittenNumber {
  readonly '.': number | undefined;
  readonly ',': number | undefined;
  readonly unit?: Unit;
}

const PLAIN_INTEGER = /^\d{1,15}$/;
/** A sign, a unit before, a sign again, the digits, and a unit after. */
const PARTS =
  /^([-+]?)\s*([^\d.,+-]*?)\s*([-+]?)([\d.,](?:[\d.,'\s/]*\d)?(?:e[-+]?\d+)?)(?:[.,]-*)?\s*(\D.*)?$/i;

/** Null if the text is not a number, under any convention. */
export function parseNumber(text: string): WrittenNumber | null {
  if (PLAIN_INTEGER.test(text)) return { '.': Number(text), ',': Number(text) };
  if (text.length > 60) return null;
  const parts = PARTS.exec(tidy(text));
  if (!parts) return null;

  const [, signBefore, prefix, signAfter, digits, suffix = ''] = parts;
  const unitText = prefix + suffix;
  const unit = findUnit(unitText);
  if ((unitText && !unit) || (signBefore && signAfter)) return null;

  const sign = signBefore + signAfter === '-' ? -1 : 1;
  const [withPoint, withComma] = [read(digits, '.'), read(digits, ',')].map((value) =>
    // Adding zero turns −0 into 0.
    value === undefined || !Number.isFinite(value) ? undefined : sign * value + 0,
  );
  if (withPoint === undefined && withComma === undefined) return null;
  return { '.': withPoint, ',': withComma, unit };
}

/** The number in a cell, whatever its unit. */
export function numberIn(cell: RawCell | undefined, mark: DecimalMark): number | undefined {
  if (typeof cell === 'number') return cell;
  if (typeof cell === 'string') return parseNumber(withoutCountWord(cell))?.[mark];
  return cell && 'value' in cell ? cell.value : undefined;
}

export function withoutCountWord(text: string): string {
  return text.replace(/\s*(pcs?|pieces?|units?|ea|x)\.?$/i, '');
}

/**
 * `80%`, `80`, `0.8` and `4/5` are all 0.8, unless `inPercent` says that bare numbers are
 * percentages. No share reaches a thousand, so either mark is decimal.
 */
export function parsePercent(text: string, inPercent = false): number | undefined {
  const fraction = /^(\d{1,15})\/([1-9]\d{0,14})$/.exec(text);
  if (fraction) return Number(fraction[1]) / Number(fraction[2]);
  const match = /^([-+]?\d*[.,]?\d+(?:e[-+]?\d+)?)\s*(%?)$/i.exec(tidy(text));
  const value = Number(match?.[1].replace(',', '.'));
  if (!match || !Number.isFinite(value)) return undefined;
  return match[2] || inPercent || Math.abs(value) > 1 ? withoutNoise(value / 100) : value;
}

/** The mark that a number proves to be in use, if it fits only one. */
export function markShownBy(written: WrittenNumber): DecimalMark | undefined {
  if (written[','] === undefined) return '.';
  return written['.'] === undefined ? ',' : undefined;
}

/** Whether it means two different things, as `1.200` does. */
export function isAmbiguous(written: WrittenNumber): boolean {
  return markShownBy(written) === undefined && written['.'] !== written[','];
}

function tidy(text: string): string {
  return (
    text
      // Spaced first, or 1½ would become 11/2.
      .replace(/[¼-¾⅐-⅞]/g, ' $&')
      .normalize('NFKC')
      .replace(/⁄/g, '/')
      .replace(/[−–]/g, '-')
      .replace(/’/g, "'")
      .trim()
      .replace(/^'/, '')
      .replace(/^\((.*)\)$/, '-$1')
      // Accounting systems put the minus last. After a bare mark, as in `12,-`, it means no cents.
      .replace(/^([^-+]*\d) ?-( ?[^\d-]*)$/, '-$1$2')
  );
}

const GRAMMARS = { '.': grammar('\\.', ','), ',': grammar(',', '\\.') };

function grammar(mark: string, group: string): RegExp {
  // Groups of three, or the Indian groups of two before the last three.
  const grouped = `[1-9]\\d{0,2}(?:[${group}' ]\\d{3})+|[1-9]\\d?(?:,\\d{2})+${group}\\d{3}`;
  return new RegExp(`^(${grouped}|\\d*)(?:${mark}(\\d+))?(e[-+]?\\d+)?$`, 'i');
}

function read(digits: string, mark: DecimalMark): number | undefined {
  if (digits.includes('/')) return readFraction(digits);
  const match = GRAMMARS[mark].exec(digits);
  if (!match) return undefined;
  const [, whole, fraction = '', exponent = ''] = match;
  if (whole === '' && fraction === '') return undefined;
  return Number(`0${whole.replace(/\D/g, '')}.${fraction}0${exponent}`);
}

/** Only the fractions of an inch rule, such as `12 3/8`. Anything else is more likely a date. */
function readFraction(digits: string): number | undefined {
  const match = /^(?:(\d+) +)?(\d+)\/(2|4|8|16|32|64)$/.exec(digits);
  if (!match) return undefined;
  const [, whole = '0', numerator, denominator] = match;
  const fraction = Number(numerator) / Number(denominator);
  return fraction < 1 ? Number(whole) + fraction : undefined;
}
