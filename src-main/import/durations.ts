/** Times taken, as "45 min", "1,5 h" and "1:30". */
import { withoutNoise } from '../../solver/core/format.ts';
import { parseNumber } from './numbers.ts';
import type { WrittenNumber } from './numbers.ts';
import type { FormattedNumber } from './sheet.ts';
import { findUnitOfKind } from './units.ts';
import type { Unit } from './units.ts';

const MINUTES = findUnitOfKind('time', 'min');
const MINUTES_IN_A_DAY = 1440;
const CLOCK = /^(\d{1,6}):([0-5]\d)(?::([0-5]\d))?$/;
const WITH_UNIT = /^(.*\d)\s*([a-z]+)\.?$/i;

/** "1:30" is hours and minutes, except under a header in minutes or seconds. */
export function parseDuration(text: string, headerUnit?: Unit): WrittenNumber | null {
  const clock = CLOCK.exec(text);
  if (clock) {
    const [first, second, third] = clock.slice(1).map(Number);
    const lacksHours = Number.isNaN(third) && ['min', 's'].includes(headerUnit?.symbol ?? '');
    const minutes = lacksHours ? first + second / 60 : 60 * first + second + (third || 0) / 60;
    return { '.': withoutNoise(minutes), ',': withoutNoise(minutes), unit: MINUTES };
  }
  const [, digits = '', symbol = ''] = WITH_UNIT.exec(text) ?? [];
  const [written, unit] = [parseNumber(digits), findUnitOfKind('time', symbol)];
  return written && !written.unit && unit ? { ...written, unit } : null;
}

/** A workbook keeps a time as a share of a day, whatever its cell shows of it. */
export function minutesIn({ text, value }: FormattedNumber): { value: number; unit?: Unit } | null {
  if (!CLOCK.test(text)) return null;
  return { value: Number((value * MINUTES_IN_A_DAY).toFixed(6)), unit: MINUTES };
}
