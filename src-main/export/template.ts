import { withoutNoise } from '../../solver/core/format.ts';
import { withDefaults } from '../../solver/core/model.ts';
import type { Input, ModelDeclaration } from '../../solver/core/model.ts';
import { PLAIN_RESOURCE, resourceKey, withResources } from '../../solver/core/resources.ts';
import { unitOf } from '../../solver/core/table.ts';
import type { Cell, Field } from '../../solver/core/table.ts';
import { tableSheet, writeWorkbook } from './sheets.ts';
import type { Worksheet } from './sheets.ts';

const BLANK: Input = { tables: {}, settings: {}, units: {} };

/** A workbook that imports as it stands: a sheet for each table, the settings, and help. */
export function templateWorkbook(model: ModelDeclaration, input: Input = BLANK): Promise<Buffer> {
  const headerOf = (field: Field): string => {
    const unit = unitOf(field, input.units);
    return unit ? `${nameOf(field, input)} (${unit})` : nameOf(field, input);
  };
  const tables = withResources(model, input.resources).tables.map(({ name, columns }) =>
    tableSheet(name, columns, input.tables[name] ?? [], headerOf),
  );
  const values = withDefaults(model, input.settings);
  const settings = model.settings.map((setting) => ({
    setting: headerOf(setting),
    value: settingValue(setting, values[setting.name]),
    meaning: setting.choices
      ? `${setting.help} One of: ${setting.choices.join(', ')}.`
      : setting.help,
  }));
  const settingsSheet = tableSheet('settings', textFields('setting', 'value', 'meaning'), settings);
  return writeWorkbook([...tables, settingsSheet, helpSheet(model)]);
}

/** With its sign, since a bare 1.5 would come back as 1.5%. */
function settingValue({ type }: Field, value: Cell): Cell {
  return type === 'percent' && typeof value === 'number' ? `${withoutNoise(100 * value)}%` : value;
}

/** Among several resources the first is named too, or its name would be lost on the way back. */
function nameOf({ name, perResource, dimension }: Field, { resources = [] }: Input): string {
  const isFirst = perResource && dimension === 'measure' && resources.length > 1;
  const named = isFirst && resources[0].name !== PLAIN_RESOURCE;
  return named ? `${name}_${resourceKey(resources[0].name)}` : name;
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

function textFields(...names: string[]): Field[] {
  return names.map((name) => ({ name, label: name, help: '', type: 'text' }));
}
