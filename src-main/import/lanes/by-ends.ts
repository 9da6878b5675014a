/** Freight that has no names of its own: a list of origins and destinations, or a matrix of them. */
import type { TableSchema } from '../../../solver/core/table.ts';
import { isCalled, isComplete, nameScore } from '../locate.ts';
import type { Located } from '../locate.ts';
import { asMatrix, unfold } from '../network/matrix.ts';
import { areMostlyIn, keyOf } from '../network/names.ts';
import { textOf, titleOf } from '../sheet.ts';
import type { RawCell, Sheet } from '../sheet.ts';
import { isTotalLabel } from '../totals.ts';
import { headerOf, keysIn, listIn } from './list.ts';

/** The commodities and the demand both know it as the header of a commodity's name. */
const NAME_HEADER = 'OD pair';

/** The same sheets in the same order. Those with such freight become lists that name it. */
export function nameFreightByEnds(
  schemas: readonly TableSchema[],
  sheets: readonly Sheet[],
): readonly Sheet[] {
  const [arcs, commodities, demand] = schemas;
  const lanes = sheets
    .map((sheet) => listIn(arcs, sheet))
    .filter(({ sheet, headers }) => isComplete(arcs, headers) || isCalled(arcs, sheet));
  const others = sheets.filter((sheet) => !lanes.some((table) => table.sheet === sheet));
  if (others.some((sheet) => isComplete(commodities, listIn(commodities, sheet).headers))) {
    return sheets;
  }
  const nodes = new Set(
    lanes.flatMap((table) => [...keysIn(table, 'from'), ...keysIn(table, 'to')]),
  );
  const spellings = new Map<string, string>();
  return sheets.map((sheet) => {
    if (!others.includes(sheet)) return sheet;
    // Distances and tariffs run between the same nodes.
    const isMeant = [commodities, demand].some((schema) => nameScore(schema, sheet) > 0);
    const isFreight = isMeant || headerOf(listIn(demand, sheet), 'quantity');
    const list = (isMeant && matrixAsList(sheet, schemas, nodes)) || sheet;
    return (isFreight && withNames(listIn(commodities, list), spellings)) || sheet;
  });
}

function matrixAsList(
  sheet: Sheet,
  [, commodities, demand]: readonly TableSchema[],
  nodes: ReadonlySet<string>,
): Sheet | undefined {
  const matrix = asMatrix(sheet, new Map([['node', nodes]]));
  if (!areMostlyIn(matrix.across, nodes) || !areMostlyIn(matrix.down, nodes)) return undefined;
  const [, origin, destination] = commodities.columns;
  const corner = textOf(sheet.rows[matrix.corner.row][matrix.corner.column]);
  const [down, across] = /^(to|dest|nach)\w*\s*[\\/]/i.test(corner)
    ? [destination, origin]
    : [origin, destination];
  return withoutZeros(unfold(matrix, demand, { down, across }, 'quantity').sheet);
}

/** A matrix has a 0 wherever nothing travels, and on its diagonal too. */
function withoutZeros(list: Sheet): Sheet {
  const { rows, unfolded } = list;
  const travels = (cells: readonly RawCell[]): boolean => !/^0([.,]0*)?$/.test(textOf(cells[2]));
  const cells = unfolded?.cells.filter((_, at) => travels(rows[at + 1])) ?? [];
  return { ...list, rows: rows.filter(travels), unfolded: unfolded && { ...unfolded, cells } };
}

/** `spellings` has the first one of each node, so that "Lyon" and "LYON" give the same name. */
function withNames(table: Located, spellings: Map<string, string>): Sheet | undefined {
  const { sheet, headerRow, firstDataRow } = table;
  const ends = ['origin', 'destination'].flatMap((column) => headerOf(table, column) ?? []);
  if (ends.length < 2) return undefined;
  function spelt(cell: RawCell): string {
    const key = keyOf(cell);
    if (!spellings.has(key)) spellings.set(key, textOf(cell));
    return spellings.get(key) ?? '';
  }
  function nameIn(cells: readonly RawCell[], row: number): RawCell {
    const isHeader = ends.every(({ index, text }) => textOf(cells[index]) === text);
    if (row === headerRow || isHeader) return NAME_HEADER;
    const names = ends.map(({ index }) => spelt(cells[index] ?? null));
    if (row >= firstDataRow && names.every(Boolean)) return names.join(' → ');
    return cells.map(textOf).find(isTotalLabel) ?? null;
  }
  const width = sheet.rows.reduce((widest, { length }) => Math.max(widest, length), 0);
  const rows = sheet.rows.map((cells, row) => [
    ...Array.from({ length: width }, (_, at) => cells[at] ?? null),
    nameIn(cells, row),
  ]);
  const note = `${titleOf(sheet)}: each origin and destination is one commodity.`;
  return { ...sheet, rows, notes: [...(sheet.notes ?? []), note], widened: sheet };
}
