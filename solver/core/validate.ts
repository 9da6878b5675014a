import { isIsoDate } from './dates.ts';
import { withoutNoise } from './format.ts';
import { withDefaults } from './model.ts';
import type { Input, Model, ModelDeclaration, Setting, Settings } from './model.ts';
import type { InputProblem } from './problems.ts';
import { resourceKey, withResources } from './resources.ts';
import type { Resource } from './resources.ts';
import { isRequired, readYesNo } from './table.ts';
import type { Cell, Column, Field, Row, TableSchema } from './table.ts';

/** Every problem of the input: single cells against the schemas, then the model's own rules. */
export function validateInput(model: Model, input: Input): InputProblem[] {
  const { tables } = withResources(model, input.resources);
  const cellProblems = tables.flatMap((schema) =>
    validateTable(schema, input.tables[schema.name] ?? []),
  );
  const checkedRows = tables.map((schema) => {
    const rows: (Row | null)[] = [...(input.tables[schema.name] ?? [])];
    for (const { table, row } of cellProblems) {
      if (table === schema.name && row !== undefined) rows[row] = null;
    }
    return [schema.name, rows] as const;
  });
  return [
    ...validateResources(input.resources ?? []),
    ...cellProblems,
    ...model.validate(
      Object.fromEntries(checkedRows),
      input.resources,
      withDefaults(model, input.settings),
    ),
    ...validateSettings(model, input.settings),
  ];
}

function validateResources(resources: readonly Resource[]): InputProblem[] {
  const keys = resources.map(({ name }) => resourceKey(name));
  return resources
    .filter((_, index) => keys[index] === '' || keys.indexOf(keys[index]) < index)
    .map(({ name }) => ({ cause: `The resource "${name}" needs a name of its own.` }));
}

export function validateSettings(model: ModelDeclaration, settings: Settings): InputProblem[] {
  return Object.entries(settings).flatMap(([name, value]) => {
    const setting = model.settings.find((candidate) => candidate.name === name);
    const known = model.settings.map((candidate) => candidate.name).join(', ');
    const cause = setting
      ? faultOfSetting(setting, value)
      : `The ${model.name} model has no such setting. It has: ${known}.`;
    return cause ? [{ setting: name, cause }] : [];
  });
}

function faultOfSetting(setting: Setting, value: Cell): string | undefined {
  if (value !== null) return faultOf(setting, value);
  return setting.default === null ? undefined : `The ${setting.name} cannot be blank.`;
}

function validateTable(schema: TableSchema, rows: readonly Row[]): InputProblem[] {
  if (rows.length === 0 && !schema.optional) {
    return [{ table: schema.name, cause: `The ${schema.name} table has no rows.` }];
  }
  return schema.columns.flatMap((column) => validateColumn(schema.name, column, rows));
}

function validateColumn(table: string, column: Column, rows: readonly Row[]): InputProblem[] {
  const problems: InputProblem[] = [];
  const seen = new Set<Cell>();
  rows.forEach((cells, row) => {
    const cell = cells[column.name] ?? null;
    const cause = seen.has(cell)
      ? `"${cell}" appears more than once. Give each row its own name.`
      : faultOfCell(column, cell);
    if (cause) problems.push({ table, row, column: column.name, cause });
    if (column.unique && cell !== null) seen.add(cell);
  });
  return problems;
}

function faultOfCell(column: Column, cell: Cell): string | undefined {
  if (cell !== null) return faultOf(column, cell);
  return isRequired(column)
    ? `The cell is blank, but each row needs its ${column.name}.`
    : undefined;
}

function faultOf(field: Field, value: string | number): string | undefined {
  if (field.choices && !field.choices.includes(String(value).toLowerCase())) {
    return `"${value}" should be one of: ${field.choices.join(', ')}.`;
  }
  if (field.type === 'date') {
    return isIsoDate(value) ? undefined : `"${value}" is not a date. Write it as 2026-01-31.`;
  }
  if (field.type === 'text') {
    return typeof value === 'string' ? undefined : `${value} should be text.`;
  }
  if (field.type === 'yesno') {
    return readYesNo(value) === undefined ? `"${value}" should be yes or no.` : undefined;
  }
  if (typeof value !== 'number' || !Number.isFinite(value)) return `"${value}" is not a number.`;
  if (field.type === 'integer' && !Number.isInteger(value)) {
    return `${value} is not a whole number.`;
  }
  if (field.type === 'percent') return faultOfPercent(field, value);
  if (field.min !== undefined && value < field.min) {
    return `${value} is too small: ${field.name} must be ${field.min} or more.`;
  }
  if (field.above !== undefined && value <= field.above) {
    return `${value} is too small: ${field.name} must be more than ${field.above}.`;
  }
  if (field.max !== undefined && value > field.max) {
    return `${value} is too large: ${field.name} can be at most ${field.max.toLocaleString('en')}.`;
  }
  return undefined;
}

function faultOfPercent({ name, min = 0, max = 1 }: Field, value: number): string | undefined {
  if (value >= min && value <= max) return undefined;
  return `The ${name} must be between ${withoutNoise(100 * min)}% and ${withoutNoise(100 * max)}%.`;
}
