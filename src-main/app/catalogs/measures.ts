/** Restates bin types in other measures and units: a study's, or the catalog's new ones. */
import { placeResources, PLAIN_RESOURCE, resourceKey } from '../../../solver/core/resources.ts';
import type { Resource } from '../../../solver/core/resources.ts';
import type { Cell, Row, TableSchema, Units } from '../../../solver/core/table.ts';
import { PALLET_PLACES } from '../../import/headers.ts';
import { convert, findUnit, isDoubtfulTon, MEASURES } from '../../import/units.ts';
import type { CatalogContents } from '../../store/catalogs.ts';
import { UserError } from '../../user-error.ts';
import { tableOf } from './table.ts';

/** Something that limits a bin. */
export interface Measure {
  readonly name: string;
  readonly unit?: string;
}

export interface Measured {
  readonly resources?: readonly Resource[];
  readonly units: Units;
}

/** A measure with the column that holds its capacity. */
export interface Capacity extends Measure {
  readonly column: string;
}

export type Conversion =
  | { readonly refusal: string }
  | { readonly apply: (value: number) => number; readonly note?: string };

/** Where a capacity comes from. */
export interface Transfer {
  readonly from: Capacity;
  readonly to: Capacity;
  readonly apply: (value: number) => number;
}

const KNOWN: readonly string[] = [...MEASURES, PALLET_PLACES];

export function capacitiesOf({ resources, units }: Measured): Capacity[] {
  return placeResources(resources).map(({ name, suffix, dimension }) => ({
    name,
    unit: units[dimension],
    column: `capacity${suffix}`,
  }));
}

/** By name, or else by what the unit measures. A lone measure goes with a lone plain size. */
export function likeliestFor(
  wanted: Capacity,
  needed: readonly Capacity[],
  offered: readonly Capacity[],
): Capacity | undefined {
  const named = offered.find(({ name }) => resourceKey(name) === resourceKey(wanted.name));
  if (named) return named;
  const kind = kindOf(wanted);
  const alike = offered.filter((given) => kind !== undefined && kindOf(given) === kind);
  if (alike.length === 1) return alike[0];
  const both = [...needed, ...offered];
  const isPlainPair = both.length === 2 && both.some(({ name }) => name === PLAIN_RESOURCE);
  return isPlainPair ? offered[0] : undefined;
}

function kindOf({ name, unit }: Measure): string | undefined {
  return (
    findUnit(unit ?? '')?.kind ??
    KNOWN.find((known) => known === resourceKey(name).replace('_', ' '))
  );
}

/** From a catalog's measure to a study's. */
export function conversionBetween(given: Measure, wanted: Measure): Conversion {
  const same = (value: number): number => value;
  const clash = {
    refusal: `The catalog's ${described(given)} cannot be stated as the study's ${described(wanted)}.`,
  };
  const kinds = [kindOf(given), kindOf(wanted)];
  if (kinds.every(Boolean) && kinds[0] !== kinds[1]) return clash;
  if (given.unit === wanted.unit) return { apply: same };
  if (!given.unit || !wanted.unit) {
    const [silent, { name }] = given.unit ? ['study', wanted] : ['catalog', given];
    const unit = given.unit ?? wanted.unit;
    return {
      apply: same,
      note: `The ${silent} has no unit for the ${name}, so it is taken to be in ${unit}.`,
    };
  }
  const [from, to] = [findUnit(given.unit), findUnit(wanted.unit)];
  if (!from || !to || isDoubtfulTon(from, to) || convert(1, from, to) === undefined) return clash;
  return {
    apply: (value) => convert(value, from, to) ?? value,
    note: `The ${given.name} is converted from ${from.symbol} to ${to.symbol}.`,
  };
}

export function described({ name, unit }: Measure): string {
  return unit ? `${name} (${unit})` : name;
}

/** The row in the columns of `table`. A capacity that no transfer fills is blank. */
export function restated(row: Row, table: TableSchema, transfers: readonly Transfer[]): Row {
  const cells = table.columns.map(({ name, perResource }): [string, Cell] => {
    if (!perResource) return [name, row[name] ?? null];
    const transfer = transfers.find(({ to }) => to.column === name);
    const value = transfer ? (row[transfer.from.column] ?? null) : null;
    return [name, transfer && typeof value === 'number' ? transfer.apply(value) : value];
  });
  return Object.fromEntries(cells);
}

/** Measures that stay keep their capacities, converted to their new units. */
export function withMeasures(
  old: CatalogContents,
  measures: readonly Measure[],
  currency: string | undefined,
): CatalogContents {
  const keys = measures.map(({ name }) => resourceKey(name));
  if (keys.includes('') || new Set(keys).size < keys.length) {
    throw new UserError('Each measure needs a name of its own.');
  }
  const resources = measures.map(({ name }) => ({ name }));
  const units: Partial<Record<string, string>> = { money: currency && currencyOf(currency) };
  placeResources(resources).forEach(({ dimension }, at) => (units[dimension] = measures[at].unit));
  const empty = { resources, units, rows: [] };

  const transfers = capacitiesOf(empty).flatMap((to) => {
    const from = capacitiesOf(old).find(({ name }) => name === to.name);
    if (!from) return [];
    const conversion = conversionBetween(from, to);
    if ('apply' in conversion) return [{ from, to, apply: conversion.apply }];
    throw new UserError(`The ${to.name} cannot be converted from ${from.unit} to ${to.unit}.`);
  });
  return { ...empty, rows: old.rows.map((row) => restated(row, tableOf(empty), transfers)) };
}

function currencyOf(text: string): string {
  const unit = findUnit(text);
  if (unit?.kind === 'money') return unit.symbol;
  throw new UserError(
    `"${text}" is not a currency that Stowage knows. Try €, USD or CHF, or none.`,
  );
}
