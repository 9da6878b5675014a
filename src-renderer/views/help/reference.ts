/** A model's reference page, written in Markdown from its declaration. */
import { withoutNoise } from '../../../solver/core/format.ts';
import type { ModelDeclaration, Setting } from '../../../solver/core/model.ts';
import type { Column, Field, TableSchema } from '../../../solver/core/table.ts';

/** The likeliest come first, and a column can have dozens. */
const SYNONYMS_SHOWN = 6;

export function referenceFor(model: ModelDeclaration): string {
  const methods = model.methods.map(({ name, help }) => [code(name), plain(help)]);
  return [
    `# ${plain(model.title)} reference`,
    plain(model.question),
    '## Input tables',
    ...model.tables.flatMap(inputTable),
    '## Settings',
    table(['Setting', 'Meaning', 'Default'], model.settings.map(settingRow)),
    '## Methods',
    table(['Method', 'What it does'], methods),
    '## Figures',
    table(['Figure', 'Meaning'], model.figures.map(fieldRow)),
    '## Result tables',
    ...model.resultTables.flatMap(resultTable),
  ].join('\n\n');
}

function inputTable({ label, help, optional, columns }: TableSchema): string[] {
  return [
    `### ${plain(label)}`,
    `${plain(help)}${optional ? ' This table is optional.' : ''}`,
    table(['Column', 'Meaning', 'If blank', 'Some other headers'], columns.map(columnRow)),
  ];
}

function resultTable({ label, help, columns }: TableSchema): string[] {
  return [`### ${plain(label)}`, plain(help), table(['Column', 'Meaning'], columns.map(fieldRow))];
}

function fieldRow({ name, label, help, choices }: Field): string[] {
  const allowed = choices ? ` One of: ${choices.map(code).join(', ')}.` : '';
  return [`**${plain(label)}** ${code(name)}`, plain(help) + allowed];
}

function columnRow(column: Column): string[] {
  const { whenBlank = 'required', synonyms = [] } = column;
  const headers = synonyms.slice(0, SYNONYMS_SHOWN);
  return [...fieldRow(column), plain(whenBlank), plain(headers.join(', '))];
}

function settingRow(setting: Setting): string[] {
  const { type, default: value, whenBlank = '' } = setting;
  const isShare = type === 'percent' && typeof value === 'number';
  const usual = isShare ? `${withoutNoise(100 * value)}%` : String(value ?? whenBlank);
  return [...fieldRow(setting), plain(usual)];
}

function table(header: string[], rows: string[][]): string {
  if (rows.length === 0) return 'None.';
  const lines = [header, header.map(() => '---'), ...rows];
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function code(name: string): string {
  return `\`${name}\``;
}

/** A declaration's text is not Markdown: a star in it is a star. */
function plain(text: string): string {
  return text.replace(/[\\`*_[\]<>|&~#]/g, '\\$&');
}
