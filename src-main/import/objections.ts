/** A model's own objections to an input, placed in the files that it came from. */
import { withDefaults } from '../../solver/core/model.ts';
import type { Input, Model } from '../../solver/core/model.ts';
import { describeInputProblem, InputError } from '../../solver/core/problems.ts';
import type { InputProblem } from '../../solver/core/problems.ts';
import type { Extracted } from './extract.ts';
import { placeInNetwork } from './network/obstacles.ts';
import { problemAt } from './problems.ts';
import type { ImportProblem } from './problems.ts';
import type { FoundSetting } from './settings.ts';

export interface Origins {
  readonly tables: readonly Extracted[];
  readonly settings: readonly FoundSetting[];
}

/** Cells that were unreadable are not blamed twice, nor is a table that is missing. */
export function placeInvalid(problems: readonly InputProblem[], origins: Origins): ImportProblem[] {
  const isNews = ({ table: name, row, column }: InputProblem): boolean => {
    const table = origins.tables.find(({ schema }) => schema.name === name);
    if (row === undefined) return !name || Boolean(table?.sources.size);
    return !column || !table?.unreadable.get(column)?.has(row);
  };
  return problems.filter(isNews).map((problem) => place(problem, origins));
}

export interface Unprepared {
  readonly problems: readonly ImportProblem[];
  /** Whether the model says that another setting would do, with the files as they are. */
  readonly mendedBySetting: boolean;
}

export function tryPreparing(model: Model, input: Input, origins: Origins): Unprepared {
  try {
    const whole = { ...input, settings: withDefaults(model, input.settings) };
    if (model.screen) model.screen(whole);
    else model.prepare(whole);
    return { problems: [], mendedBySetting: false };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const namesSetting = ({ setting, cause }: InputProblem): boolean =>
      model.settings.some(({ name }) => setting === name || cause.includes(`set ${name} `));
    const problems = error.problems.map((problem) => placeInNetwork(problem, origins.tables));
    return {
      problems: problems.map((problem) => place(withRowNamed(problem, origins), origins)),
      mendedBySetting: problems.some(namesSetting),
    };
  }
}

function place(problem: InputProblem, { tables, settings }: Origins): ImportProblem {
  const { row, column, cause } = problem;
  const setting = settings.findLast(({ name }) => name === problem.setting);
  if (setting) return { ...setting.place, cause };
  const table = tables.find(({ schema }) => schema.name === problem.table);
  if (!table) return { cause: describeInputProblem(problem) };
  const source = [...table.sources].find(([{ name }]) => name === column)?.[1];
  return problemAt(table, { row: table.sheetRows[row ?? -1], column: source }, cause);
}

/**
 * A prepared problem has no rows left, so its objections go by name: `Scenario "May"`. An item's
 * name may recur with another size, so it gives a row only where it leaves no doubt.
 */
function withRowNamed(problem: InputProblem, { tables }: Origins): InputProblem {
  const table = tables.at(0);
  if (problem.table || problem.setting || !table) return problem;
  const named = [...problem.cause.matchAll(/\b(\p{Lu}\p{Ll}+) "(.*?)"(?=[ :])/gu)].flatMap(
    ([, label, value]) =>
      table.schema.columns
        .filter((column) => column.label === label)
        .map((column) => ({ column, value })),
  );
  if (named.length === 0) return problem;
  const inFile = named.filter(({ column }) => table.rows[0]?.[column.name]);
  const rows = [...table.rows.keys()].filter((row) =>
    inFile.every(({ column, value }) => table.rows[row][column.name] === value),
  );
  const isClear = inFile.length === named.length || (inFile.length > 0 && rows.length === 1);
  const cell = isClear && rows.length > 0 && { row: rows[0], column: inFile.at(-1)?.column.name };
  return { ...problem, table: table.schema.name, ...cell };
}
