/** Settings that come with the data: from a sheet of names and values, or from a column. */
import { indexesOf, largestOf } from '../../solver/core/arithmetic.ts';
import type { Input, Setting, Settings } from '../../solver/core/model.ts';
import { unitOf } from '../../solver/core/table.ts';
import type { Units } from '../../solver/core/table.ts';
import type { ResourceChoice } from './choices.ts';
import type { Extractor, Selection } from './extract.ts';
import { parseHeader } from './headers.ts';
import { nameOf } from './locate.ts';
import { withBasis } from './network/basis.ts';
import { isPricePerQuantity } from './network/tables.ts';
import { problemAt } from './problems.ts';
import type { Findings, ImportProblem } from './problems.ts';
import { parseResourceChoices } from './resources.ts';
import { textOf, titleOf } from './sheet.ts';
import type { RawCell, Sheet } from './sheet.ts';
import { convert, findUnit } from './units.ts';

export interface FoundSetting {
  readonly name: string;
  readonly value: number | string;
  readonly place: Omit<ImportProblem, 'cause'>;
  /** The table and column that it took up, if it came from one. */
  readonly taken?: { readonly table: Selection; readonly source: number };
}

export function isSettingsSheet(sheet: Sheet): boolean {
  return /\b(settings|parameters)\b/.test(nameOf(sheet));
}

/** A row of a settings sheet that has a value. */
interface Entry {
  readonly name: string;
  readonly row: number;
  readonly column: number;
  /** Its value, and any cells to the right that belong to no column. */
  readonly parts: readonly string[];
}

const NAME_HEADER = /^(setting|name|parameter)$/i;
const VALUE_HEADER = /^(value|wert)$/i;

/** Under their headers, if there are any, and otherwise in the first two columns that are in use. */
export function entriesIn({ rows, delimiter }: Sheet): Entry[] {
  const indexIn = (cells: readonly RawCell[], header: RegExp): number =>
    cells.findIndex((cell) => header.test(textOf(cell)));
  const header = rows.find(
    (cells) => indexIn(cells, NAME_HEADER) >= 0 && indexIn(cells, VALUE_HEADER) >= 0,
  );
  const width = largestOf(rows, (cells) => cells.length);
  const used = indexesOf({ length: width }).filter((at) => rows.some((cells) => textOf(cells[at])));
  const [nameAt, column] = header
    ? [indexIn(header, NAME_HEADER), indexIn(header, VALUE_HEADER)]
    : used;
  // A list such as `40 ft = 3; 20 ft = 1` that was typed without quotes spills to the right.
  const maySpill = delimiter && !header?.slice(column + 1).some(Boolean);
  return rows.flatMap((cells, row) => {
    const name = textOf(cells[nameAt]);
    if (textOf(cells[column]) === '' || NAME_HEADER.test(name)) return [];
    const parts = cells.slice(column, maySpill ? undefined : column + 1).map(textOf);
    return [{ name, row, column, parts: parts.filter(Boolean) }];
  });
}

/** This setting decides how the tables are read, so it is needed before the others. */
export function resourcesInSheets(sheets: readonly Sheet[]): ResourceChoice[] {
  const entry = sheets.flatMap(entriesIn).findLast(({ name }) => /^resources$/i.test(name));
  return parseResourceChoices(entry?.parts[0] ?? '');
}

export function settingsInSheet(
  settings: readonly Setting[],
  sheet: Sheet,
  extractor: Extractor,
  findings: Findings,
): FoundSetting[] {
  return entriesIn(sheet).flatMap(({ name, row, column, parts }) => {
    const setting = settingCalled(name, settings);
    if (!setting) {
      findings.note(`${titleOf(sheet)}: ignored the unknown setting "${name}".`);
      return [];
    }
    if (setting.atImport) return [];
    // The name plays the part of a header: it may carry a unit, as in "Kerf (mm)".
    const header = parseHeader(name, column);
    const headers = [isPricePerQuantity(setting) ? withBasis(header) : header];
    const table = selectionOf(sheet, { headers, sheetRows: [row] });
    const isList = setting.type === 'text' && !setting.choices && parts.length > 1;
    const [value] = isList ? [parts.join('; ')] : extractor.column(table, setting, column);
    if (value === undefined || value === null) return [];
    return [{ name: setting.name, value, place: problemAt(table, { row, column }, '') }];
  });
}

/** By its name, or by its label in the window. */
export function settingCalled(text: string, settings: readonly Setting[]): Setting | undefined {
  const keyOf = (words: string): string => parseHeader(words, 0).words.join('_');
  const key = keyOf(text);
  const withoutBasis = withBasis(parseHeader(text, 0)).words.join('_');
  return (
    settings.find(({ name }) => name === key) ??
    settings.find(({ label }) => keyOf(label) === key) ??
    settings.find((setting) => isPricePerQuantity(setting) && setting.name === withoutBasis)
  );
}

function selectionOf(sheet: Sheet, part: Pick<Selection, 'headers' | 'sheetRows'>): Selection {
  const schema = { name: 'settings', label: 'Settings', help: '', columns: [] };
  return { schema, sheet, headerRow: -1, firstDataRow: 0, sources: new Map(), ...part };
}

export function settingInColumn(
  setting: Setting,
  tables: readonly Selection[],
  extractor: Extractor,
  findings: Findings,
): FoundSetting[] {
  return (setting.asColumn ?? []).flatMap(({ table: tableName, header: words, factor }) => {
    const table = tables.find(({ schema }) => schema.name === tableName);
    const header = table?.headers.find((candidate) => candidate.words.join(' ') === words);
    if (!table || !header) return [];

    const values = extractor.column(table, setting, header.index);
    const distinct = [...new Set(values.filter((value) => typeof value === 'number'))];
    const place = problemAt(table, { column: header.index }, '');
    if (distinct.length === 0) return [];
    if (distinct.length > 1) {
      const cause = `The ${setting.name} must be the same on every row, but there are ${distinct[0]} and ${distinct[1]}.`;
      findings.refuse({ ...place, cause });
    }
    const value = distinct[0] * factor + 0;
    findings.note(
      `${titleOf(table.sheet)}: took a ${setting.name} of ${value} from "${header.text}".`,
    );
    return [{ name: setting.name, value, place, taken: { table, source: header.index } }];
  });
}

/** A study's settings, restated where its new data is in another unit: 3 mm must not become 3 m. */
export function keptSettings(
  settings: readonly Setting[],
  current: Input | undefined,
  units: Units,
  findings: Findings,
): Settings {
  const kept = settings.flatMap((setting) => {
    const value = current?.settings[setting.name];
    if (!current || value === undefined) return [];
    const [before, now] = [current.units.measure, units.measure];
    if (value && isPricePerQuantity(setting) && before && now && before !== now) {
      findings.note(
        `The study's ${setting.name} is not kept, because it is for quantities in ${before} and the new data is in ${now}.`,
      );
      return [];
    }
    const from = findUnit(unitOf(setting, current.units) ?? '');
    const to = findUnit(unitOf(setting, units) ?? '');
    const restated = from && to && typeof value === 'number' ? convert(value, from, to) : value;
    const subject = `The study's ${setting.name} of ${value} ${from?.symbol}`;
    if (value && from && !to) {
      findings.note(`${subject} is kept as ${value}, because the new data has no unit.`);
    } else if (value && restated === undefined) {
      findings.note(`${subject} is not kept, because the new data is in ${to?.symbol}.`);
    }
    return restated === undefined ? [] : [[setting.name, restated] as const];
  });
  return Object.fromEntries(kept);
}
