/** The tables of a stochastic program go by everyday words, such as "changes" and "constraints". */
import type { ModelDeclaration } from '../../solver/core/model.ts';
import type { TableSchema } from '../../solver/core/table.ts';
import { tables } from '../../solver/program/schema.ts';
import { matchesFor } from './headers.ts';
import { isComplete, isNamedAfter, locateTables } from './locate.ts';
import type { Sheet } from './sheet.ts';

const TELLING_COLUMNS = ['variable', 'constraint'];

export function isProgramTable({ name, columns }: TableSchema): boolean {
  return tables.some((table) => table.name === name && table.columns[0].name === columns[0].name);
}

/** A sheet's name is no sign by itself. It takes a whole table that lists variables or constraints. */
export function isProgram(model: ModelDeclaration, sheets: readonly Sheet[]): boolean {
  return locateTables(model.tables, sheets, {}).some((table) => {
    const { schema, headers } = table;
    const [first] = schema.columns;
    const isCalledSo = matchesFor(first, headers).at(0)?.rank === 0 || isNamedAfter(table);
    return TELLING_COLUMNS.includes(first.name) && isCalledSo && isComplete(schema, headers);
  });
}
