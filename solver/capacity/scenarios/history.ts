/** Each day, week or month of a dated order list is one equally likely scenario. */
import { dayNumber, isoDate, weekdayOf } from '../../core/dates.ts';
import type { Input } from '../../core/model.ts';
import { InputError } from '../../core/problems.ts';
import { textAt } from '../../core/table.ts';
import type { Drafts } from './demand.ts';

type Period = 'day' | 'week' | 'month';

const MOST_PERIODS = 5000;

const NAMES: Record<Period, (day: number) => string> = {
  day: isoDate,
  week: (day) => `week of ${isoDate(day - weekdayOf(day))}`,
  month: (day) => isoDate(day).slice(0, 7),
};

export function fromHistory({ tables, settings }: Input): Drafts {
  const period = textAt(settings, 'period').toLowerCase() as Period;
  const nameOf = NAMES[period];
  const byDate = Map.groupBy(tables.items, (row) => textAt(row, 'date'));
  const dates = [...byDate.keys()].sort();
  const days = workingDays(dates.map(dayNumber));
  const periods = Map.groupBy(days, nameOf);
  if (periods.size > MOST_PERIODS) throw tooManyPeriods(dates, period);

  const drafts = [...periods].map(([name, own]) => ({
    name,
    weight: 1,
    heldBack: false,
    items: own.flatMap((day) => byDate.get(isoDate(day)) ?? []),
  }));
  const empty = drafts.filter(({ items }) => items.length === 0).length;
  const warnings = [
    `The orders from ${dates[0]} to ${dates.at(-1)} give ${drafts.length} scenarios, one for each ${period}.`,
    ...(empty > 0 ? [`There are no orders in ${empty} of them, which count as no demand.`] : []),
    ...partPeriods(dates.length > periods.size ? [...periods] : []).map(
      (name) => `The orders cover only a part of ${name}, which may understate its demand.`,
    ),
  ];
  return { drafts, warnings };
}

/** From the first order to the last, without the days of the week on which none ever falls. */
function workingDays(days: readonly number[]): number[] {
  const weekdays = new Set(days.map(weekdayOf));
  const span = days[days.length - 1] - days[0] + 1;
  return Array.from({ length: span }, (_, offset) => days[0] + offset).filter((day) =>
    weekdays.has(weekdayOf(day)),
  );
}

/** The first and the last, if the orders begin or end well inside them. */
function partPeriods(periods: readonly (readonly [string, readonly number[]])[]): string[] {
  if (periods.length < 3) return [];
  const usual = periods[1][1].length;
  return [periods[0], periods[periods.length - 1]]
    .filter(([, days]) => days.length < 0.7 * usual)
    .map(([name]) => name);
}

function tooManyPeriods(dates: readonly string[], period: Period): InputError {
  const cause =
    `The dates run from ${dates[0]} to ${dates.at(-1)}, which is more than ` +
    `${MOST_PERIODS.toLocaleString('en')} ${period}s. Check the first and the last, or choose a longer period.`;
  return new InputError([{ table: 'items', column: 'date', cause }]);
}
