import { withoutNoise } from '../../../solver/core/format.ts';
import type { Setting } from '../../../solver/core/model.ts';
import type { TableSchema } from '../../../solver/core/table.ts';
import { findModel, MODELS } from '../../../solver/registry.ts';
import { formatsOf } from '../../import/formats/registry.ts';
import { aligned } from './summary.ts';

export function listModels(): string {
  return aligned(MODELS.map((model) => [model.name, model.question])).join('\n');
}

export function describeModel(name: string): string {
  const model = findModel(name);
  const groups = [...Map.groupBy(model.settings, ({ group }) => group)];
  const formats = formatsOf(name);
  const sections = [
    [`${model.name}: ${model.question}`],
    ...model.tables.map((table) => describeTable('Input', table)),
    ...groups.map(([group, settings]) => [
      `Settings${group ? `: ${group}` : ''} (--set NAME=VALUE)`,
      ...aligned(settings.map(describeSetting)),
    ]),
    [
      'Methods (--method NAME)',
      ...aligned(model.methods.map((method) => [method.name, method.help])),
    ],
    ...(formats.length > 0 ? [[`Benchmark formats (--format NAME): ${formats.join(', ')}`]] : []),
    ...model.resultTables.map((table) => describeTable('Result', table)),
  ];
  return sections.map((lines) => lines.join('\n')).join('\n\n');
}

function describeSetting({
  name,
  help,
  type,
  choices,
  whenBlank,
  default: value,
}: Setting): string[] {
  const isShare = type === 'percent' && typeof value === 'number';
  const usual = isShare ? `${withoutNoise(100 * value)}%` : (value ?? whenBlank);
  const allowed = choices ? ` One of: ${choices.join(', ')}.` : '';
  return [name, `${help}${allowed} Default: ${usual}.`];
}

function describeTable(kind: string, table: TableSchema): string[] {
  const columns = table.columns.map(({ name, help, whenBlank }) =>
    whenBlank ? [`${name}?`, `${help} If blank: ${whenBlank}.`] : [name, help],
  );
  const optional = table.optional ? ', optional' : '';
  return [`${kind} table "${table.name}"${optional}. ${table.help}`, ...aligned(columns)];
}
