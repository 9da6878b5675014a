/** Decides which of a sheet's columns is which, and refuses to guess where that could mislead. */
import { isRequired } from '../../solver/core/table.ts';
import type { Column } from '../../solver/core/table.ts';
import type { Choices } from './choices.ts';
import { matchesFor, measureOf } from './headers.ts';
import type { Match } from './headers.ts';
import type { Located } from './locate.ts';
import { problemAt, quoteAll } from './problems.ts';
import type { Findings } from './problems.ts';
import type { Measure } from './units.ts';

export interface Mapped extends Located {
  /** For each of the table's columns that the sheet has, its index there. */
  readonly sources: ReadonlyMap<Column, number>;
}

/** One column of one table, with the headers that could be it. */
interface Slot {
  readonly table: Located;
  readonly column: Column;
  readonly matches: readonly Match[];
  readonly chosen: number | null | undefined;
}

export function mapColumns(
  tables: readonly Located[],
  choices: Choices,
  findings: Findings,
): Mapped[] {
  const slots = tables.flatMap((table) => slotsOf(table, choices));
  const measure = commonMeasure(slots.filter(({ column }) => column.dimension === 'measure'));

  return tables.map((table) => {
    const sources = new Map<Column, number>();
    for (const slot of slots.filter((candidate) => candidate.table === table)) {
      const source = slot.chosen === undefined ? guess(slot, measure, findings) : slot.chosen;
      if (source !== null) sources.set(slot.column, source);
      else if (slot.matches.length === 0 || slot.chosen === null) reportMissing(slot, findings);
    }
    return { ...table, sources };
  });
}

function slotsOf(table: Located, choices: Choices): Slot[] {
  const chosen = choices.tables?.[table.schema.name]?.columns ?? {};
  const free = table.headers.filter(({ index }) => !Object.values(chosen).includes(index));
  return table.schema.columns.map((column) => {
    const choice = chosen[column.name];
    const picked = table.headers.filter(({ index }) => index === choice);
    const matches =
      choice === undefined
        ? matchesFor(column, free)
        : picked.map((header) => ({ header, rank: 0, measure: measureOf(header) }));
    return { table, column, matches, chosen: choice };
  });
}

/** Which measures every table offers. `undefined` stands for a plain size or capacity. */
function commonMeasure(slots: readonly Slot[]): (Measure | undefined)[] {
  const offered = new Set(slots.flatMap(({ matches }) => matches.map((match) => match.measure)));
  return [...offered].filter((measure) =>
    slots.every(({ matches }) => matches.some((match) => match.measure === measure)),
  );
}

function guess(
  slot: Slot,
  common: readonly (Measure | undefined)[],
  findings: Findings,
): number | null {
  const isMeasure = slot.column.dimension === 'measure';
  const matches =
    isMeasure && common.length > 0
      ? slot.matches.filter((match) => common.includes(match.measure))
      : slot.matches;
  const best = matches.at(0);
  if (!best) return null;
  const rivals = matches.filter(
    (match) => match.rank === best.rank || match.measure !== best.measure,
  );
  if (rivals.length === 1) return best.header.index;

  const names = quoteAll(rivals.map(({ header }) => header.text));
  const why = rivals.some((match) => match.measure !== best.measure)
    ? ' A plan respects one measure only, and ignores the others.'
    : '';
  const cause = `${names} could each be the ${slot.column.name}.${why} Choose the column to use.`;
  findings.refuse(problemAt(slot.table, { row: slot.table.headerRow }, cause));
  return null;
}

function reportMissing({ table, column }: Slot, findings: Findings): void {
  if (!isRequired(column) || column.numberedWhenAbsent) return;
  const found = table.headers.slice(0, 12).map((header) => header.text);
  const cause =
    `No column is recognised as the ${column.name} of the ${table.schema.name}. ` +
    (found.length > 0 ? `The headers are ${quoteAll(found)}. ` : 'The sheet is empty. ') +
    `Choose a column, or head one "${column.name}".`;
  findings.refuse(problemAt(table, { row: table.headerRow }, cause));
}

/** Weights cannot be packed into volumes, even where neither header gives a unit. */
export function checkMeasuresAgree(tables: readonly Mapped[], findings: Findings): void {
  const stated = tables.flatMap((table) =>
    [...table.sources].flatMap(([column, source]) => {
      const header = table.headers.find(({ index }) => index === source);
      const measure = column.dimension === 'measure' && header ? measureOf(header) : undefined;
      return header && measure ? [{ table, header, measure }] : [];
    }),
  );
  const [first] = stated;
  for (const { table, header, measure } of stated) {
    // Where both have units, their conversion reports the clash.
    if (measure === first.measure || (header.unit && first.header.unit)) continue;
    const cause = `This is a ${measure}, but "${first.header.text}" is a ${first.measure}. Both must be the same measure.`;
    findings.refuse(problemAt(table, { column: header.index }, cause));
  }
}
