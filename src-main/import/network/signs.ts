/** Whether some files are a network. Its headers, such as "Name" and "Cost", are everyone's. */
import type { ModelDeclaration } from '../../../solver/core/model.ts';
import { matchesFor } from '../headers.ts';
import { isCalled, isComplete, locateIn } from '../locate.ts';
import type { Located } from '../locate.ts';
import type { Sheet } from '../sheet.ts';
import { findTables } from '../find-tables.ts';
import { isNetworkTable } from './tables.ts';

const ANYONES = /^(name|id|code)$/;

/** An order may list customers and depots too, so beside one it takes three of its tables. */
export function isNetwork(
  model: ModelDeclaration,
  usual: ModelDeclaration,
  sheets: readonly Sheet[],
): boolean {
  const telling = findTables(model.tables, sheets, {}).filter(isTelling);
  if (telling.length >= 3) return true;
  const [items] = usual.tables;
  if (sheets.some((sheet) => isComplete(items, locateIn(items, sheet).headers))) return false;
  return telling.length === 2 || telling.some(hasOnlyItsColumns);
}

function isTelling({ schema, sheet, headers }: Located): boolean {
  if (!isNetworkTable(schema) || !isComplete(schema, headers)) return false;
  const [{ header }] = matchesFor(schema.columns[0], headers);
  return isCalled(schema, sheet) || !ANYONES.test(header.words.join());
}

function hasOnlyItsColumns({ schema, headers }: Located): boolean {
  const known = schema.columns.flatMap((column) => matchesFor(column, headers).slice(0, 1));
  return headers.length > 1 && known.length === headers.length;
}
