/** Settings that come with the data: from a sheet of names and values, or from a column. */
import type { Input, Setting, Settings } from '../../solver/core/model.ts';
import { unitOf } from '../../solver/core/table.ts';
import type { Units } from '../../solver/core/table.ts';
import type { ResourceChoice } from './choices.ts';
import type { Extractor, Selection } from './extract.ts';
import { parseHeader } from './headers.ts';
import { nameOf } from './locate.ts';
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

/** This setting decides how the tables are read, so it is needed before the others. */
export function resourcesInSheets(sheets: readonly Sheet[]): ResourceChoice[] {
  const cells = sheets
    .flatMap((sheet) => sheet.rows)
    .findLast((row) => textOf(row[0]).toLowerCase() === 'resources');
  return parseResourceChoices(textOf(cells?.[1]));
}

export function settingsInSheet(
  settings: readonly Setting[],
  sheet: Sheet,
  extractor: Extractor,
  findings: Findings,
): FoundSetting[] {
  return sheet.rows.flatMap((cells, row) => {
    // The name plays the part of a header: it may carry a unit, as in "Kerf (mm)".
    const header = parseHeader(textOf(cells[0]), 1);
    const name = header.words.join('_');
    if (textOf(cells[1]) === '' || ['setting', 'name', 'parameter'].includes(name)) return [];
    const setting = settingCalled(header.text, settings);
    if (!setting) {
      findings.note(`${titleOf(sheet)}: ignored the unknown setting "${header.text}".`);
      return [];
    }
    if (setting.atImport) return [];
    const table = selectionOf(sheet, { headers: [header], sheetRows: [row] });
    const isFreeText = setting.type === 'text' && !setting.choices;
    const [value] = (isFreeText && splitValue(sheet, cells)) || extractor.column(table, setting, 1);
    if (value === undefined || value === null) return [];
    return [{ name: setting.name, value, place: problemAt(table, { row, column: 1 }, '') }];
  });
}

/** By its name, or by its label in the window. */
export function settingCalled(text: string, settings: readonly Setting[]): Setting | undefined {
  const keyOf = (words: string): string => parseHeader(words, 0).words.join('_');
  const key = keyOf(text);
  return (
    settings.find(({ name }) => name === key) ?? settings.find(({ label }) => keyOf(label) === key)
  );
}

/** A list such as `40 ft = 3; 20 ft = 1` that was typed without quotes spills past the header. */
function splitValue({ rows, delimiter }: Sheet, cells: readonly RawCell[]): [string] | undefined {
  const header = rows.find((row) => /^(value|wert)$/i.test(textOf(row[1])));
  const hasRemarks = header?.slice(2).some((cell) => cell !== null);
  const parts = cells.slice(1).filter((cell) => cell !== null);
  if (!delimiter || hasRemarks || parts.length < 2) return undefined;
  return [parts.map(textOf).join('; ')];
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
