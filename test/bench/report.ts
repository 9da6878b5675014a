import { largestOf, sumOf } from '../../solver/core/arithmetic.ts';
import type { Measurement } from './measure.ts';

export const FAMILY_COLUMNS = [
  'Family',
  'Limit',
  'Proved',
  'Mean gap',
  'Worst gap',
  'Mean time',
  'Longest',
  'As good as published',
];

export function percent(fraction: number | null, places = 3): string {
  if (fraction === null) return '–';
  // Through a number, so that a tiny negative does not read "-0.00%".
  return `${(Number((100 * fraction).toFixed(places)) + 0).toFixed(places)}%`;
}

export function meanOf<T>(values: readonly T[], term: (value: T) => number): number {
  return sumOf(values, term) / values.length;
}

/** A plan that leaves something out has no gap to the complete optimum, and counts as 100%. */
function gapOf({ result }: Measurement): number {
  return result.status === 'partial' ? 1 : (result.gap ?? 1);
}

export function familyRow(name: string, limit: number, runs: readonly Measurement[]): string[] {
  const published = runs.filter(({ reference }) => typeof reference?.objective === 'number');
  const matched = published.filter(
    ({ result, reference }) =>
      result.status !== 'partial' && (result.objective ?? Infinity) <= (reference?.objective ?? 0),
  );
  return [
    name,
    `${limit} s`,
    `${runs.filter(({ result }) => result.status === 'optimal').length}/${runs.length}`,
    percent(meanOf(runs, gapOf)),
    percent(largestOf(runs, gapOf)),
    `${meanOf(runs, ({ result }) => result.seconds).toFixed(2)} s`,
    `${largestOf(runs, ({ result }) => result.seconds).toFixed(2)} s`,
    published.length > 0 ? `${matched.length}/${published.length}` : '–',
  ];
}

export const LARGE_COLUMNS = [
  'Instance',
  'Status',
  'Cost',
  'Bound',
  'Gap',
  'First plan',
  'Time',
  'Memory',
];

export function largeRow({ name, result, firstPlan, megabytes }: Measurement): string[] {
  const { status, objective, bound, gap, seconds } = result;
  const times = [firstPlan, seconds].map((time) => `${time.toFixed(2)} s`);
  return [
    name,
    status,
    String(objective),
    String(bound),
    percent(gap ?? 1),
    ...times,
    `${Math.round(megabytes)} MB`,
  ];
}

export function instanceLine(run: Measurement): string {
  const { status, objective, bound, seconds } = run.result;
  const published = run.reference?.objective ?? '–';
  return `${run.name}: ${status}, cost ${objective}, bound ${bound}, published ${published}, gap ${percent(gapOf(run))}, ${seconds} s`;
}

/** Markdown, so that it can go into the docs as it is. */
export function markdownTable(
  columns: readonly string[],
  rows: readonly (readonly string[])[],
): string {
  const widths = columns.map((column, at) =>
    Math.max(column.length, ...rows.map((row) => row[at].length)),
  );
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, at) => cell.padEnd(widths[at])).join(' | ')} |`;
  return [columns, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}
