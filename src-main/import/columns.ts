/** Decides which of a sheet's columns is which, and refuses to guess where that could mislead. */
import { placeResources, tableWithResources } from '../../solver/core/resources.ts';
import { isMeasure, isRequired } from '../../solver/core/table.ts';
import type { Column } from '../../solver/core/table.ts';
import type { Choices } from './choices.ts';
import { dateHeaders } from './dates/choose.ts';
import { matchesFor, measureOf } from './headers.ts';
import type { Header, Match } from './headers.ts';
import type { Located } from './locate.ts';
import { endsOf, isLaneTable } from './network/tables.ts';
import { problemAt, quoteAll } from './problems.ts';
import type { Findings } from './problems.ts';
import type { FoundResource } from './resources.ts';
import { SCENARIO } from './scenario-names.ts';
import { titleOf } from './sheet.ts';
import { vagueSizeIn } from './vague-size.ts';

/** Its schema has a column for each resource. */
export interface Mapped extends Located {
  /** For each of the table's columns that the sheet has, its index there. */
  readonly sources: ReadonlyMap<Column, number>;
}

/** One column of one table, with the headers that could be it. */
interface Slot {
  readonly table: Located;
  readonly column: Column;
  readonly resource: FoundResource | undefined;
  readonly matches: readonly Match[];
  readonly chosen: number | null | undefined;
}

export function mapColumns(
  tables: readonly Located[],
  resources: readonly FoundResource[],
  choices: Choices,
  findings: Findings,
): Mapped[] {
  const mapped = tables.map((located) => {
    const table = { ...located, schema: tableWithResources(located.schema, resources) };
    const sources = new Map<Column, number>();
    const slots = slotsOf(table, resources, choices);
    for (const slot of slots) {
      const source =
        slot.chosen === undefined
          ? (guess(slot, findings) ?? lastResort(slot, slots, choices, findings))
          : slot.chosen;
      if (source !== null) sources.set(slot.column, source);
      else if (slot.matches.length === 0 || slot.chosen === null) reportMissing(slot, findings);
    }
    return { ...table, sources };
  });
  return mapped.map((table) => withDatesBeforeWeeks(table, mapped, choices));
}

/** Week numbers recur each year, so beside dates they are scenarios only if another table has any. */
function withDatesBeforeWeeks(table: Mapped, all: readonly Mapped[], choices: Choices): Mapped {
  const scenarioIn = ({ sources }: Mapped): [Column, number] | undefined =>
    [...sources].find(([{ name }]) => name === SCENARIO);
  const header = table.headers.find(({ index }) => index === scenarioIn(table)?.[1]);
  const isChosen = choices.tables?.[table.schema.name]?.columns?.[SCENARIO] !== undefined;
  const isMeant =
    isChosen ||
    !header ||
    /s[cz]en|cenario/.test(header.words.join()) ||
    all.filter(scenarioIn).length > 1;
  if (isMeant || ![...table.sources.keys()].some(({ type }) => type === 'date')) return table;
  return {
    ...table,
    sources: new Map([...table.sources].filter(([{ name }]) => name !== SCENARIO)),
  };
}

function slotsOf(table: Located, resources: readonly FoundResource[], choices: Choices): Slot[] {
  const { name, columns } = table.schema;
  const chosen = choices.tables?.[name]?.columns ?? {};
  const taken = columns.map((column) => chosen[column.name]);
  const measures = resources.map(({ matches }) =>
    (matches.get(name) ?? []).filter(({ header }) => !taken.includes(header.index)),
  );
  const free = table.headers.filter(
    (header) =>
      !taken.includes(header.index) && !measures.some((some) => some.at(0)?.header === header),
  );
  const dimensions = placeResources(resources).map(({ dimension }) => dimension);
  return columns.map((column) => {
    const at = dimensions.findIndex((own) => column.perResource && own === column.dimension);
    const matches = at < 0 ? plainMatches(column, table, free) : measures[at];
    const resource = at < 0 ? undefined : resources[at];
    return { table, column, resource, matches, chosen: chosen[column.name] };
  });
}

