/** Finds a model's tables among the sheets, in the way that suits its kind of tables. */
import type { TableSchema, Tables } from '../../solver/core/table.ts';
import type { Choices } from './choices.ts';
import { isBinNamesTable, locateBalancing } from './balancing/locate.ts';
import { isCoverageTable, locateCovering } from './covering/locate.ts';
import { locateInvestment } from './investment/locate.ts';
import { isProfiles } from './investment/units.ts';
import { isArcsTable } from './lanes/list.ts';
import { locateDesign } from './lanes/locate.ts';
import { isPeriodsTable, locatePeriods } from './periods/locate.ts';
import { isMovesTable, locateRotations } from './vehicles/locate.ts';
import { locateTables } from './locate.ts';
import type { Located } from './locate.ts';
import { locateHubs } from './network/hubs.ts';
import { isNetworkTable } from './network/tables.ts';
import type { Sheet } from './sheet.ts';

/** As `locateTables`, for any model. `kept` has the tables of a study that is being added to. */
export function findTables(
  schemas: readonly TableSchema[],
  sheets: readonly Sheet[],
  choices: Choices,
  kept: Tables = {},
): Located[] {
  if (schemas.some(isPeriodsTable)) return locatePeriods(schemas, sheets, choices);
  if (schemas.some(isArcsTable)) return locateDesign(schemas, sheets, choices, kept);
  if (schemas.some(isMovesTable)) return locateRotations(schemas, sheets, choices, kept);
  if (schemas.some(isCoverageTable)) return locateCovering(schemas, sheets, choices, kept);
  if (schemas.some(isBinNamesTable)) return locateBalancing(schemas, sheets, choices);
  if (schemas.some(isProfiles)) return locateInvestment(schemas, sheets, choices);
  if (schemas.some(isNetworkTable)) return locateHubs(schemas, sheets, choices, kept);
  return locateTables(schemas, sheets, choices);
}
