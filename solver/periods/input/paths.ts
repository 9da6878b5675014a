/** Demand paths, from a table with a row for each path and period. */
import type { InputProblem } from '../../core/problems.ts';
import { textAt } from '../../core/table.ts';
import type { Row } from '../../core/table.ts';
import { inTimeOrder, periodKey } from './calendar.ts';
import { addsUp, inPercent, totalOf } from './shares.ts';

export interface ListedPath {
  readonly name: string;
  readonly probability: number | null;
  /** Its rows as they are listed, and the period of each. */
  readonly rows: readonly number[];
  readonly periods: readonly number[];
}

export interface Listing {
  readonly periods: readonly string[];
  /** Whether only the order of the rows tells that of the periods. */
  readonly isByRows: boolean;
  readonly paths: readonly ListedPath[];
}

const MOST_PERIODS_NAMED = 3;

export function listPaths(rows: readonly Row[]): Listing {
  const groups = [...Map.groupBy(rows.keys(), (row) => textAt(rows[row], 'path'))];
  const longest = groups.reduce((best, group) => (group[1].length > best[1].length ? group : best));
  const written = new Set(
    [...longest[1], ...rows.keys()].map((row) => textAt(rows[row], 'period')),
  );
  const listed = Array.from(Map.groupBy(written, periodKey).values(), ([first]) => first);
  const sorted = inTimeOrder(listed);
  const periods = sorted ?? listed;
  const keys = new Map(periods.map((label, at) => [periodKey(label), at]));
  const places = new Map([...written].map((label) => [label, keys.get(periodKey(label))]));
  const paths = groups.map(([name, own]) => ({
    name,
    probability:
      own.map((row) => rows[row].probability).find((cell) => typeof cell === 'number') ?? null,
    rows: own,
    periods: own.map((row) => places.get(textAt(rows[row], 'period')) ?? 0),
  }));
  return { periods, isByRows: !sorted, paths };
}

function problemAt(row: number, column: string, cause: string): InputProblem {
  return { table: 'paths', row, column, cause };
}

export function pathProblems(rows: readonly Row[]): InputProblem[] {
  const listing = listPaths(rows);
  const { paths } = listing;
  const unnamed = paths.length > 1 && paths.find(({ name }) => name === '');
  if (unnamed) {
    return [
      problemAt(unnamed.rows[0], 'path', 'The cell is blank, but other rows name their path.'),
    ];
  }
  const problems = paths.flatMap((path) => faultOf(path, listing, rows) ?? []);
  const stated = paths.map(({ probability }) => probability);
  if (problems.length > 0 || addsUp(stated)) return problems;
  const cause = `The probabilities of the ${paths.length} paths add up to ${inPercent(totalOf(stated))}, and must add up to 100%. Leave them all blank for equal chances.`;
  return [problemAt(paths[paths.length - 1].rows[0], 'probability', cause)];
}

function faultOf(
  path: ListedPath,
  listing: Listing,
  rows: readonly Row[],
): InputProblem | undefined {
  const subject = path.name === '' ? 'The path' : `Path "${path.name}"`;
  const nameAt = (at: number): string => `"${listing.periods[path.periods[at]]}"`;
  const repeated = path.periods.findIndex((period, at) => path.periods.indexOf(period) < at);
  if (repeated >= 0) {
    const hint = path.name === '' ? ' Several paths need a column "path".' : '';
    return problemAt(
      path.rows[repeated],
      'period',
      `${subject} has period ${nameAt(repeated)} twice.${hint}`,
    );
  }
  const missing = listing.periods.filter((_, period) => !path.periods.includes(period));
  if (missing.length > 0) {
    const named = missing.slice(0, MOST_PERIODS_NAMED).map((label) => `"${label}"`);
    const more = missing.length > named.length ? ` and ${missing.length - named.length} more` : '';
    const cause = `${subject} has no row for period ${named.join(', ')}${more}. Every path needs every period.`;
    return problemAt(path.rows[path.rows.length - 1], 'period', cause);
  }
  const early = listing.isByRows ? path.periods.findIndex((period, at) => period !== at) : -1;
  if (early >= 0) {
    const cause = `${subject} lists ${nameAt(early)} earlier than another path does, and the names tell no order. List the periods alike, or write them as numbers or dates.`;
    return problemAt(path.rows[early], 'period', cause);
  }
  const other = path.rows.find(
    (row) => (rows[row].probability ?? path.probability) !== path.probability,
  );
  if (other === undefined) return undefined;
  const cause = `${subject} has a probability of ${inPercent(path.probability ?? 0)} on an earlier row. A path has one, for all its periods.`;
  return problemAt(other, 'probability', cause);
}
