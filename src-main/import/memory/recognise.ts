/** Finds the remembered mappings that some sheets fit, by their headers. */
import type { ModelDeclaration } from '../../../solver/core/model.ts';
import type { TableSchema } from '../../../solver/core/table.ts';
import type { Choices } from '../choices.ts';
import { nameOf, nameScore } from '../locate.ts';
import type { Sheet } from '../sheet.ts';
import { headerKeys, namedKeys } from './mapping.ts';
import type { StoredMapping } from './mapping.ts';

export interface Recognised {
  readonly mapping: StoredMapping;
  readonly schema: TableSchema;
  readonly sheet: Sheet;
  readonly headerRow: number;
  /** The key of each of the sheet's columns. */
  readonly keys: readonly string[];
  /** How many headers have come or gone since. */
  readonly changes: number;
}

const ROWS_SEARCHED = 100;
/** Wider sheets are matrices, which have no columns to choose. */
const MOST_COLUMNS = 500;
const SHARE_THAT_MAY_CHANGE = 0.25;

/** At most one for each table and sheet. `mappings` has the latest first, and that settles ties. */
export function recognise(
  model: ModelDeclaration,
  sheets: readonly Sheet[],
  mappings: readonly StoredMapping[],
  choices: Choices = {},
): Recognised[] {
  const fits = model.tables.flatMap((schema) => {
    const own = mappings.filter((one) => one.model === model.name && one.table === schema.name);
    const { sheet: chosen, headerRow } = choices.tables?.[schema.name] ?? {};
    if (own.length === 0 || chosen === null) return [];
    return sheets
      .filter((_, index) => (chosen ?? index) === index)
      .flatMap((sheet) => fitsIn(schema, sheet, own, headerRow))
      .filter((fit) => chosen !== undefined || !belongsElsewhere(fit, model, sheets, choices));
  });
  const found: Recognised[] = [];
  for (const fit of fits.sort(likeliestFirst)) {
    const clashes = (other: Recognised): boolean =>
      other.schema === fit.schema || (sharesRow(other, fit) && ![other, fit].some(isDeclined));
    if (!found.some(clashes)) found.push(fit);
  }
  return found;
}

export function isDeclined({ mapping }: Recognised): boolean {
  return mapping.corrections.place === 'declined';
}

function sharesRow(one: Recognised, other: Recognised): boolean {
  return one.sheet === other.sheet && one.headerRow === other.headerRow;
}

function fitsIn(
  schema: TableSchema,
  sheet: Sheet,
  mappings: readonly StoredMapping[],
  chosenRow: number | undefined,
): Recognised[] {
  const rows = chosenRow === undefined ? sheet.rows.slice(0, ROWS_SEARCHED).keys() : [chosenRow];
  return [...rows].flatMap((headerRow) => {
    if ((sheet.rows[headerRow]?.length ?? Infinity) > MOST_COLUMNS) return [];
    const keys = headerKeys(schema, sheet, headerRow);
    const named = new Set(namedKeys(keys));
    return mappings.flatMap((mapping) => {
      const { headers, corrections } = mapping;
      const shared = headers.filter((key) => named.has(key)).length;
      const changes = named.size + headers.length - 2 * shared;
      const isAlike =
        shared >= Math.min(2, headers.length) &&
        changes <= Math.max(shared > 2 ? 2 : 1, SHARE_THAT_MAY_CHANGE * headers.length);
      const hasChosen = Object.values(corrections.columns ?? {}).every(
        (key) => key === null || keys.includes(key),
      );
      return isAlike && hasChosen ? { mapping, schema, sheet, headerRow, keys, changes } : [];
    });
  });
}

/** Items and bins may be headed alike, so a sheet that is named or chosen as one is not the other. */
function belongsElsewhere(
  fit: Recognised,
  { tables }: ModelDeclaration,
  sheets: readonly Sheet[],
  choices: Choices,
): boolean {
  if (hasSameName(fit) || isDeclined(fit)) return false;
  const { schema, sheet, changes, mapping } = fit;
  const wasChosen = mapping.corrections.place === 'chosen' && changes === 0;
  return tables.some(
    (other) =>
      sheets[choices.tables?.[other.name]?.sheet ?? -1] === sheet ||
      (!wasChosen && nameScore(other, sheet) > nameScore(schema, sheet)),
  );
}

function hasSameName({ mapping, sheet }: Recognised): boolean {
  return mapping.sheetName === nameOf(sheet);
}

function likeliestFirst(a: Recognised, b: Recognised): number {
  return (
    Number(hasSameName(b)) - Number(hasSameName(a)) ||
    a.changes - b.changes ||
    nameScore(b.schema, b.sheet) - nameScore(a.schema, a.sheet) ||
    Number(a.sheet.hidden ?? 0) - Number(b.sheet.hidden ?? 0) ||
    b.mapping.id - a.mapping.id
  );
}
