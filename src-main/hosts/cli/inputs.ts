/** From the command line's files and flags to a model's input. */
import { existsSync } from 'node:fs';
import type { Input, Model, Settings } from '../../../solver/core/model.ts';
import { InputError } from '../../../solver/core/problems.ts';
import type { Field } from '../../../solver/core/table.ts';
import { validateInput } from '../../../solver/core/validate.ts';
import type { Choices, TableChoices } from '../../import/choices.ts';
import type { DateOrder } from '../../import/dates/parse.ts';
import { loadFile, pathsAt } from '../../import/disk.ts';
import { isEncoding } from '../../import/files/decode.ts';
import { readFiles } from '../../import/files/read.ts';
import type { ReadFiles } from '../../import/files/read.ts';
import { isFormatAt } from '../../import/formats/by-line.ts';
import { isDowName, readDowAt } from '../../import/formats/dow/files.ts';
import { formatsOf, loadBenchmark } from '../../import/formats/registry.ts';
import { isSmpsName, readSmpsAt } from '../../import/formats/smps/files.ts';
import { interpret } from '../../import/interpret.ts';
import { locateTables } from '../../import/locate.ts';
import type { Located } from '../../import/locate.ts';
import { findTables } from '../../import/find-tables.ts';
import { parsePercent } from '../../import/numbers.ts';
import { doubtAboutShare } from '../../import/percents.ts';
import { describeSources } from '../../import/preview.ts';
import { ImportError, quoteAll } from '../../import/problems.ts';
import type { Answers } from '../../import/questions.ts';
import { hasResources, parseResourceChoices } from '../../import/resources.ts';
import { columnLetter, textOf } from '../../import/sheet.ts';
import type { Sheet } from '../../import/sheet.ts';
import type { Origin } from '../../store/records.ts';
import { UserError } from '../../user-error.ts';
import { hintsFor, notesWithFlags } from './problems.ts';

export interface InputFlags {
  readonly set?: readonly string[];
  readonly column?: readonly string[];
  readonly decimal?: 'point' | 'comma';
  readonly dateOrder?: DateOrder;
  readonly totals?: Answers['totals'];
  readonly encoding?: string;
  readonly format?: string;
}

export interface LoadedInput extends Origin {
  readonly input: Input;
  readonly paths: readonly string[];
}

type TableChoicesByName = Record<string, TableChoices>;

const DECIMAL_MARKS = { point: '.', comma: ',' } as const;

const DOW = { isOwnName: isDowName, readAt: readDowAt };
/** The formats that need no flag, and that find the files which go with the one given. */
const BY_ENDING: Readonly<Partial<Record<string, typeof DOW>>> = {
  smps: { isOwnName: isSmpsName, readAt: readSmpsAt },
  dow: DOW,
  canad: DOW,
};

export function loadInput(model: Model, args: readonly string[], flags: InputFlags): LoadedInput {
  const { resources, ...settings } = parseSettings(model, flags.set ?? []);
  if (flags.format && resources !== undefined) {
    throw new UserError('--set resources names columns, so it does not go with --format.');
  }
  if (flags.encoding && !isEncoding(flags.encoding)) {
    throw new UserError(`"${flags.encoding}" is not an encoding. Try a name such as windows-1250.`);
  }
  const wanted = resources === undefined ? undefined : parseResourceChoices(String(resources));
  const format =
    flags.format ??
    formatsOf(model.name).find((name) => {
      const known = BY_ENDING[name];
      return known && isFormatAt(args, known.isOwnName);
    });
  const loaded = format
    ? withSettings(model, loadFormat(model, format, args, flags), settings)
    : loadSpreadsheets(model, args, flags, { resources: wanted, settings });
  return { ...loaded, notes: [...loaded.notes, ...doubtsAboutFlags(model, flags.set ?? [])] };
}

function withSettings(model: Model, loaded: LoadedInput, settings: Settings): LoadedInput {
  const input = { ...loaded.input, settings: { ...loaded.input.settings, ...settings } };
  const problems = validateInput(model, input);
  if (problems.length > 0) throw new InputError(problems);
  return { ...loaded, input };
}

function loadFormat(
  model: Model,
  format: string,
  paths: readonly string[],
  flags: InputFlags,
): LoadedInput {
  const known = formatsOf(model.name).includes(format) && BY_ENDING[format];
  if (known) {
    const { input, paths: found, sources, notes } = known.readAt(paths, flags.encoding);
    return { input, paths: found, sources, notes };
  }
  const notes: string[] = [];
  const input = loadBenchmark(model.name, format, paths, {
    decimalMark: flags.decimal && DECIMAL_MARKS[flags.decimal],
    encoding: flags.encoding,
    note: (text) => notes.push(text),
  });
  return { input, paths, sources: {}, notes };
}

