import { withDefaults } from '../../solver/core/model.ts';
import type { Input, ModelDeclaration } from '../../solver/core/model.ts';
import { unitOf } from '../../solver/core/table.ts';
import type { Field } from '../../solver/core/table.ts';
import { tableSheet, writeWorkbook } from './sheets.ts';
import type { Worksheet } from './sheets.ts';

const BLANK: Input = { tables: {}, settings: {}, units: {} };

/** A workbook that imports as it stands: a sheet for each table, the settings, and help. */
export function templateWorkbook(model: ModelDeclaration, input: Input = BLANK): Promise<Buffer> {
  const headerOf = (field: Field): string => {
    const unit = unitOf(field, input.units);
    return unit ? `${field.name} (${unit})` : field.name;
  };
  const tables = model.tables.map(({ name, columns }) =>
    tableSheet(name, columns, input.tables[name] ?? [], headerOf),
  );
  const values = withDefaults(model, input.settings);
  const settings = model.settings.map((setting) => ({
    setting: headerOf(setting),
    value: values[setting.name],
    meaning: setting.help,
  }));
  const settingsSheet = tableSheet('settings', textFields('setting', 'value', 'meaning'), settings);
  return writeWorkbook([...tables, settingsSheet, helpSheet(model)]);
}

function helpSheet(model: ModelDeclaration): Worksheet {
  const rows = model.tables.flatMap((table) => [
    { sheet: table.name, meaning: table.help },
    ...table.columns.map((column) => ({
      column: column.name,
      meaning: column.help,
      'if blank': column.whenBlank ?? 'required',
    })),
  ]);
  return tableSheet('help', textFields('sheet', 'column', 'if blank', 'meaning'), rows);
}

function textFields(...names: string[]): Field[] {
  return names.map((name) => ({ name, label: name, help: '', type: 'text' }));
}
