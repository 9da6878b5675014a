/** The cells that only a network has: coordinates, and whether a hub is settled. */
import { withoutNoise } from '../../../solver/core/format.ts';
import { readYesNo } from '../../../solver/core/table.ts';
import type { Field } from '../../../solver/core/table.ts';
import { textOf } from '../sheet.ts';
import type { RawCell } from '../sheet.ts';
import type { ColumnContext, Reading } from '../values.ts';

/** The letters of the positive direction, and of the negative. */
const COMPASS: Readonly<Partial<Record<string, string>>> = { latitude: 'NS', longitude: 'EW' };
const PART = String.raw`(\d+(?:\.\d+)?(?:E[-+]\d+)?|\.\d+)`;
const DEGREES = new RegExp(
  String.raw`^([NSEW]?)\s*([-+]?)${PART}\s*(?:[°º]\s*(?:${PART}\s*['′’]\s*(?:${PART}\s*(?:["″”]|'')?)?)?)?\s*([NSEW]?)$`,
);

export function isCoordinate({ name }: Field): boolean {
  return COMPASS[name] !== undefined;
}

/** No coordinate reaches a thousand, so either mark is decimal. */
export function readCoordinate(cell: RawCell, { name }: Field, { header }: ColumnContext): Reading {
  const [positive, negative] = COMPASS[name] ?? '';
  const isNumber = cell !== null && typeof cell === 'object' && 'value' in cell && !cell.isDate;
  const text = isNumber ? String(cell.value) : textOf(cell);
  const plain = text.toUpperCase().replace(/^'/, '').replaceAll(',', '.').replace(/[−–]/, '-');
  const [, before, sign, degrees, minutes = 0, seconds = 0, after] =
    DEGREES.exec(plain.replace(/^\((.*)\)$/, '-$1')) ?? [];
  const letter = before + after;
  const isSound = ['', positive, negative].includes(letter) && !(letter && sign);
  if (!degrees || !isSound || Number(minutes) >= 60 || Number(seconds) >= 60) {
    return { fault: `"${text}" is not a ${name}. Write it as 12.5, -12.5 or 12.5 ${negative}.` };
  }
  const size = Number(degrees) + Number(minutes) / 60 + Number(seconds) / 3600;
  const headed = /^\W*([NSEW])(?:orth|outh|ast|est)?$/i.exec(header?.remark ?? '')?.[1];
  const isNegative = sign === '-' || (letter || headed?.toUpperCase()) === negative;
  return { value: withoutNoise(isNegative ? -size : size) + 0 };
}

const FORCED_WORDS = [
  ['open', /^(opened|forced? open|must open|keep|offen)$/],
  ['closed', /^(close|shut|forced? closed?|geschlossen)$/],
  [null, /^(free|optional|candidate|auto|either|[-–—])$/],
] as const;

/** Under "Forced", a no says that the hub is not forced. Under "Status", that it is not open. */
export function readForced(cell: RawCell, { header, note }: ColumnContext): Reading {
  const text = textOf(cell).toLowerCase();
  const answer = readYesNo(text);
  if (answer) return { value: 'open' };
  if (answer === undefined) {
    const meant = FORCED_WORDS.find(([, words]) => words.test(text));
    return { value: meant ? meant[0] : text };
  }
  if (header?.words.join(' ') === 'status') {
    note(`read "${text}" as closed. Leave the cell blank for a hub that is free to choose.`);
    return { value: 'closed' };
  }
  note(`read "${text}" as free to choose. Write "closed" for a hub that must stay closed.`);
  return { value: null };
}
