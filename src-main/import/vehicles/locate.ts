/** Finds the tables of vehicle rotations. They are much like those of lanes, but moves may be a matrix of costs. */
import type { ModelDeclaration } from '../../../solver/core/model.ts';
import type { TableSchema, Tables } from '../../../solver/core/table.ts';
import type { Choices } from '../choices.ts';
import { matchesFor } from '../headers.ts';
import { locateDesign } from '../lanes/locate.ts';
import { isCalled, isComplete, locateIn } from '../locate.ts';
import type { Located } from '../locate.ts';
import { asMatrix, holdsOtherThanCosts, unfold } from '../network/matrix.ts';
import { areMostlyIn } from '../network/names.ts';
import { withBases } from '../periods/locate.ts';
import { isSettingsSheet } from '../settings.ts';
import { sourceOf } from '../sheet.ts';
import type { Sheet } from '../sheet.ts';

export function isMovesTable({ name }: TableSchema): boolean {
  return name === 'moves';
}

export function locateRotations(
  schemas: readonly TableSchema[],
  sheets: readonly Sheet[],
  choices: Choices,
  kept: Tables = {},
): Located[] {
  const found = locateDesign(schemas, sheets, choices, kept);
  const moves = schemas.find(isMovesTable);
  const list = found.find(({ schema }) => schema === moves);
  const { sheet: chosen, headerRow } = choices.tables?.moves ?? {};
  if (!moves || headerRow !== undefined || (list && isComplete(moves, list.headers))) return found;
  const others = found.filter((table) => table !== list);
  const isSpare = (sheet: Sheet): boolean =>
    !isSettingsSheet(sheet) && !others.some((table) => sourceOf(table.sheet) === sheet);
  const candidates = sheets.filter((sheet, at) =>
    chosen === undefined ? isSpare(sheet) : at === chosen,
  );
  const matrix = candidates.flatMap((sheet) => asCostMatrix(moves, sheet) ?? []).at(0);
  return matrix ? [matrix, ...others] : found;
}

/** The same terminals down and across. Vehicles leave those down the side. */
function asCostMatrix(schema: TableSchema, sheet: Sheet): Located | undefined {
  const matrix = asMatrix(sheet, new Map());
  const isSquare = matrix.across.size > 1 && areMostlyIn(matrix.across, matrix.down);
  if (!isSquare || holdsOtherThanCosts(matrix)) return undefined;
  const [down, across] = schema.columns;
  return withBases(unfold(matrix, schema, { down, across }));
}

/** It takes moves, and commodities with a release. Departures under another name are those of services. */
export function isRotations({ tables }: ModelDeclaration, sheets: readonly Sheet[]): boolean {
  const found = locateRotations(tables, sheets, {});
  const [moves, commodities] = ['moves', 'commodities'].map((name) =>
    found.find(({ schema, headers }) => schema.name === name && isComplete(schema, headers)),
  );
  if (!moves || !commodities) return false;
  const hasDepartures = (sheet: Sheet): boolean =>
    moves.schema.columns.some(
      (column) =>
        column.name === 'departs' &&
        matchesFor(column, locateIn(moves.schema, sheet).headers).length > 0,
    );
  return isCalled(moves.schema, sourceOf(moves.sheet)) || !sheets.some(hasDepartures);
}
