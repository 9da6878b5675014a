import type { Input, ModelDeclaration } from '../../solver/core/model.ts';
import type { Field } from '../../solver/core/table.ts';
import { inputSheets, textFields } from './input-sheets.ts';
import { tableSheet, writeWorkbook } from './sheets.ts';
import type { Worksheet } from './sheets.ts';

const BLANK: Input = { tables: {}, settings: {}, units: {} };

/** A workbook that imports as it stands: a sheet for each table, the settings, and help. */
export function templateWorkbook(model: ModelDeclaration, input: Input = BLANK): Promise<Buffer> {
  return writeWorkbook([...inputSheets(model, input), helpSheet(model)]);
}

function helpOf({ name, help, perResource }: Field): string {
  return perResource
    ? `${help} For a further resource, add a column such as ${name}_volume.`
    : help;
}

function helpSheet(model: ModelDeclaration): Worksheet {
  const rows = model.tables.flatMap((table) => [
    {
      sheet: table.name,
      meaning: table.optional ? `${table.help} It may stay empty.` : table.help,
    },
    ...table.columns.map((column) => ({
      column: column.name,
      meaning: helpOf(column),
      'if blank': column.whenBlank ?? 'required',
    })),
  ]);
  return tableSheet('help', textFields('sheet', 'column', 'if blank', 'meaning'), rows);
}
