/** From sheets to a model's input: locate the tables, map their columns, read, and validate. */
import type { Input, Model, Settings } from '../../solver/core/model.ts';
import { PLAIN_RESOURCE } from '../../solver/core/resources.ts';
import { isRequired } from '../../solver/core/table.ts';
import type { TableSchema } from '../../solver/core/table.ts';
import { validateInput } from '../../solver/core/validate.ts';
import { answersAbout } from './choices.ts';
import type { Choices } from './choices.ts';
import { checkMeasuresAgree, mapColumns } from './columns.ts';
import type { Mapped } from './columns.ts';
import { periodOfDates } from './dates/period.ts';
import { noteDoubts, noteEncoding } from './doubts.ts';
import { Extractor } from './extract.ts';
import type { Extracted, Selection } from './extract.ts';
import type { ReadFiles } from './files/read.ts';
import type { Header } from './headers.ts';
import { inCommonPower } from './investment/units.ts';
import { checkAgainstKept } from './kept.ts';
import { likeness } from './locate.ts';
import { findTables } from './find-tables.ts';
import { unifyPlaceNames } from './network/names.ts';
import { checkBases, noteRateBasis } from './network/prices.ts';
import { isNetworkTable } from './network/tables.ts';
import { numberIn } from './numbers.ts';
import { placeInvalid, tryPreparing } from './objections.ts';
import { settlePeriods } from './periods/names.ts';
import { Findings, problemAt, quoteAll } from './problems.ts';
import type { ImportProblem } from './problems.ts';
import type { Question, Topic } from './questions.ts';
import { findResources } from './resources.ts';
import type { FoundResource } from './resources.ts';
import { dataRows, distinctRows } from './rows.ts';
import { unifyScenarioNames } from './scenario-names.ts';
import {
  isSettingsSheet,
  keptSettings,
  resourcesInSheets,
  settingInColumn,
  settingsInSheet,
} from './settings.ts';
import type { FoundSetting } from './settings.ts';
import { sourcesOf, titleOf } from './sheet.ts';
import type { Sheet } from './sheet.ts';
import { unifySpellings } from './spellings.ts';
import { CommonUnits } from './values.ts';

const ROWS_SAMPLED = 40;

export interface Interpretation {
  /** Fit to solve only if there are no problems and no obstacles. */
  readonly input: Input;
  readonly tables: readonly Extracted[];
  readonly problems: readonly ImportProblem[];
  /** What stops a solve, but can be mended by a setting once the data is stored. */
  readonly obstacles: readonly ImportProblem[];
  readonly notes: readonly string[];
  /** What the files leave open, whether it has been answered or not. */
  readonly questions: readonly Question[];
  /** The notes that tell what was taken for want of an answer, with the topic of each. */
  readonly guesses: ReadonlyMap<string, Topic>;
}

/** Tables and settings that the files do not have are kept from `current`, if there is one. */
export function interpret(
  model: Model,
  { sheets, problems: unreadable }: ReadFiles,
  choices: Choices = {},
  current?: Input,
): Interpretation {
  const findings = new Findings();
  const located = findTables(model.tables, sheets, choices, current?.tables);
  const absent = model.tables.filter((schema) => !located.some((table) => table.schema === schema));
  const used = located.flatMap(({ sheet }) => sourcesOf(sheet));
  const spare = sheets.filter((sheet) => !used.includes(sheet));
  // Rules about the old items and bins do not carry over to a wholly new set of them.
  const kept = absent.some((schema) => !schema.optional) ? current : undefined;
  if (current && !kept) noteDroppedTables(absent, current, findings);

  const wanted = choices.resources ?? resourcesInSheets(spare.filter(isSettingsSheet));
  const resources = findResources(located, { ...choices, resources: wanted }, kept);
  const mapped = mapColumns(located, resources, choices, findings);
  checkMeasuresAgree(mapped, findings);
  const selections = selectAll(mapped, choices, findings);
  checkBases(selections, findings);

  const units = new CommonUnits(kept?.units);
  const extractor = new Extractor(selections, units, findings, choices);
  const extracted = selections.map((table) => extractor.table(table));
  const respelt = unifyPlaceNames(
    unifySpellings(inCommonPower(extracted, units, findings), findings),
    kept?.tables ?? {},
    findings,
  );
  const tables = settlePeriods(unifyScenarioNames(respelt, findings), choices, findings);
  const inFiles = [
    ...model.settings.flatMap((setting) =>
      settingInColumn(setting, selections, extractor, findings),
    ),
    ...spare
      .filter(isSettingsSheet)
      .flatMap((sheet) => settingsInSheet(model.settings, sheet, extractor, findings)),
  ];
  const given = choices.settings ?? {};
  const stated = { ...valuesOf(inFiles), ...given };
  const settings = [...periodOfDates(model.settings, tables, stated, findings), ...inFiles];
  extractor.reportAssumedUnits();
  noteRateBasis(model.settings, units, findings);
  if (kept) checkAgainstKept(tables, { study: kept, schemas: absent }, units.symbols, findings);
  const unchanged = model.settings.filter(
    ({ name }) => !settings.some((found) => found.name === name),
  );
  const input: Input = {
    tables: Object.fromEntries([
      ...absent.map(({ name }) => [name, kept?.tables[name] ?? []] as const),
      ...tables.map(({ schema, rows }) => [schema.name, rows] as const),
    ]),
    settings: {
      ...keptSettings(unchanged, current, units.symbols, findings),
      ...valuesOf(settings),
      ...given,
    },
    units: units.symbols,
    ...namesOf(resources),
  };

  for (const table of selections) {
    const ignored = ignoredHeaders(table, selections, settings);
    noteIgnoredColumns(table, ignored, findings);
    noteDoubts(table, ignored, findings);
  }
  noteSpareSheets(model, spare, findings);
  // A file that could not be read explains a missing table already.
  const missing =
    unreadable.length > 0 || current ? [] : absent.filter((schema) => !schema.optional);
  const origins = { tables, settings: settings.filter(({ name }) => !Object.hasOwn(given, name)) };
  const invalid = placeInvalid(validateInput(model, input), origins);
  const problems = [
    ...unreadable,
    ...missing.map(missingTable),
    ...inReadingOrder([...findings.problems, ...invalid]),
  ];
  if (current && problems.length === 0 && tables.length === 0)
    problems.push(...model.tables.filter((schema) => !schema.optional).map(missingTable));
  const { notes, questions, guesses } = findings;
  const outcome = { input, tables, problems, obstacles: [], notes, questions, guesses };
  if (problems.length > 0) return outcome;
  const unprepared = tryPreparing(model, input, origins);
  return unprepared.mendedBySetting
    ? { ...outcome, obstacles: unprepared.problems }
    : { ...outcome, problems: unprepared.problems };
}