function plainMatches(column: Column, table: Located, free: readonly Header[]): Match[] {
  const { name, columns, optional } = table.schema;
  if (column.type === 'date') {
    const others = columns.filter((other) => other !== column);
    const claimed = others.map((other) => matchesFor(other, free).at(0)?.header);
    const unclaimed = free.filter((header) => !claimed.includes(header));
    return dateHeaders(column, table, unclaimed).map((header, rank) => ({ header, rank }));
  }
  const matches = matchesFor(column, free);
  // Beside a "Spot price", the "Cost" in a spot table is the contract's.
  const own = matches.filter(({ header }) => optional && header.words.includes(name));
  return own.length > 0 ? own : matches;
}

function noteDateColumn({ table, column, matches }: Slot, findings: Findings): void {
  const [best, ...others] = matches.map(({ header }) => header);
  if (others.length === 0 && matchesFor(column, [best]).length > 0) return;
  const passedOver =
    others.length > 0 ? `, not from ${quoteAll(others.map(({ text }) => text))}` : '';
  findings.note(
    `${titleOf(table.sheet)}: took the ${column.name} from "${best.text}"${passedOver}.`,
  );
}

function guess(slot: Slot, findings: Findings): number | null {
  const { table, column, matches } = slot;
  const best = matches.at(0);
  if (!best) return null;
  if (column.type === 'date') noteDateColumn(slot, findings);
  const rivals = matches.filter(
    (match) => match.rank === best.rank || match.measure !== best.measure,
  );
  if (rivals.length === 1) return best.header.index;

  const names = quoteAll(rivals.map(({ header }) => header.text));
  const why = rivals.some((match) => match.measure !== best.measure)
    ? ' A measure counts only where both tables name it.'
    : '';
  const cause = `${names} could each be the ${column.name}.${why} Choose the column to use.`;
  findings.refuse(problemAt(table, { row: table.headerRow }, cause));
  return null;
}

function lastResort(
  slot: Slot,
  slots: readonly Slot[],
  choices: Choices,
  findings: Findings,
): number | null {
  const { table, column, resource, matches } = slot;
  const isOnlyMeasure = resource && slots.every((other) => other === slot || !other.resource);
  if (!isOnlyMeasure || resource.wanted || table.schema.optional || matches.length > 0) return null;
  const used = slots.map(({ chosen, matches: own }) => chosen ?? own.at(0)?.header.index);
  const unused = table.headers.filter(({ index }) => !used.includes(index));
  return vagueSizeIn(table, column, unused, choices, findings) ?? null;
}

function reportMissing({ table, column, resource, chosen }: Slot, findings: Findings): void {
  const { name, optional } = table.schema;
  // A resource whose column went missing would otherwise stop counting, unnoticed.
  const needed = isRequired(column) || (resource && !optional && chosen !== null);
  if (!needed || column.numberedWhenAbsent) return;
  const found = table.headers.slice(0, 12).map((header) => header.text);
  const headers = found.length > 0 ? `The headers are ${quoteAll(found)}.` : 'The sheet is empty.';
  const wanted = chosen === null ? undefined : resource?.wanted?.get(name);
  const cause = wanted
    ? `The ${name} have no column "${wanted}" to use as a resource. ${headers}`
    : `No column is recognised as the ${column.name} of the ${name}${optional ? ' table' : ''}. ${headers} ` +
      `Choose a column, or head one "${column.name}".${matrixHint(table)}`;
  findings.refuse(problemAt(table, { row: table.headerRow }, cause));
}

function matrixHint({ schema }: Located): string {
  const mayBeMatrix = isLaneTable(schema) && endsOf(schema).length === 2;
  return mayBeMatrix
    ? ' A matrix needs the names of the other tables down its side and across its top.'
    : '';
}

/** Weights cannot be packed into volumes, even where neither header gives a unit. */
export function checkMeasuresAgree(tables: readonly Mapped[], findings: Findings): void {
  const stated = tables.flatMap((table) =>
    [...table.sources].flatMap(([column, source]) => {
      const header = table.headers.find(({ index }) => index === source);
      const measure = isMeasure(column) && header ? measureOf(header) : undefined;
      return header && measure ? [{ table, header, measure, dimension: column.dimension }] : [];
    }),
  );
  for (const { table, header, measure, dimension } of stated) {
    const [first] = stated.filter((other) => other.dimension === dimension);
    // Where both have units, their conversion reports the clash.
    if (measure === first.measure || (header.unit && first.header.unit)) continue;
    const cause = `This is a ${measure}, but "${first.header.text}" is a ${first.measure}. Both must be the same measure.`;
    findings.refuse(problemAt(table, { column: header.index }, cause));
  }
}
