/** New data for one of a study's tables must measure what the study's other tables do. */
import type { Input } from '../../solver/core/model.ts';
import { placeResources } from '../../solver/core/resources.ts';
import type { TableSchema, Units } from '../../solver/core/table.ts';
import type { Mapped } from './columns.ts';
import { measureOf, PALLET_PLACES } from './headers.ts';
import { problemAt } from './problems.ts';
import type { Findings } from './problems.ts';
import { findUnit, MEASURES } from './units.ts';

export interface Kept {
  readonly study: Input;
  readonly schemas: readonly TableSchema[];
}

/** Where the study has a unit, reading a column has already converted or refused it. */
export function checkAgainstKept(
  tables: readonly Mapped[],
  { study, schemas }: Kept,
  units: Units,
  findings: Findings,
): void {
  const required = schemas.filter((schema) => !schema.optional);
  const kept = `study's ${required.map((schema) => schema.name).join(' and ')}`;
  for (const { name, dimension } of placeResources(study.resources)) {
    if (study.units[dimension]) continue;
    const unit = findUnit(units[dimension] ?? '');
    if (unit) {
      findings.note(
        `The ${kept} have no unit for the ${name}, so they are taken to be in ${unit.symbol}, as the new data is.`,
      );
    }
    // A resource such as "size" or "cpu" does not say what it measures.
    if (![...MEASURES, PALLET_PLACES].includes(name)) continue;
    for (const table of tables) {
      const source = [...table.sources].find(([column]) => column.dimension === dimension)?.[1];
      const header = table.headers.find(({ index }) => index === source);
      const measure = header && (measureOf(header) ?? unit?.kind);
      if (!measure || measure === name) continue;
      const cause = `This is a ${measure}, but the ${kept} are measured by ${name}. Import the tables together to change the measure.`;
      findings.refuse(problemAt(table, { column: source }, cause));
    }
  }
}
