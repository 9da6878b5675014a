/**
 * A model declares its measures once, and they are repeated for each resource of an input. The
 * first resource keeps the declared names, such as `size`. Later ones add theirs: `size_volume`.
 */
import type { ModelDeclaration } from './model.ts';
import type { Column, Dimension, Field, TableSchema } from './table.ts';

/** Something that items take up and bins limit, such as weight or pallet places. */
export interface Resource {
  readonly name: string;
}

/** A resource with its place in the tables. */
export interface PlacedResource extends Resource {
  /** What follows a declared column's name: nothing for the first resource. */
  readonly suffix: string;
  readonly dimension: Dimension;
}

/** An input that names no resources has one, and it goes by this name. */
export const PLAIN_RESOURCE = 'size';

/** "Pallet places" becomes `pallet_places`. */
export function resourceKey(name: string): string {
  return (name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join('_');
}

export function placeResources(resources: readonly Resource[] = []): PlacedResource[] {
  const all = resources.length > 0 ? resources : [{ name: PLAIN_RESOURCE }];
  return all.map(({ name }, index) => {
    if (index === 0) return { name, suffix: '', dimension: 'measure' };
    const key = resourceKey(name);
    return { name, suffix: `_${key}`, dimension: `measure_${key}` };
  });
}

/** The declaration with its columns and figures repeated for each of the resources. */
export function withResources<Declaration extends ModelDeclaration>(
  model: Declaration,
  resources: readonly Resource[] = [],
): Declaration {
  if (resources.length === 0) return model;
  return {
    ...model,
    tables: model.tables.map((table) => tableWithResources(table, resources)),
    resultTables: model.resultTables.map((table) => tableWithResources(table, resources)),
    figures: model.figures.flatMap((figure) => [figure, ...partsOf(figure, resources)]),
  };
}

export function tableWithResources(
  table: TableSchema,
  resources: readonly Resource[],
): TableSchema {
  const placed = placeResources(resources);
  const columns = table.columns.flatMap((column) =>
    column.perResource ? placed.map((resource) => columnFor(column, resource)) : [column],
  );
  return { ...table, columns };
}

/** The name of a figure that is about one resource of several. */
export function figureName(figure: string, resource: Resource): string {
  return `${figure}_${resourceKey(resource.name)}`;
}

export function resourceLabel({ name }: Resource, pattern = '*'): string {
  const label = pattern.split('*').join(name.replaceAll('_', ' '));
  return label.charAt(0).toUpperCase() + label.slice(1);
}

function columnFor(column: Column, resource: PlacedResource): Column {
  const label =
    resource.name === PLAIN_RESOURCE
      ? column.label
      : resourceLabel(resource, column.perResource?.label);
  if (resource.suffix === '') return { ...column, label };
  return {
    ...column,
    name: column.name + resource.suffix,
    label,
    dimension: resource.dimension,
    whenBlank: column.perResource?.whenBlank ?? column.whenBlank,
    // A machine without a graphics card has a capacity of none.
    above: undefined,
    min: 0,
  };
}

function partsOf(figure: Field, resources: readonly Resource[]): Field[] {
  if (!figure.perResource || resources.length < 2) return [];
  return resources.map((resource) => ({
    ...figure,
    name: figureName(figure.name, resource),
    label: resourceLabel(resource, figure.perResource?.label),
  }));
}
