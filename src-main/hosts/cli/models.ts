import type { TableSchema } from '../../../solver/core/table.ts';
import { findModel, MODELS } from '../../../solver/registry.ts';
import { formatsOf } from '../../import/formats/registry.ts';
import { aligned } from './summary.ts';

export function listModels(): string {
  return aligned(MODELS.map((model) => [model.name, model.question])).join('\n');
}

export function describeModel(name: string): string {
  const model = findModel(name);
  const settings = model.settings.map((setting) => [
    setting.name,
    `${setting.help} Default: ${setting.default ?? setting.whenBlank}.`,
  ]);
  const sections = [
    [`${model.name}: ${model.question}`],
    ...model.tables.map((table) => describeTable('Input', table)),
    ['Settings (--set NAME=VALUE)', ...aligned(settings)],
    [
      'Methods (--method NAME)',
      ...aligned(model.methods.map((method) => [method.name, method.help])),
    ],
    [`Benchmark formats (--format NAME): ${formatsOf(name).join(', ')}`],
    ...model.resultTables.map((table) => describeTable('Result', table)),
  ];
  return sections.map((lines) => lines.join('\n')).join('\n\n');
}

function describeTable(kind: string, table: TableSchema): string[] {
  const columns = table.columns.map(({ name, help, whenBlank }) =>
    whenBlank ? [`${name}?`, `${help} If blank: ${whenBlank}.`] : [name, help],
  );
  const optional = table.optional ? ', optional' : '';
  return [`${kind} table "${table.name}"${optional}. ${table.help}`, ...aligned(columns)];
}
