/** Shorthands for declaring columns and figures. */
import type { Column } from './table.ts';

type Words = readonly [name: string, label: string, help: string];

export function text(...[name, label, help]: Words): Column {
  return { name, label, help, type: 'text' };
}

export function count(...[name, label, help]: Words): Column {
  return { name, label, help, type: 'integer' };
}

export function number(...[name, label, help]: Words): Column {
  return { name, label, help, type: 'number' };
}

export function percent(...[name, label, help]: Words): Column {
  return { name, label, help, type: 'percent' };
}

export function yesno(...[name, label, help]: Words): Column {
  return { name, label, help, type: 'yesno' };
}

export function money(...[name, label, help]: Words): Column {
  return { name, label, help, type: 'number', dimension: 'money' };
}

export function amount(...[name, label, help]: Words): Column {
  return { name, label, help, type: 'number', dimension: 'measure' };
}

/** It is repeated for each resource. */
export function measure(...[name, label, help]: Words): Column {
  const whenBlank = name === 'capacity' ? 'unlimited' : undefined;
  const perResource = { label: name === 'size' ? '*' : `* ${name}`, whenBlank };
  return { name, label, help, type: 'number', dimension: 'measure', perResource };
}

/** A column of names, in the table that lists them. There "Id" and "Name" can only mean it. */
export function asId(column: Column): Column {
  return { ...column, unique: true, synonyms: [...(column.synonyms ?? []), 'id', 'name'] };
}
