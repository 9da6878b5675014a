/** A comparison in the planner's words. */
import { tidied } from '../../../solver/core/format.ts';
import type { NumberFormat } from '../../../solver/core/format.ts';
import { BY_HAND } from '../../../solver/core/result.ts';
import type { Result } from '../../../solver/core/result.ts';
import { readYesNo, unitOf } from '../../../solver/core/table.ts';
import type { Cell, Units } from '../../../solver/core/table.ts';
import type { ComparedPlan } from '../../../src-main/app/comparisons.ts';
import type { Line, Pair, TableChanges } from '../../../src-main/app/comparisons/report.ts';

export const SIDES = ['before', 'after'] as const;
export const LETTERS: Pair<string> = { before: 'A', after: 'B' };

export interface CostVerdict {
  readonly headline: string;
  readonly tone?: 'good' | 'bad';
  /** Why the difference may not mean what it seems to. */
  readonly caveat?: string;
}

export function judgeCosts(
  { before, after }: Pair<ComparedPlan>,
  format: NumberFormat,
): CostVerdict {
  const [a, b] = [before.plan.result, after.plan.result];
  if (!a || !b || a.objective === null || b.objective === null) {
    return { headline: 'Only the inputs can be compared, since a run has no plan.' };
  }
  if (a.units.money !== b.units.money) {
    return { headline: 'The costs are not in the same currency, so they are not compared.' };
  }
  if (a.criterion !== b.criterion) {
    return { headline: 'The plans have different objectives, so only their figures are compared.' };
  }
  const change = difference(a.objective, b.objective);
  const share = a.objective > 0 ? ` (${format.percent(Math.abs(change) / a.objective)})` : '';
  const amount = format.money(Math.abs(change), a.units.money) + share;
  const headline = headlineOf(change, amount, a.criterion?.toLowerCase());
  if (a.status === 'partial' || b.status === 'partial') {
    return {
      headline,
      caveat: 'A partial plan leaves something out, so the costs are not like for like.',
    };
  }
  if (a.estimate || b.estimate) return { headline, caveat: doubtAboutSamples(a, b) };
  if (change === 0) return { headline };

  return change < 0
    ? { headline, tone: 'good', caveat: doubtAbout('A', a, b.objective) }
    : { headline, tone: 'bad', caveat: doubtAbout('B', b, a.objective) };
}

function headlineOf(change: number, amount: string, criterion: string | undefined): string {
  if (change === 0)
    return criterion ? `B has the same ${criterion} as A.` : 'B costs the same as A.';
  if (criterion) return `B's ${criterion} is ${amount} ${change < 0 ? 'below' : 'above'} A's.`;
  return `B costs ${amount} ${change < 0 ? 'less' : 'more'} than A.`;
}

function doubtAboutSamples(...results: Pick<Result, 'objective' | 'estimate'>[]): string {
  const [a, b] = results.map(
    ({ objective, estimate }) => estimate ?? { low: objective ?? 0, high: objective ?? 0 },
  );
  return a.low <= b.high && b.low <= a.high
    ? 'This is an estimate, and within the 95% confidence intervals: the difference may be chance.'
    : 'This is an estimate, though the difference is beyond the 95% confidence intervals.';
}

/** Whether the dearer plan's own input might allow the cheaper cost too. */
function doubtAbout(
  dearer: string,
  { bound, scope, method }: Pick<Result, 'bound' | 'scope' | 'method'>,
  cheaper: number,
): string | undefined {
  if (bound !== null && bound > cheaper) {
    return scope && `${dearer} is measured only against plans ${scope}. Others may cost less.`;
  }
  return method === BY_HAND
    ? `${dearer} was changed by hand, and a solve might close this difference.`
    : `${dearer} is not proved optimal, and a longer solve might close this difference.`;
}

/** Without the digits that subtraction leaves over, which belong to neither number. */
function difference(before: number, after: number): number {
  const size = Math.max(Math.abs(before), Math.abs(after), 1);
  const places = Math.max(0, 11 - Math.floor(Math.log10(size)));
  return Number((after - before).toFixed(places));
}

/** An average has endless digits, which a report does without. */
function rounded(value: number): number {
  const isEndless = Number(value.toPrecision(9)) !== tidied(value);
  return isEndless && Math.abs(value) >= 1 ? Number(value.toFixed(2)) : value;
}

export function valueText(
  field: Line['field'],
  cell: Cell,
  units: Units,
  format: NumberFormat,
): string {
  if (cell === null) return field.whenBlank ?? '–';
  // A share that was typed keeps its digits, or 99.95% and 99.99% would read the same.
  if (field.type === 'percent' && typeof cell === 'number' && Number(cell.toFixed(6)) === cell) {
    return `${format.number(100 * cell)}%`;
  }
  const isAmount =
    typeof cell === 'number' && field.type === 'number' && field.dimension !== 'money';
  return format.cell(field, isAmount ? rounded(cell) : cell, units);
}

/** "+3", "−120 €", "Now open". Empty where nothing changed. */
export function changeText(
  { field, before, after }: Line,
  units: Pair<Units>,
  format: NumberFormat,
): string {
  if (unitOf(field, units.before) !== unitOf(field, units.after)) return 'Other unit';
  if (before === after) return '';
  if (field.type === 'yesno' && field.name === 'open') return readYesNo(after) ? 'Opens' : 'Closes';
  if (typeof before !== 'number' || typeof after !== 'number') return 'Changed';

  const change = difference(before, after);
  if (change === 0) return '';
  const sign = change > 0 ? '+' : '−';
  const size = Math.abs(change);
  if (field.type !== 'percent') return sign + valueText(field, size, units.after, format);
  const points = 100 * size;
  return `${sign}${format.number(Number(points < 0.1 ? points.toPrecision(1) : points.toFixed(1)))} pts`;
}

/** "2 changed · 1 added · 14 the same". */
export function countsText(table: TableChanges, format: NumberFormat): string {
  const counts = [
    [table.changed, 'changed'],
    [table.added, 'added'],
    [table.removed, 'removed'],
    [table.unchanged, table.renumbered ? 'the same, matched by their contents' : 'the same'],
  ] as const;
  return counts
    .filter(([count]) => count > 0)
    .map(([count, words]) => `${format.number(count)} ${words}`)
    .join(' · ');
}
