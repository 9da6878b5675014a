/** The names of a network's places, by which its other tables are recognised and tied together. */
import type { TableSchema, Tables } from '../../../solver/core/table.ts';
import type { Choices } from '../choices.ts';
import type { Extracted } from '../extract.ts';
import { matchesFor } from '../headers.ts';
import type { Located } from '../locate.ts';
import type { Findings } from '../problems.ts';
import { matchNames, SCENARIO, scenarioNameIn } from '../scenario-names.ts';
import { titleOf } from '../sheet.ts';
import type { RawCell } from '../sheet.ts';
import { respell, spellingKey } from '../spellings.ts';
import { HOMES, isLaneTable } from './tables.ts';

/** By column name, the keys of the names that such a column may hold. */
export type KnownNames = ReadonlyMap<string, ReadonlySet<string>>;

export function keyOf(cell: RawCell | undefined): string {
  return spellingKey(scenarioNameIn(cell ?? null)).replace(/^0*(\d+?)(?:[.,]0+)?$/, '$1');
}

export function keysOf(cells: readonly (RawCell | undefined)[]): Set<string> {
  return new Set([...new Set(cells)].map(keyOf).filter(Boolean));
}

export function keysBelow({ sheet, firstDataRow }: Located, source: number): Set<string> {
  return keysOf(sheet.rows.slice(firstDataRow).map((cells) => cells[source]));
}

/** From the tables that were found, or else from those that a study has already. */
export function knownNames(found: readonly Located[], choices: Choices, kept: Tables): KnownNames {
  const entries = Object.entries({ ...HOMES, [SCENARIO]: 'scenarios' }).map(([column, home]) => {
    const table = found.find(({ schema }) => schema.name === home);
    if (!table) return [column, keysOf((kept[home] ?? []).map((row) => row[column]))] as const;
    const source =
      choices.tables?.[home]?.columns?.[column] ??
      matchesFor(table.schema.columns[0], table.headers).at(0)?.header.index;
    return [column, keysBelow(table, source ?? -1)] as const;
  });
  return new Map(entries);
}

/** From 0 to 1. Names that are missing count too, since hubs 1 to 5 are also customers 1 to 5. */
export function overlap(keys: ReadonlySet<string>, known: ReadonlySet<string> = new Set()): number {
  return keys.intersection(known).size / Math.max(1, keys.union(known).size);
}

export function areMostlyIn(keys: ReadonlySet<string>, known?: ReadonlySet<string>): boolean {
  return keys.size > 0 && 2 * keys.intersection(known ?? new Set()).size >= keys.size;
}

/** By column, the table and its columns that have the names to which it refers. */
type References = Readonly<Record<string, readonly [home: string, ...columns: string[]]>>;

const NODE_LISTS = [
  ['nodes', 'node'],
  ['terminals', 'terminal'],
] as const;

const IN_INVESTMENT: Readonly<Partial<Record<string, References>>> = {
  sources: { node: ['nodes', 'node'], profile: ['profiles', 'series'] },
  nodes: { profile: ['profiles', 'series'] },
  profiles: { period: ['periods', 'period'] },
  links: { from: ['nodes', 'node'], to: ['nodes', 'node'] },
  upgrades: { link: ['links', 'link'] },
  coefficients: { policy: ['policies', 'policy'], source: ['sources', 'source'] },
};

function referencesOf(schema: TableSchema, has: (table: string) => boolean): References {
  if (has('profiles')) return IN_INVESTMENT[schema.name] ?? {};
  if (schema.name === 'coverage') {
    const home = has('requirements') ? 'requirements' : schema.name;
    return { option: ['options', 'option'], requirement: [home, 'requirement'] };
  }
  if (isLaneTable(schema)) {
    return Object.fromEntries(
      Object.entries(HOMES).map(([column, home = '']) => [column, [home, column]]),
    );
  }
  const lanes = ['arcs', 'moves', 'links'].find(has);
  if (!lanes) return {};
  const node = NODE_LISTS.find(([list]) => has(list)) ?? ([lanes, 'from', 'to'] as const);
  const ends = { from: node, to: node };
  const journey = { origin: node, destination: node };
  const commodity = ['commodities', 'commodity'] as const;
  const byTable: Partial<Record<string, References>> = {
    [lanes]: ends,
    services: ends,
    legs: { ...ends, service: ['services', 'service'] },
    travel_times: ends,
    shipments: journey,
    commodities: journey,
    demand: { commodity },
    arc_costs: { arc: ['arcs', 'arc'], commodity },
  };
  return byTable[schema.name] ?? {};
}

/** Hub 7 may be 007 in one table and 7.0 in another. Lanes take the spelling of the places. */
export function unifyPlaceNames(
  tables: readonly Extracted[],
  kept: Tables,
  findings: Findings,
): Extracted[] {
  const rowsOf = (name: string): Extracted['rows'] =>
    tables.find(({ schema }) => schema.name === name)?.rows ?? kept[name] ?? [];
  const namesIn = (rows: Extracted['rows'], columns: readonly string[]): string[] =>
    [...new Set(rows.flatMap((row) => columns.map((column) => row[column])))].filter(
      (name) => typeof name === 'string',
    );
  return tables.map((table) => {
    const references = referencesOf(table.schema, (name) => rowsOf(name).length > 0);
    const columns = Object.entries(references).map(([column, [home, ...own]]) => {
      const known = namesIn(rowsOf(home), own);
      // Without a list of nodes the lanes name them, and "Lyon" and "LYON" must not become two.
      const isUnlisted = own.length > 1 || home === table.schema.name;
      const spellings = isUnlisted ? firstSpellings(known) : known;
      const respellings = matchNames(namesIn(table.rows, [column]), spellings);
      const [first] = respellings;
      if (first) {
        const more = respellings.size > 1 ? `, and ${respellings.size - 1} more likewise` : '';
        findings.note(`${titleOf(table.sheet)}: read "${first[0]}" as "${first[1]}"${more}.`);
      }
      return [column, respellings] as const;
    });
    return respell(table, Object.fromEntries(columns));
  });
}

function firstSpellings(names: readonly string[]): string[] {
  return [...Map.groupBy(names, spellingKey).values()].map(([first]) => first);
}
