/** An input as sheets that the import reads back unchanged: for templates, and for a plan's workbook. */
import { withoutNoise } from '../../solver/core/format.ts';
import { withDefaults } from '../../solver/core/model.ts';
import type { Input, ModelDeclaration } from '../../solver/core/model.ts';
import {
  placeResources,
  PLAIN_RESOURCE,
  resourceKey,
  withResources,
} from '../../solver/core/resources.ts';
import { unitOf } from '../../solver/core/table.ts';
import type { Cell, Field } from '../../solver/core/table.ts';
import { findUnit } from '../import/units.ts';
import { tableSheet } from './sheets.ts';
import type { Worksheet } from './sheets.ts';

export function inputSheets(model: ModelDeclaration, input: Input, prefix = ''): Worksheet[] {
  const headerOf = (field: Field): string => {
    const unit = unitOf(field, input.units);
    return unit ? `${nameOf(field, input)} (${unit})` : nameOf(field, input);
  };
  const tables = withResources(model, input.resources).tables.map(({ name, columns }) =>
    tableSheet(prefix + name, columns, input.tables[name] ?? [], headerOf),
  );
  const resources = hasOwnNames(input) ? input.resources?.map(({ name }) => name).join(', ') : null;
  const values = withDefaults(model, { ...input.settings, resources: resources ?? null });
  const settings = model.settings.map((setting) => ({
    setting: headerOf(setting),
    value: settingValue(setting, values[setting.name]),
    meaning: setting.choices
      ? `${setting.help} One of: ${setting.choices.join(', ')}.`
      : setting.help,
  }));
  const fields = textFields('setting', 'value', 'meaning');
  return [...tables, tableSheet(`${prefix}settings`, fields, settings)];
}

/** With its sign, since a bare 1.5 would come back as 1.5%. */
function settingValue({ type }: Field, value: Cell): Cell {
  return type === 'percent' && typeof value === 'number' ? `${withoutNoise(100 * value)}%` : value;
}

/** A name such as "CPU" would come back from `size_cpu` in small letters, so it heads its columns itself. */
function hasOwnNames({ resources = [] }: Input): boolean {
  return resources.some(({ name }) => !/^[a-z\d]+( [a-z\d]+)*$/.test(name));
}

function nameOf({ name, perResource, dimension }: Field, input: Input): string {
  const resources = placeResources(input.resources);
  const resource = perResource && resources.find((some) => some.dimension === dimension);
  if (!resource || resource.name === PLAIN_RESOURCE) return name;
  if (hasOwnNames(input)) return resource.name;
  // The first resource is named too, or its name would be lost, unless its unit tells it.
  const isTold =
    resources.length === 1 && findUnit(input.units.measure ?? '')?.kind === resource.name;
  return resource.suffix === '' && !isTold ? `${name}_${resourceKey(resource.name)}` : name;
}

export function textFields(...names: string[]): Field[] {
  return names.map((name) => ({ name, label: name, help: '', type: 'text' }));
}
