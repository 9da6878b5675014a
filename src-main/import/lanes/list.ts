/** A sheet as a list of one of network design's tables. */
import type { TableSchema } from '../../../solver/core/table.ts';
import { matchesFor } from '../headers.ts';
import type { Header } from '../headers.ts';
import { locateIn } from '../locate.ts';
import type { Located } from '../locate.ts';
import { keysBelow } from '../network/names.ts';
import { withBases } from '../periods/locate.ts';
import type { Sheet } from '../sheet.ts';

export function isArcsTable({ name }: TableSchema): boolean {
  return name === 'arcs';
}

export function listIn(schema: TableSchema, sheet: Sheet, headerRow?: number): Located {
  const table = withBases(locateIn(schema, sheet, headerRow));
  return isArcsTable(schema) ? { ...table, headers: table.headers.map(asFixedIfPeriodic) } : table;
}

/** "Cost per week" is the lane's own, where "Cost per pallet" is that of carrying. */
function asFixedIfPeriodic(header: Header): Header {
  const isFixed = header.words.join() === 'cost' && header.period && !header.basis;
  return isFixed ? { ...header, words: ['fixed', 'cost'] } : header;
}

export function headerOf({ schema, headers }: Located, name: string): Header | undefined {
  const column = schema.columns.find((one) => one.name === name);
  return column && matchesFor(column, headers).at(0)?.header;
}

/** For each column of the table that the sheet has, its header. */
export function knownHeaders(table: Located): Header[] {
  return table.schema.columns.flatMap(({ name }) => headerOf(table, name) ?? []);
}

export function keysIn(table: Located, column: string): Set<string> {
  return keysBelow(table, headerOf(table, column)?.index ?? -1);
}
