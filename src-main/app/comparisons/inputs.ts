/** What differs in what two plans were made from. */
import { text } from '../../../solver/core/columns.ts';
import { withDefaults } from '../../../solver/core/model.ts';
import type { Input, ModelDeclaration } from '../../../solver/core/model.ts';
import { placeResources, resourceLabel } from '../../../solver/core/resources.ts';
import { isRequired, keyOf } from '../../../solver/core/table.ts';
import type { Cell, Column, Dimension, Row, TableSchema } from '../../../solver/core/table.ts';
import type { PlanSummary } from '../../store/records.ts';
import { differsIn, matchRows } from './match-rows.ts';
import type { Line, Pair, RowChange, TableChanges } from './report.ts';

export type Run = Pick<PlanSummary, 'options' | 'appVersion'>;

const MOST_ROWS_OF_A_KIND = 15;

export function differs({ before, after }: Pair<Cell>): boolean {
  return before !== after;
}

export function compareSettings(model: ModelDeclaration, inputs: Pair<Input>): Line[] {
  const settings = model.settings
    .filter(({ atImport }) => !atImport)
    .map((field) =>
      lineOf(field, inputs, (input) => withDefaults(model, input.settings)[field.name]),
    );
  const resources = lineOf(fact('Resources', 'size alone'), inputs, (input) =>
    input.resources?.length ? input.resources.map(({ name }) => name).join(', ') : null,
  );
  const units = unitLabels(inputs).map(([dimension, label]) =>
    lineOf(fact(label, 'none'), inputs, (input) => input.units[dimension]),
  );
  return [...settings, resources, ...units].filter(differs);
}

export function compareRuns(runs: Pair<Run>): Line[] {
  return [
    lineOf(fact('Method'), runs, ({ options }) => options.method),
    lineOf(fact('Time limit (s)'), runs, ({ options }) => options.seconds),
    lineOf(fact('Seed'), runs, ({ options }) => String(options.seed)),
    lineOf(fact('Threads'), runs, ({ options }) => options.threads),
    lineOf(fact('Work limit', 'none'), runs, ({ options }) => options.work),
    lineOf(fact('Stowage version'), runs, ({ appVersion }) => appVersion),
  ].filter(differs);
}

/** Undefined if the tables hold the same rows. */
export function compareTable(
  schema: TableSchema,
  rows: Pair<readonly Row[]>,
): TableChanges | undefined {
  const { changed, added, removed, renumbered } = matchRows(schema, rows);
  const total = changed.length + added.length + removed.length;
  if (total === 0 && !renumbered) return undefined;
  // Some of each kind, so that a thousand new prices do not hide the one row that was removed.
  const shown = [
    ...changed.slice(0, MOST_ROWS_OF_A_KIND),
    ...added.slice(0, MOST_ROWS_OF_A_KIND).map((after) => ({ before: null, after })),
    ...removed.slice(0, MOST_ROWS_OF_A_KIND).map((before) => ({ before, after: null })),
  ];
  return {
    label: schema.label,
    columns: columnsToShow(schema, shown),
    added: added.length,
    removed: removed.length,
    changed: changed.length,
    unchanged: rows.after.length - added.length - changed.length,
    renumbered,
    rows: { shown, more: total - shown.length },
  };
}

function columnsToShow(schema: TableSchema, rows: readonly RowChange[]): Column[] {
  const key = keyOf(schema);
  const isNeeded = (column: Column, { before, after }: RowChange): boolean => {
    const isFilled = ((after ?? before)?.[column.name] ?? null) !== null;
    if (!before || !after) return isFilled;
    const isContext = isRequired(column) || key.includes(column);
    return (isContext && isFilled) || differsIn(column, { before, after });
  };
  const keyFirst = [...new Set([...key, ...schema.columns])];
  return keyFirst.filter((column) => rows.some((row) => isNeeded(column, row)));
}

function unitLabels({ before, after }: Pair<Input>): [Dimension, string][] {
  const resources = [before, after].flatMap((input) => placeResources(input.resources));
  const measures = resources.map(
    (one) => [one.dimension, resourceLabel(one, 'Unit of *')] as const,
  );
  return [['money', 'Currency'], ...new Map(measures)];
}

function fact(label: string, whenBlank?: string): Line['field'] {
  return { ...text(label, label, ''), whenBlank };
}

export function lineOf<T>(
  field: Line['field'],
  { before, after }: Pair<T>,
  read: (side: T) => Cell | undefined,
): Line {
  return { label: field.label, field, before: read(before) ?? null, after: read(after) ?? null };
}
