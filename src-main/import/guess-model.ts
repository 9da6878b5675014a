/** Which question some files ask. Models share tables, so it goes by what only one of them reads. */
import { dayNumber, weekdayOf } from '../../solver/core/dates.ts';
import type { ModelDeclaration } from '../../solver/core/model.ts';
import type { Column, TableSchema } from '../../solver/core/table.ts';
import { isBalancing, isBinNamesTable } from './balancing/locate.ts';
import { isCoverageTable, isCovering } from './covering/locate.ts';
import { dateHeaders } from './dates/choose.ts';
import { datesIn } from './dates/column.ts';
import { findOrder } from './dates/order.ts';
import { matchesFor } from './headers.ts';
import { isInvestment } from './investment/locate.ts';
import { isProfiles } from './investment/units.ts';
import { isArcsTable } from './lanes/list.ts';
import { isDesign } from './lanes/locate.ts';
import { isComplete, isNamedAfter, locateTables } from './locate.ts';
import type { Located } from './locate.ts';
import { isNetwork } from './network/signs.ts';
import { isNetworkTable } from './network/tables.ts';
import { isPeriods, isPeriodsTable } from './periods/locate.ts';
import { isProgram, isProgramTable } from './program-tables.ts';
import { entriesIn, isSettingsSheet, settingCalled } from './settings.ts';
import type { Sheet } from './sheet.ts';
import { isMovesTable, isRotations } from './vehicles/locate.ts';

/** An order has dates too, but only a history has them in this many weeks. */
const FEWEST_WEEKS_OF_HISTORY = 10;
const NOT_OF_THE_PAST =
  /\b(due|deadline|required|requested|needed|promised|planned|eta|expir\w*|best before|use by|mhd|\w*termin|fallig\w*)\b/;

interface Recogniser {
  /** Marks the models that it speaks for. */
  readonly isOwnTable: (table: TableSchema) => boolean;
  readonly fits: (
    model: ModelDeclaration,
    sheets: readonly Sheet[],
    usual: ModelDeclaration,
  ) => boolean;
}

/** Models with a test of their own, the most particular first: a timetable's files also list lanes. */
const RECOGNISERS: readonly Recogniser[] = [
  { isOwnTable: ({ name }) => name === 'services', fits: isTimetable },
  { isOwnTable: isMovesTable, fits: isRotations },
  { isOwnTable: isProgramTable, fits: isProgram },
  { isOwnTable: isProfiles, fits: isInvestment },
  { isOwnTable: isCoverageTable, fits: isCovering },
  { isOwnTable: isArcsTable, fits: isDesign },
  { isOwnTable: isPeriodsTable, fits: (model, sheets, usual) => isPeriods(model, usual, sheets) },
  { isOwnTable: isNetworkTable, fits: (model, sheets, usual) => isNetwork(model, usual, sheets) },
  { isOwnTable: isBinNamesTable, fits: isBalancing },
];

/** The first of the models, unless the files have something that only another has a use for. */
export function guessModel<Model extends ModelDeclaration>(
  [usual, ...rest]: readonly Model[],
  sheets: readonly Sheet[],
): Model {
  let others = rest;
  for (const { isOwnTable, fits } of RECOGNISERS) {
    const candidates = others.filter(({ tables }) => tables.some(isOwnTable));
    const recognised = candidates.find((model) => fits(model, sheets, usual));
    if (recognised) return recognised;
    others = others.filter((model) => !candidates.includes(model));
  }
  const scores = others.map(
    (model) =>
      signsInTables(model, usual, sheets) +
      signsInSettings(model, usual, sheets) -
      Math.min(1, signsInSettings(usual, model, sheets)) / 2,
  );
  const best = Math.max(0, ...scores);
  return best >= 1 ? others[scores.indexOf(best)] : usual;
}

/** Shipments and terminals are everyday words, so it takes departures on offer, and the links or shipments too. */
function isTimetable(model: ModelDeclaration, sheets: readonly Sheet[]): boolean {
  const whole = locateTables(model.tables, sheets, {})
    .filter(({ schema, headers }) => isComplete(schema, headers))
    .map(({ schema }) => schema.name);
  return whole.includes('services') && (whole.includes('links') || whole.includes('shipments'));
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
