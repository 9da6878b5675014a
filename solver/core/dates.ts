/** Calendar days, without a time or a zone. In a table they are text, as 2026-01-31. */
const DAY_MS = 86_400_000;

export function isIsoDate(value: unknown): boolean {
  if (typeof value !== 'string' || !/^\d{4}-\d\d-\d\d$/.test(value)) return false;
  const day = dayNumber(value);
  return !Number.isNaN(day) && isoDate(day) === value;
}

/** Days since 1970-01-01. */
export function dayNumber(date: string): number {
  return Date.parse(date) / DAY_MS;
}

export function isoDate(day: number): string {
  return new Date(day * DAY_MS).toISOString().slice(0, 10);
}

/** 0 for a Monday, up to 6 for a Sunday. */
export function weekdayOf(day: number): number {
  return (new Date(day * DAY_MS).getUTCDay() + 6) % 7;
}
