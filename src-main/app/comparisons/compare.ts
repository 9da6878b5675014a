/** Compares two plans of one model, from its declaration alone. */
import { NumberFormat, tidied } from '../../../solver/core/format.ts';
import type { Input, ModelDeclaration } from '../../../solver/core/model.ts';
import { withResources } from '../../../solver/core/resources.ts';
import type { Figures } from '../../../solver/core/result.ts';
import { isMeasure, keyOf, textAt } from '../../../solver/core/table.ts';
import type { Containers, Row, TableSchema, Tables } from '../../../solver/core/table.ts';
import { compareRuns, compareSettings, compareTable, lineOf } from './inputs.ts';
import type { Run } from './inputs.ts';
import { compareLoads } from './loads.ts';
import type { Loading } from './loads.ts';
import { counterOf } from './match-rows.ts';
import type { Differences, Line, Pair, Tally } from './report.ts';
import { tallyColumns, tallyKinds } from './tallies.ts';

export interface Contender extends Run {
  readonly input: Input;
  /** Null if the run found no plan. */
  readonly outcome: { readonly figures: Figures; readonly tables: Tables } | null;
}

export function comparePlans(
  declaration: ModelDeclaration,
  plans: Pair<Contender>,
  locale?: string,
): Differences {
  const inputs = { before: plans.before.input, after: plans.after.input };
  const model = withResourcesOfBoth(declaration, inputs);
  const inInput = {
    settings: compareSettings(model, inputs),
    run: compareRuns(plans),
    tables: model.tables.flatMap((schema) => compareTable(schema, rowsOf(schema, inputs)) ?? []),
  };
  const [before, after] = [plans.before.outcome, plans.after.outcome];
  if (!before || !after) return { ...inInput, figures: [], tallies: [], loads: [] };

  const outcomes = { before, after };
  const loads = model.resultTables.flatMap((schema) => {
    if (!schema.containers) return [];
    const nameIn = itemNamer(model, schema.containers, inputs, locale);
    return compareLoads(schema, schema.containers, {
      before: { tables: before.tables, nameOf: nameIn(inputs.before) },
      after: { tables: after.tables, nameOf: nameIn(inputs.after) },
    });
  });
  return {
    ...inInput,
    figures: compareFigures(model, { before: before.figures, after: after.figures }),
    tallies: decisionTables(model)
      .flatMap((schema) => talliesOf(schema, rowsOf(schema, outcomes)))
      .filter(({ lines }) => lines.shown.length > 0),
    loads,
  };
}

function rowsOf(
  { name }: TableSchema,
  { before, after }: Pair<{ tables: Tables }>,
): Pair<readonly Row[]> {
  return { before: before.tables[name] ?? [], after: after.tables[name] ?? [] };
}

/** The declaration with every column and figure that either input gives it. */
function withResourcesOfBoth(model: ModelDeclaration, inputs: Pair<Input>): ModelDeclaration {
  const before = withResources(model, inputs.before.resources);
  const after = withResources(model, inputs.after.resources);
  const tables = after.tables.map((table, index) => ({
    ...table,
    columns: union(table.columns, before.tables[index].columns),
  }));
  return { ...after, tables, figures: union(after.figures, before.figures) };
}

function union<T extends { name: string }>(first: readonly T[], second: readonly T[]): T[] {
  return [...first, ...second.filter(({ name }) => !first.some((one) => one.name === name))];
}

/** A figure that is absent or nought in both plans says nothing. */
function compareFigures(model: ModelDeclaration, figures: Pair<Figures>): Line[] {
  return model.figures
    .map((field) =>
      lineOf(field, figures, ({ [field.name]: value }) =>
        typeof value === 'number' ? tidied(value) : null,
      ),
    )
    .filter(({ before, after }) => before || after);
}

function decisionTables({ resultTables, mainResultTable }: ModelDeclaration): TableSchema[] {
  const declared = resultTables.filter(({ decision, containers }) => decision ?? containers);
  if (declared.length > 0) return declared;
  return resultTables
    .filter(({ name }) => name === mainResultTable)
    .map((schema) => {
      const key = keyOf(schema);
      const values = schema.columns.filter((column) => !key.includes(column));
      return { ...schema, decision: values.map(({ name }) => name) };
    });
}

function talliesOf(schema: TableSchema, rows: Pair<readonly Row[]>): Tally[] {
  const kind = schema.columns.find(({ name }) => name === schema.containers?.kind);
  const byKind = kind ? [tallyKinds(schema, kind, rows)] : [];
  return [...byKind, ...tallyColumns(schema, schema.decision ?? [], rows)];
}

/** Items that are merely numbered go by their sizes, since their numbers shift with every insertion. */
function itemNamer(
  model: ModelDeclaration,
  { contents }: Containers,
  inputs: Pair<Input>,
  locale?: string,
): (input: Input) => Loading['nameOf'] {
  const isNumbered = model.tables.some(
    (schema) => counterOf(schema, rowsOf(schema, inputs))?.name === contents.item,
  );
  const schema = model.resultTables.find(({ name }) => name === contents.table);
  const sizes = schema?.columns.filter(isMeasure) ?? [];
  if (!isNumbered || sizes.length === 0) return () => (row) => textAt(row, contents.item);

  const format = new NumberFormat(locale);
  return ({ units }) =>
    (row) =>
      sizes.map((column) => format.cell(column, row[column.name] ?? null, units)).join(' / ');
}