function loadSpreadsheets(
  model: Model,
  args: readonly string[],
  flags: InputFlags,
  choices: Choices,
): LoadedInput {
  const parts = args.map((arg) => readArgument(model, arg, flags.encoding));
  const files = {
    sheets: parts.flatMap((part) => part.sheets),
    problems: parts.flatMap((part) => part.problems),
  };
  const named: TableChoicesByName = {};
  for (const { table, sheets } of parts) {
    if (table) named[table] = { sheet: files.sheets.indexOf(likeliestSheet(model, table, sheets)) };
  }
  const tables =
    files.problems.length > 0 ? named : withColumns(model, files.sheets, named, flags.column ?? []);
  const decimalMark = flags.decimal && DECIMAL_MARKS[flags.decimal];

  const interpretation = interpret(model, files, {
    ...choices,
    tables,
    decimalMark,
    dateOrder: flags.dateOrder,
    answers: Object.fromEntries(model.tables.map(({ name }) => [name, { totals: flags.totals }])),
  });
  const faults = [...interpretation.problems, ...interpretation.obstacles];
  const problems = faults.length > 0 ? [...faults, ...hintsFor(interpretation)] : [];
  if (problems.some(({ cause }) => cause.includes('Choose '))) {
    const more = hasResources(model) ? ' To choose the resources, add --set resources=A,B.' : '';
    const cause = `To choose a column, add --column TABLE.COLUMN=HEADER.${more}`;
    throw new ImportError([...problems, { cause }]);
  }
  if (problems.length > 0) throw new ImportError(problems);
  return {
    input: interpretation.input,
    notes: notesWithFlags(interpretation),
    sources: describeSources(interpretation),
    paths: parts.flatMap((part) => part.paths),
  };
}

/** A path, or TABLE=PATH. */
function readArgument(
  model: Model,
  arg: string,
  encoding?: string,
): ReadFiles & { table?: string; paths: string[] } {
  const [prefix, rest] = splitAtEquals(arg);
  const isNamed =
    rest !== undefined && !existsSync(arg) && model.tables.some(({ name }) => name === prefix);
  const table = isNamed ? prefix : undefined;
  try {
    const paths = pathsAt(isNamed ? rest : arg);
    return { table, paths, ...readFiles(paths.map(loadFile), encoding) };
  } catch (error) {
    if (!(error instanceof ImportError)) throw error;
    return { table, paths: [], sheets: [], problems: error.problems };
  }
}

function likeliestSheet(model: Model, table: string, sheets: readonly Sheet[]): Sheet {
  const schemas = model.tables.filter(({ name }) => name === table);
  return locateTables(schemas, sheets, {}).at(0)?.sheet ?? sheets[0];
}

/** Adds each `--column TABLE.COLUMN=HEADER`. The header may be a column letter, or empty for none. */
function withColumns(
  model: Model,
  sheets: readonly Sheet[],
  named: TableChoicesByName,
  flags: readonly string[],
): TableChoicesByName {
  const located = findTables(model.tables, sheets, { tables: named });
  const known = model.tables.flatMap(({ name, columns }) =>
    columns.map((column) => `${name}.${column.name}`),
  );
  const choices = { ...named };
  for (const flag of flags) {
    const [target, header] = splitAtEquals(flag);
    if (header === undefined || !known.includes(target)) {
      throw new UserError(
        `--column ${flag}: write TABLE.COLUMN=HEADER, with one of ${known.join(', ')}.`,
      );
    }
    const [table, column] = target.split('.');
    const found = located.find(({ schema }) => schema.name === table);
    if (!found) throw new UserError(`--column ${flag}: say which file is meant, as ${table}=FILE.`);
    const source = header === '' ? null : findHeader(headersOf(found), header);
    choices[table] = {
      ...choices[table],
      columns: { ...choices[table]?.columns, [column]: source },
    };
  }
  return choices;
}

function headersOf({ sheet, headerRow, upperHeaderRow, headers }: Located): string[] {
  const texts = sheet.rows[headerRow].map(textOf);
  if (upperHeaderRow !== undefined) for (const { index, text } of headers) texts[index] = text;
  return Array.from(texts, (text) => text ?? '');
}

function findHeader(headers: readonly string[], wanted: string): number {
  const byText = headers.findIndex((header) => header.toLowerCase() === wanted.toLowerCase());
  const index = byText >= 0 ? byText : headers.findIndex((_, at) => columnLetter(at) === wanted);
  if (index >= 0) return index;
  throw new UserError(`There is no column "${wanted}". The headers are ${quoteAll(headers)}.`);
}

function parseSettings(model: Model, flags: readonly string[]): Settings {
  const entries = flags.map((flag) => {
    const [name, text] = splitAtEquals(flag);
    if (!text) throw new UserError(`--set ${flag}: write NAME=VALUE.`);
    const type = model.settings.find((setting) => setting.name === name)?.type;
    return [name, parseValue(text, type)] as const;
  });
  return Object.fromEntries(entries);
}

function doubtsAboutFlags(model: Model, flags: readonly string[]): string[] {
  return flags.flatMap((flag) => {
    const [name, text = ''] = splitAtEquals(flag);
    const setting = model.settings.find((candidate) => candidate.name === name);
    const doubt = setting?.type === 'percent' && doubtAboutShare(setting, text);
    return doubt ? `--set ${name}: ${doubt}` : [];
  });
}

/** What cannot be read stays text, for the validation to name. */
function parseValue(text: string, type: Field['type'] | undefined): number | string {
  if (type === 'text' || type === 'yesno') return text;
  if (type === 'percent') return parsePercent(text) ?? text;
  return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text) : text;
}

function splitAtEquals(text: string): [string, string | undefined] {
  const at = text.indexOf('=');
  return at < 0 ? [text, undefined] : [text.slice(0, at), text.slice(at + 1)];
}