function valuesOf(settings: readonly FoundSetting[]): Settings {
  return Object.fromEntries(settings.map(({ name, value }) => [name, value]));
}

function namesOf(resources: readonly FoundResource[]): Pick<Input, 'resources'> {
  const unnamed = resources.length === 1 && resources[0].name === PLAIN_RESOURCE;
  return unnamed ? {} : { resources: resources.map(({ name }) => ({ name })) };
}

function noteDroppedTables(
  absent: readonly TableSchema[],
  current: Input,
  findings: Findings,
): void {
  for (const { name } of absent.filter((schema) => current.tables[schema.name]?.length > 0)) {
    findings.note(`The study's ${name} are not kept, because the new data has none.`);
  }
}

function selectAll(tables: readonly Mapped[], choices: Choices, findings: Findings): Selection[] {
  const selections: Selection[] = [];
  for (const table of tables) {
    const host =
      table.schema.optional &&
      !table.hasRow &&
      selections.find((other) => sharesRows(table, other));
    selections.push(
      host
        ? { ...table, sheetRows: distinctRows(table, host.sheetRows) }
        : selectRows(table, tables, choices, findings),
    );
  }
  return selections;
}

function sharesRows(one: Mapped, other: Mapped): boolean {
  return one.sheet === other.sheet && one.headerRow === other.headerRow;
}

function selectRows(
  table: Mapped,
  all: readonly Mapped[],
  choices: Choices,
  findings: Findings,
): Selection {
  const { sheet, headerRow } = table;
  for (const source of sourcesOf(sheet)) noteEncoding(source, findings);
  for (const note of sheet.notes ?? []) findings.note(note);
  // Where one sheet holds two tables, one above the other, the first ends at the second's header.
  const below = all.filter((other) => other.sheet === sheet && other.headerRow > headerRow);
  const end = Math.min(
    sheet.rows.length,
    ...below.map((other) => other.upperHeaderRow ?? other.headerRow),
  );
  for (const row of table.doubtfulRows ?? []) {
    const cause = 'This lane could be inbound or outbound. Give each leg a sheet of its own.';
    findings.refuse(problemAt(table, { row }, cause));
  }
  const rows = dataRows(table, end, findings, answersAbout(table.schema.name, choices));
  return { ...table, sheetRows: table.hasRow ? rows.filter(table.hasRow) : rows };
}

function missingTable(schema: TableSchema): ImportProblem {
  const required = schema.columns.filter(isRequired).map((column) => column.name);
  return {
    cause: `No ${schema.name} table was found. Add a sheet or file with the columns ${quoteAll(required)}.`,
  };
}

function ignoredHeaders(
  table: Selection,
  all: readonly Selection[],
  settings: readonly FoundSetting[],
): Header[] {
  const sharing = all.filter((other) => sharesRows(table, other));
  const used = new Set(sharing.flatMap(({ sources }) => [...sources.values()]));
  for (const { taken } of settings) if (taken?.table === table) used.add(taken.source);
  return table.headers.filter(({ index }) => !used.has(index));
}

function noteIgnoredColumns(
  table: Selection,
  headers: readonly Header[],
  findings: Findings,
): void {
  const ignored = headers.map(({ text }) => text);
  if (ignored.length === 0) return;
  const noun = ignored.length === 1 ? 'column' : 'columns';
  findings.note(`${titleOf(table.sheet)}: ignored the ${noun} ${quoteAll(ignored)}.`);
}

/** A cover sheet is no news, but a second week of orders or a whole file left unused is. */
function noteSpareSheets(model: Model, spare: readonly Sheet[], findings: Findings): void {
  for (const sheet of spare.filter((candidate) => !isSettingsSheet(candidate))) {
    // A matrix of costs has no headers to know it by, and any list of names could be origins.
    const tableLike = model.tables.some(isNetworkTable)
      ? hasNumbers(sheet)
      : model.tables.some((schema) => likeness(schema, sheet) > 0);
    if (tableLike || sheet.name === null) findings.note(`${titleOf(sheet)}: not used.`);
  }
}

function hasNumbers({ rows }: Sheet): boolean {
  const cells = rows.slice(0, ROWS_SAMPLED).flat();
  return (
    cells.filter((cell) => (numberIn(cell, '.') ?? numberIn(cell, ',')) !== undefined).length > 1
  );
}

function inReadingOrder(problems: readonly ImportProblem[]): ImportProblem[] {
  const bySheet = Map.groupBy(problems, ({ file, sheet }) => `${file}\n${sheet}`);
  return [...bySheet.values()].flatMap((group) =>
    group.sort(
      (a, b) => (a.row ?? 0) - (b.row ?? 0) || (a.column ?? '').localeCompare(b.column ?? ''),
    ),
  );
}
