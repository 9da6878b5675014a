/** Which series each node and source follows, and whether every series has a value for every period. */
import { listed } from '../../core/format.ts';
import type { CheckedRows } from '../../core/model.ts';
import type { InputProblem } from '../../core/problems.ts';
import { problemsIn, unknownNames } from '../../core/row-checks.ts';
import { numberAt, textAt } from '../../core/table.ts';
import type { Row } from '../../core/table.ts';

/** A little over 1 comes of rounding, or of a cold day. */
const MOST_AVAILABILITY = 1.1;

export interface SeriesInUse {
  readonly nodes: readonly (string | undefined)[];
  readonly sources: readonly (string | undefined)[];
}

function valid(rows: CheckedRows[string] = []): Row[] {
  return rows.filter((row) => row !== null);
}

/** Where a node and a source have one name, a series of that name is the node's demand. */
export function seriesInUse(tables: CheckedRows): SeriesInUse {
  const known = new Set(valid(tables.profiles).map((row) => textAt(row, 'series')));
  const spellings = new Map([...known].map((name) => [name.toLowerCase(), name]));
  function namesakeOf(name: string): string | undefined {
    const series = known.has(name) ? name : spellings.get(name.toLowerCase());
    return series !== undefined && known.has(series) ? series : undefined;
  }
  const followedBy = (column: string) => (row: Row) =>
    textAt(row, 'profile') || namesakeOf(textAt(row, column));
  const nodes = valid(tables.nodes).map(followedBy('node'));
  for (const row of valid(tables.nodes)) known.delete(namesakeOf(textAt(row, 'node')) ?? '');
  return { nodes, sources: valid(tables.sources).map(followedBy('source')) };
}

/** In the order of their table, or else of their first mention. */
export function periodNamesOf(tables: CheckedRows): string[] {
  const rows = tables.periods?.length > 0 ? tables.periods : tables.profiles;
  return [...new Set(valid(rows).map((row) => textAt(row, 'period')))];
}

export function profileProblems(tables: CheckedRows): InputProblem[] {
  const inUse = seriesInUse(tables);
  const used = new Set([...inUse.nodes, ...inUse.sources]);
  const shares = new Set(inUse.sources);
  const seen = new Map<string, Set<string>>();
  const inRows = problemsIn('profiles', tables.profiles, (row) => {
    const [series, period, value] = [
      textAt(row, 'series'),
      textAt(row, 'period'),
      numberAt(row, 'value'),
    ];
    if (!used.has(series)) return undefined;
    const periods = seen.get(series) ?? new Set();
    if (periods.has(period))
      return [
        'period',
        `The series "${series}" has the period "${period}" twice. Keep one, or give each its own name.`,
      ];
    seen.set(series, periods.add(period));
    if (Number.isNaN(value)) return ['value', gapIn(series, [period])];
    if (!(value > MOST_AVAILABILITY && shares.delete(series))) return undefined;
    return [
      'value',
      `The series "${series}" is ${value} in the period "${period}", but availability is a share of capacity, from 0 to 1.`,
    ];
  });
  const names = periodNamesOf(tables);
  // An invalid row may be the very one that seems to be missing.
  const gaps = tables.profiles.includes(null)
    ? []
    : [...seen].flatMap(([series, periods]) => {
        const missing = names.filter((name) => !periods.has(name));
        return missing.length > 0 ? [{ table: 'profiles', cause: gapIn(series, missing) }] : [];
      });
  return [
    ...['nodes', 'sources'].flatMap((table) =>
      unknownNames(tables, [table, 'profile'], ['profiles', 'series']),
    ),
    ...(tables.periods.length > 0
      ? unknownNames(tables, ['profiles', 'period'], ['periods', 'period'])
      : []),
    ...inRows,
    ...gaps,
  ];
}

function gapIn(series: string, periods: readonly string[]): string {
  return `The series "${series}" has no value for the period${periods.length > 1 ? 's' : ''} ${listed(periods)}.`;
}

/** Periods that are all numbered, or all timed, and nearly all in even steps: the ones after which a step is missed. */
export function skipsIn(names: readonly string[]): string[] {
  const isNumbered = names.every((name) => /^\d+$/.test(name));
  const times = names.map((name) =>
    isNumbered
      ? Number(name)
      : Date.parse(`${/^\d{4}-\d\d-\d\d[ T]\d\d:\d\d/.exec(name)?.[0].replace(' ', 'T')}Z`),
  );
  const steps = times.slice(1).map((time, at) => time - times[at]);
  const usual = steps.toSorted((a, b) => a - b)[steps.length >> 1];
  // A longer jump is more likely from one chosen week to the next.
  const skips = names.filter((_, at) => steps[at] > usual && steps[at] <= 24 * usual);
  return 20 * skips.length <= names.length ? skips : [];
}
