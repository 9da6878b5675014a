/** The order of periods, from their names. */
import { dayNumber, isIsoDate } from '../../core/dates.ts';

/** Ranks compare only within a scale. A count, unlike the others, may start again: 51, 52, 1. */
interface Moment {
  readonly scale: string;
  readonly rank: number;
}

const COUNT = 'count';
/** Months and quarters that are written as days differ in length by up to this share. */
const UNEVENNESS = 0.15;

export function momentOf(label: string): Moment | undefined {
  const text = label.toLowerCase();
  if (isIsoDate(text)) return { scale: 'day', rank: dayNumber(text) };
  const month = /^(\d{4})-(\d\d)$/.exec(text);
  if (month) return { scale: 'month', rank: 12 * Number(month[1]) + Number(month[2]) };
  const quarter = (
    /^q(?<part>[1-4])\W*(?<year>\d\d|\d{4})$/.exec(text) ??
    /^(?<year>\d{4})\W*q(?<part>[1-4])$/.exec(text)
  )?.groups;
  if (quarter) {
    return {
      scale: 'quarter',
      rank: 4 * Number(quarter.year.padStart(4, '20')) + Number(quarter.part),
    };
  }
  const count = /^[\p{L}\s.]*(\d+)$/u.exec(text);
  return count ? { scale: COUNT, rank: Number(count[1]) } : undefined;
}

/** The same for two ways of writing one period, such as "Q1 2027" and "2027-Q1". */
export function periodKey(label: string): string {
  const moment = momentOf(label);
  return moment ? `${moment.scale} ${moment.rank}` : label.toLowerCase();
}

function ranksOf(labels: readonly string[]): number[] | undefined {
  const moments = labels.map(momentOf);
  const ranks = moments.flatMap((one) => (one && one.scale === moments[0]?.scale ? one.rank : []));
  return ranks.length === labels.length ? ranks : undefined;
}

/** The first period that is further from the one before than others are, or −1. */
export function firstGap(labels: readonly string[]): number {
  const ranks = ranksOf(labels) ?? [];
  const steps = ranks.slice(1).map((rank, at) => rank - ranks[at]);
  const usual = Math.min(...steps.filter((step) => step > 0));
  const at = steps.findIndex((step) => step > usual * (1 + UNEVENNESS));
  return at < 0 ? -1 : at + 1;
}

/** Undefined if the names tell no order, so that only the order of the rows does. */
export function inTimeOrder(listed: readonly string[]): string[] | undefined {
  const ranks = ranksOf(listed);
  if (!ranks || ranks.length === 0) return undefined;
  const sorted = [...listed.keys()].sort((a, b) => ranks[a] - ranks[b]).map((at) => listed[at]);
  const restarts = ranks.filter((rank, at) => rank < ranks[at - 1]).length;
  const isOverNewYear =
    momentOf(listed[0])?.scale === COUNT && restarts === 1 && firstGap(listed) < 0;
  return isOverNewYear && firstGap(sorted) >= 0 ? [...listed] : sorted;
}

/**
 * Where a name falls among the periods: at an index, halfway between two, or half a period beyond
 * either end. Undefined if it cannot be placed.
 */
export function placeAmong(periods: readonly string[], label: string): number | undefined {
  const [scale, own] = [periods[0], label].map((name) => momentOf(name)?.scale);
  if (scale === 'month' && own === 'day') return placeOn(periods, label.slice(0, 7));
  if (scale !== 'day' || own !== 'month') return placeOn(periods, label);
  const months = periods.map((day) => day.slice(0, 7));
  return new Set(months).size === months.length ? placeOn(months, label) : undefined;
}

function placeOn(periods: readonly string[], label: string): number | undefined {
  const own = periods.map(periodKey).indexOf(periodKey(label));
  if (own >= 0) return own;
  const [rank, ...ranks] = ranksOf([label, ...periods]) ?? [];
  if (ranks.length === 0 || ranks.some((one, at) => one < ranks[at - 1])) return undefined;
  return ranks.filter((one) => one < rank).length - 0.5;
}
