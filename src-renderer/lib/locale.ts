import { NumberFormat } from '../../solver/core/format.ts';

/** From Intl rather than `navigator.language`, which can be a tag that Intl itself refuses. */
export const locale = new Intl.NumberFormat().resolvedOptions().locale;
export const format = new NumberFormat(locale);

const DATE_AND_TIME = new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeStyle: 'short' });

export function formatMoment(isoDate: string): string {
  return DATE_AND_TIME.format(new Date(isoDate));
}

export function formatSeconds(seconds: number): string {
  return format.number(Number(seconds.toFixed(seconds < 1 ? 2 : 1)), 's');
}
