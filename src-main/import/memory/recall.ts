/** Turns remembered mappings into choices about the files at hand. The user's own come first. */
import type { ModelDeclaration } from '../../../solver/core/model.ts';
import type { Choices, TableChoices } from '../choices.ts';
import { matchesFor } from '../headers.ts';
import { locateIn } from '../locate.ts';
import { titleOf } from '../sheet.ts';
import type { Sheet } from '../sheet.ts';
import { isDeclined } from './recognise.ts';
import type { Recognised } from './recognise.ts';

/** A mapping that was applied, as the window tells of it. */
export interface Remembered {
  readonly id: number;
  readonly text: string;
}

export interface Recalled {
  readonly choices: Choices;
  readonly remembered: readonly Remembered[];
}

const ANSWER_NAMES: Readonly<Record<string, string>> = {
  decimalMark: 'the decimal mark, unless the file shows its own',
  dateOrder: 'the date order, unless the file shows its own',
  totals: 'whether doubtful rows are totals',
  vagueSize: 'which column is the size',
};

export function recall(
  model: ModelDeclaration,
  sheets: readonly Sheet[],
  recognised: readonly Recognised[],
  own: Choices,
): Recalled {
  const fits = recognised.filter(
    (fit) => !isDeclined(fit) || own.tables?.[fit.schema.name]?.sheet === undefined,
  );
  const tables = fits.map((fit) => [fit.schema.name, tableChoices(fit, sheets, own)] as const);
  const answers = fits.map(({ schema, mapping }) => [schema.name, mapping.corrections.answers]);
  const choices = {
    ...own,
    resources: own.resources ?? resourcesIn(model, fits),
    tables: { ...own.tables, ...Object.fromEntries(tables) },
    earlierAnswers: Object.fromEntries(answers) as Choices['earlierAnswers'],
  };
  const remembered = fits.map((fit) => ({ id: fit.mapping.id, text: describe(fit, model) }));
  return { choices, remembered };
}

function tableChoices(fit: Recognised, sheets: readonly Sheet[], own: Choices): TableChoices {
  if (isDeclined(fit)) return { sheet: null };
  const chosen = own.tables?.[fit.schema.name]?.columns ?? {};
  const taken = Object.values(chosen).filter((source) => source !== null);
  const isPlain = (name: string): boolean =>
    fit.schema.columns.some((column) => column.name === name && !column.perResource);
  // With other resources, the columns that stated the old ones would be misread.
  const recalled = recalledColumns(fit).filter(
    ([name, source]) =>
      (source === null || !taken.includes(source)) && (!own.resources || isPlain(name)),
  );
  return {
    sheet: sheets.indexOf(fit.sheet),
    headerRow: fit.headerRow,
    columns: { ...Object.fromEntries(recalled), ...chosen },
  };
}

/** "None" was said of the headers there were then, and not of one that has been added since. */
function recalledColumns(fit: Recognised): [string, number | null][] {
  const { mapping, schema, sheet, headerRow, keys } = fit;
  const { headers } = locateIn(schema, sheet, headerRow);
  const added = headers.filter(({ index }) => !mapping.headers.includes(keys[index]));
  const hasArrived = (name: string): boolean =>
    schema.columns.some((column) => column.name === name && matchesFor(column, added).length > 0);
  return Object.entries(mapping.corrections.columns ?? {})
    .filter(([name, key]) => key !== null || !hasArrived(name))
    .map(([name, key]) => [name, key === null ? null : keys.indexOf(key)]);
}

/** Resources pair the headers of several tables, so all of those must be as they were. */
function resourcesIn(model: ModelDeclaration, fits: readonly Recognised[]): Choices['resources'] {
  const lists = model.tables
    .filter(({ optional, columns }) => !optional && columns.some(({ perResource }) => perResource))
    .map((schema) => fits.find((fit) => fit.schema === schema)?.mapping.corrections.resources);
  return new Set(lists.map((list) => JSON.stringify(list))).size === 1 ? lists[0] : undefined;
}

function describe(fit: Recognised, model: ModelDeclaration): string {
  const { mapping, schema, sheet, headerRow } = fit;
  const { place, resources, answers = {}, encoding, insteadOf } = mapping.corrections;
  const { headers } = locateIn(schema, sheet, headerRow);
  const columns = recalledColumns(fit).map(([name, source]) => {
    const header = headers.find(({ index }) => index === source);
    const from = header ? `"${header.text}"` : 'a column without a header';
    return source === null ? `no ${name} column` : `${name} from ${from}`;
  });
  const parts = [
    insteadOf && `the question, ${model.title}`,
    place === 'declined' && `not the ${schema.name}`,
    place === 'chosen' && `the ${schema.name}, headed in row ${headerRow + 1}`,
    ...columns,
    resources && 'the resources',
    encoding && sheet.encoding?.name === encoding && `the encoding ${encoding}`,
    ...Object.keys(answers).map((topic) => ANSWER_NAMES[topic]),
  ];
  return `${titleOf(sheet)}: ${parts.filter(Boolean).join('; ') || 'as before'}.`;
}
