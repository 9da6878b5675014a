/** Coverage as a list: a row for each pair, or a row for each option with all that it covers. */
import { listed } from '../../../solver/core/format.ts';
import type { TableSchema } from '../../../solver/core/table.ts';
import { cost, option, requirement } from '../../../solver/covering/schema.ts';
import { gridOf, listOf } from '../grid.ts';
import { matchesFor } from '../headers.ts';
import type { Header } from '../headers.ts';
import { isComplete, locateIn } from '../locate.ts';
import type { Located } from '../locate.ts';
import { keyOf, keysBelow } from '../network/names.ts';
import { cleanText, textOf } from '../sheet.ts';
import type { Sheet } from '../sheet.ts';
import { readMark } from './marks.ts';

const SEPARATORS = [/[;|\n]/, /,/];

function headerOf({ headers }: Located, column = option): Header | undefined {
  return matchesFor(column, headers).at(0)?.header;
}

/** "Covers" heads either the requirements themselves, or a yes or no beside them. */
export function locatePairs(schema: TableSchema, sheet: Sheet, headerRow?: number): Located {
  const list = locateIn(schema, sheet, headerRow);
  const covers = headerOf(list, schema.columns[2]);
  const holdsNames = ({ index }: Header): boolean =>
    !headerOf(list, requirement) ||
    sheet.rows.slice(list.firstDataRow).every((cells) => readMark(cells[index]) !== true);
  if (!covers || !holdsNames(covers) || headerOf(list, requirement)?.words[0] === 'requirement')
    return list;
  const renamed = { ...covers, words: [requirement.name] };
  return { ...list, headers: list.headers.map((one) => (one === covers ? renamed : one)) };
}

export function repeatsOptions(list: Located): boolean {
  const source = headerOf(list)?.index ?? -1;
  const named = list.sheet.rows.slice(list.firstDataRow).filter((cells) => textOf(cells[source]));
  return keysBelow(list, source).size < named.length;
}

/** Cells such as "Lyon; Dijon" become a row each. "Paris, TX" stays whole if it is a known name. */
export function withListsSplit(list: Located, known: ReadonlySet<string>): Located {
  const { schema, sheet, headerRow, firstDataRow } = list;
  if (!isComplete(schema, list.headers)) return list;
  const [name, covered] = [option, requirement].map((column) => headerOf(list, column)?.index ?? 0);
  const rows = [...sheet.rows.keys()].slice(firstDataRow);
  const texts = rows.map((row) => textOf(sheet.rows[row][covered]));
  // Where an option has several rows, a comma is more likely part of a name.
  const separators = repeatsOptions(list) ? SEPARATORS.slice(0, 1) : SEPARATORS;
  const separator = separators.find((one) =>
    texts.some((text) => one.test(text) && !known.has(keyOf(text))),
  );
  if (!separator) return list;
  const entries = rows.flatMap((row, at) =>
    (known.has(keyOf(texts[at])) ? [texts[at]] : texts[at].split(separator))
      .flatMap((part) => cleanText(part) ?? [])
      .map((part) => ({
        row,
        column: covered,
        cells: [sheet.rows[row][name] ?? null, null, part],
      })),
  );
  const grid = { ...gridOf(sheet), corner: { row: headerRow, column: name } };
  const note = `read each cell of "${textOf(sheet.rows[headerRow][covered])}" as a list of requirements.`;
  const notes = [
    note,
    ...doubtsAbout(
      entries.map(({ cells }) => textOf(cells[2])),
      known,
    ),
  ];
  return locateIn(schema, listOf(grid, ['option', null, 'requirement'], entries, notes), 0);
}

function doubtsAbout(requirements: readonly string[], known: ReadonlySet<string>): string[] {
  const kept = new Set(
    requirements.filter((name) => name.includes(',') && !known.has(keyOf(name))),
  );
  if (kept.size === 0) return [];
  return [`read ${listed([...kept])} as one name, since other cells are not divided by commas.`];
}

export function hasCosts(list: Located): boolean {
  return headerOf(list, cost) !== undefined;
}

/** The options that a list of pairs names. One with two costs keeps both rows, to be refused. */
export function optionsWithin(schema: TableSchema, list: Located): Located {
  const { rows } = list.sheet;
  const [name, price] = [option, cost].map((column) => headerOf(list, column)?.index ?? -1);
  const data = [...rows.keys()].slice(list.firstDataRow);
  const telling = [...Map.groupBy(data, (row) => keyOf(rows[row][name])).values()].flatMap(
    (own) => {
      const priced = own.filter((row) => textOf(rows[row][price]));
      const versions = [...Map.groupBy(priced, (row) => textOf(rows[row][price])).values()];
      return versions.length > 0 ? versions.map(([first]) => first) : own[0];
    },
  );
  const kept = new Set(telling);
  const headers = list.headers.filter(({ index }) => index === name || index === price);
  return { ...list, schema, headers, hasRow: (row) => kept.has(row) };
}
