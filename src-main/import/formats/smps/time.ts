/** The time file: the stage of each row and column. */
import type { CoreColumn, CoreFile, CoreRow } from './core.ts';
import { expectFields, faultAt, misplaced, quote } from './lines.ts';
import type { Line, MpsFile, Section } from './lines.ts';

/** Stages count from 1. */
export interface Stages {
  readonly periods: readonly string[];
  readonly of: ReadonlyMap<CoreRow | CoreColumn, number>;
}

export function oneStage({ rows, columns }: CoreFile): Stages {
  const all = [...rows.values(), ...columns.values()];
  return { periods: [], of: new Map(all.map((member) => [member, 1])) };
}

export function readTime(file: MpsFile, core: CoreFile): Stages {
  const stray = file.sections.find(({ name }) => !/^(PERIODS|ROWS|COLUMNS)$/.test(name));
  if (stray) throw misplaced(stray, 'time');
  const lines = file.sections.flatMap(({ name, lines }) => (name === 'PERIODS' ? lines : []));
  if (lines.length === 0) throw faultAt(file.lastLine, 'The file lists no PERIODS.');
  const lists = file.sections.filter(({ name }) => name !== 'PERIODS');
  for (const line of lines) {
    if (lists.length > 0) expectFields(line, [1], "a period's name");
    else expectFields(line, [3], "a period's first column, its first row and its name");
  }
  const periods = lines.map(({ fields }) => fields[fields.length - 1]);
  const repeated = periods.findIndex((period, at) => periods.indexOf(period) < at);
  if (repeated >= 0) {
    throw faultAt(lines[repeated], `There is a period ${quote(periods[repeated])} already.`);
  }
  return lists.length > 0 ? explicit(periods, lists, core) : { periods, of: implicit(lines, core) };
}

export function stageNamed(periods: readonly string[], line: Line, name: string): number {
  const at = periods.indexOf(name);
  if (at >= 0) return at + 1;
  const known = periods.length > 2 ? `${periods[0]} to ${periods.at(-1)}` : periods.join(' and ');
  throw faultAt(line, `${quote(name)} is not a period. The time file has ${known}.`);
}

/** Each line names where a period begins, in the order of the core. */
function implicit(lines: readonly Line[], core: CoreFile): Stages['of'] {
  const columns = [...core.columns.values()];
  const rows = [...core.rows.values()].filter((row) => row !== core.objective);
  const columnStarts = lines.map((line) => columns.indexOf(core.column(line, line.fields[0])));
  const rowStarts = lines.map((line) => rows.indexOf(core.row(line, line.fields[1])));
  // The objective stands for the first row of all, or for none in a later period.
  for (let at = lines.length - 1; at >= 0; at--) {
    if (rowStarts[at] < 0) rowStarts[at] = at === 0 ? 0 : (rowStarts[at + 1] ?? rows.length);
  }
  const skipped =
    columns.slice(0, columnStarts[0]).at(0) ??
    rows.slice(0, rowStarts[0]).find(({ type }) => type !== 'N');
  if (skipped) {
    throw faultAt(
      lines[0],
      `${quote(skipped.name)} comes earlier in ${core.name}, so it is in no period.`,
    );
  }
  for (let at = 1; at < lines.length; at++) {
    const isColumnEarly = columnStarts[at] <= columnStarts[at - 1];
    if (!isColumnEarly && rowStarts[at] >= rowStarts[at - 1]) continue;
    const name = quote(lines[at].fields[isColumnEarly ? 0 : 1]);
    throw faultAt(
      lines[at],
      `In ${core.name}, ${name} must come after the start of the period before.`,
    );
  }
  return new Map([...staged(columns, columnStarts), ...staged(rows, rowStarts)]);
}

function staged(
  members: readonly (CoreRow | CoreColumn)[],
  starts: readonly number[],
): [CoreRow | CoreColumn, number][] {
  return members.map((member, at) => [member, 1 + starts.findLastIndex((start) => start <= at)]);
}

function explicit(periods: readonly string[], lists: readonly Section[], core: CoreFile): Stages {
  const of = new Map<CoreRow | CoreColumn, number>();
  for (const { name: list, lines } of lists) {
    for (const line of lines) {
      expectFields(line, [2], 'a name and its period');
      const [name, period] = line.fields;
      const member = list === 'ROWS' ? core.row(line, name) : core.column(line, name);
      if (of.has(member)) throw faultAt(line, `${quote(name)} has a period already.`);
      of.set(member, stageNamed(periods, line, period));
    }
  }
  const constraints = [...core.rows.values()].filter(({ type }) => type !== 'N');
  const missing = [...constraints, ...core.columns.values()].find((member) => !of.has(member));
  if (missing) throw faultAt(missing.line, `The time file gives ${quote(missing.name)} no period.`);
  return { periods, of };
}
