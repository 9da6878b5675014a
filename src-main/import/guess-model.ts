/** Which question some files ask. Models share tables, so it goes by what only one of them reads. */
import { dayNumber, weekdayOf } from '../../solver/core/dates.ts';
import type { ModelDeclaration } from '../../solver/core/model.ts';
import type { Column } from '../../solver/core/table.ts';
import { dateHeaders } from './dates/choose.ts';
import { datesIn } from './dates/column.ts';
import { findOrder } from './dates/order.ts';
import { matchesFor } from './headers.ts';
import { isNamedAfter, locateTables } from './locate.ts';
import type { Located } from './locate.ts';
import { isNetwork } from './network/signs.ts';
import { isNetworkTable } from './network/tables.ts';
import { isProgram, isProgramTable } from './program-tables.ts';
import { entriesIn, isSettingsSheet, settingCalled } from './settings.ts';
import type { Sheet } from './sheet.ts';

/** An order has dates too, but only a history has them in this many weeks. */
const FEWEST_WEEKS_OF_HISTORY = 10;
const NOT_OF_THE_PAST =
  /\b(due|deadline|required|requested|needed|promised|planned|eta|expir\w*|best before|use by|mhd|\w*termin|fallig\w*)\b/;

/** The first of the models, unless the files have something that only another has a use for. */
export function guessModel<Model extends ModelDeclaration>(
  [usual, ...rest]: readonly Model[],
  sheets: readonly Sheet[],
): Model {
  const program = rest.find(({ tables }) => tables.some(isProgramTable));
  if (program && isProgram(program, sheets)) return program;
  const networks = rest.filter(({ tables }) => tables.some(isNetworkTable));
  const network = networks.find((model) => isNetwork(model, usual, sheets));
  if (network) return network;
  const others = rest.filter((model) => !networks.includes(model) && model !== program);
  const scores = others.map(
    (model) =>
      signsInTables(model, usual, sheets) +
      signsInSettings(model, usual, sheets) -
      Math.min(1, signsInSettings(usual, model, sheets)) / 2,
  );
  const best = Math.max(0, ...scores);
  return best >= 1 ? others[scores.indexOf(best)] : usual;
}

function signsInTables(
  model: ModelDeclaration,
  usual: ModelDeclaration,
  sheets: readonly Sheet[],
): number {
  const signs = locateTables(model.tables, sheets, {}).flatMap((table) => {
    const shared = usual.tables.find(({ name }) => name === table.schema.name);
    if (!shared) return isNamedAfter(table) ? 1 : 0.5;
    return table.schema.columns
      .filter((column) => !shared.columns.some(({ name }) => name === column.name))
      .map((column) => signInColumn(column, table));
  });
  return signs.reduce((sum, sign) => sum + sign, 0);
}

/** 1 is enough by itself. A mere synonym, such as "Week" or "Case", needs a second sign. */
function signInColumn(column: Column, table: Located): number {
  const header =
    column.type === 'date'
      ? dateHeaders(column, table, table.headers).at(0)
      : matchesFor(column, table.headers).at(0)?.header;
  if (!header) return 0;
  if (column.type !== 'date') return header.words.join('_').includes(column.name) ? 1 : 0.4;
  // An order's deadlines may be spread over months, and say nothing of demand in the past.
  if (NOT_OF_THE_PAST.test(header.words.join(' '))) return 0.5;
  return weeksIn(table, header.index) >= FEWEST_WEEKS_OF_HISTORY ? 1 : 0.5;
}

function weeksIn({ sheet, firstDataRow }: Located, source: number): number {
  const cells = sheet.rows.slice(firstDataRow).map((row) => row[source]);
  const dates = [...new Set(datesIn(cells, sheet))].filter((date) => date !== null);
  const { order } = findOrder(dates, cells, sheet);
  const days = dates.flatMap(({ readings }) => readings[order] ?? []).map(dayNumber);
  return new Set(days.map((day) => day - weekdayOf(day))).size;
}

function signsInSettings(
  model: ModelDeclaration,
  usual: ModelDeclaration,
  sheets: readonly Sheet[],
): number {
  const entries = sheets.filter(isSettingsSheet).flatMap(entriesIn);
  return entries.filter(
    ({ name }) => settingCalled(name, model.settings) && !settingCalled(name, usual.settings),
  ).length;
}
