/** Demand with a column for each scenario, or for each commodity. */
import type { TableSchema, Tables } from '../../../solver/core/table.ts';
import type { Header } from '../headers.ts';
import { isComplete, nameScore } from '../locate.ts';
import type { Located } from '../locate.ts';
import { asMatrix, orient, unfold } from '../network/matrix.ts';
import { keyOf, keysOf } from '../network/names.ts';
import type { KnownNames } from '../network/names.ts';
import { withBases } from '../periods/locate.ts';
import { headerOf, keysIn, knownHeaders } from './list.ts';

const HOMES = { commodity: 'commodities', scenario: 'scenarios' };
const NUMBERED = /^(week|wk|k?w|cw|month|m|q|day|scenario|szenario|s|case)?[\s._-]*\d[\dw\s./-]*$/i;
const MONTH =
  /^(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|nov(ember)?|dec(ember)?)[\s\d.-]*$/i;

/** From the tables that were found, or else from those that a study has already. */
export function namesOfDemand(found: readonly Located[], kept: Tables): KnownNames {
  const entries = Object.entries(HOMES).map(([column, home]) => {
    const table = found.find(({ schema }) => schema.name === home);
    const stored = (kept[home] ?? []).map((row) => row[column]);
    return [column, table ? keysIn(table, column) : keysOf(stored)] as const;
  });
  return new Map(entries);
}

/** A sheet that holds nothing else, either way round. */
export function asGrid(list: Located, known: KnownNames, isMeant: boolean): Located | undefined {
  const { schema, sheet, headers } = list;
  const namesBoth = Object.keys(HOMES).every((column) => headerOf(list, column));
  if (isComplete(schema, headers) || namesBoth) return undefined;
  const matrix = asMatrix(sheet, known);
  if (matrix.across.size < 2) return undefined;
  const orientation = orient(matrix, schema, known, isMeant || nameScore(schema, sheet) > 0);
  return orientation && withBases(unfold(matrix, schema, orientation, 'quantity'));
}

/**
 * The commodities' own list, with columns such as "Week 1" to its right. Gives both tables. A column
 * of distances must not pass for a scenario, so only the header tells.
 */
export function gridBeside(
  commodities: Located,
  demand: TableSchema,
  known: KnownNames,
): [commodities: Located, demand: Located] | undefined {
  const { sheet, headerRow, firstDataRow, headers } = commodities;
  const own = knownHeaders(commodities);
  const isScenario = ({ text, index }: Header): boolean =>
    NUMBERED.test(text) ||
    MONTH.test(text) ||
    Boolean(known.get('scenario')?.has(keyOf(sheet.rows[headerRow][index])));
  const scenarios = headers.filter((header) => !own.includes(header) && isScenario(header));
  const name = headerOf(commodities, 'commodity');
  if (!name || scenarios.length < 2) return undefined;
  const matrix = {
    ...asMatrix(sheet, known),
    corner: { row: headerRow, column: name.index },
    firstDataRow,
    remarks: [],
    shared: [...sheet.rows[headerRow].keys()].filter(
      (at) => !scenarios.some(({ index }) => index === at),
    ),
  };
  const [across, down] = demand.columns;
  return [
    { ...commodities, headers: headers.filter((header) => !scenarios.includes(header)) },
    withBases(unfold(matrix, demand, { down, across }, 'quantity')),
  ];
}
