/** The names of months and weekdays in the languages of Europe, as the system's locale data has them. */
const LOCALES = 'en en-GB de de-AT fr es it pt nl pl cs sv da nb fi ro hu tr el ru'.split(' ');
const WIDTHS = ['long', 'short'] as const;
/** Spreadsheets abbreviate these in ways of their own. */
const OTHER_MONTHS = { mrz: 3, maerz: 3, fev: 2, aou: 8, sept: 9 };
const OTHER_WEEKDAYS = { tues: 1, weds: 2, thur: 3, thurs: 3 };

interface Names {
  readonly months: ReadonlyMap<string, number>;
  readonly weekdays: ReadonlyMap<string, readonly number[]>;
}

let names: Names | undefined;

/** From 1 to 12. The word must be plain. */
export function monthCalled(word: string): number | undefined {
  return (names ??= loadNames()).months.get(word);
}

/** From 0 for a Monday. There may be several, since languages share abbreviations. */
export function weekdaysCalled(word: string): readonly number[] {
  return (names ??= loadNames()).weekdays.get(word) ?? [];
}

/** In lower case, and without accents. */
export function plain(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

function loadNames(): Names {
  const firsts = Array.from({ length: 12 }, (_, month) => Date.UTC(2024, month, 1));
  // 2024 began on a Monday.
  const week = Array.from({ length: 7 }, (_, day) => Date.UTC(2024, 0, day + 1));
  const months = new Map(Object.entries(OTHER_MONTHS));
  const weekdays = new Map(Object.entries(OTHER_WEEKDAYS).map(([word, day]) => [word, [day]]));
  for (const locale of LOCALES) {
    for (const width of WIDTHS) {
      // Many languages inflect a month that follows a day.
      for (const day of [undefined, 'numeric'] as const) {
        wordsFor(firsts, locale, { month: width, day }, 'month').forEach((word, at) => {
          if (word && !months.has(word)) months.set(word, at + 1);
        });
      }
      wordsFor(week, locale, { weekday: width }, 'weekday').forEach((word, at) => {
        if (word) weekdays.set(word, [...(weekdays.get(word) ?? []), at]);
      });
    }
  }
  return { months, weekdays };
}

function wordsFor(
  times: readonly number[],
  locale: string,
  options: Intl.DateTimeFormatOptions,
  part: 'month' | 'weekday',
): (string | undefined)[] {
  const format = new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' });
  return times.map((time) => {
    const name = format.formatToParts(time).find(({ type }) => type === part)?.value ?? '';
    return /\p{L}+/u.exec(plain(name))?.[0];
  });
}
