import type { Input } from '../../../solver/core/model.ts';
import { packing } from '../../../solver/packing/model.ts';
import { loadFile } from '../disk.ts';
import { readFiles } from '../files/read.ts';
import { interpret } from '../interpret.ts';
import { ImportError } from '../problems.ts';

const ITEMS = /items(?=\.csv$)/i;

/** Its items file and its bins file, or the first alone if the second lies beside it. */
export function loadPackingSolver(paths: readonly string[]): Input {
  const items = paths.find((path) => ITEMS.test(path));
  if (!items || paths.length > 2) {
    throw new ImportError([{ cause: 'Give the file whose name ends in items.csv, and its bins.' }]);
  }
  const bins = paths.find((path) => path !== items) ?? items.replace(ITEMS, 'bins');
  const choices = { tables: { items: { sheet: 0 }, bins: { sheet: 1 } } };
  const { input, problems } = interpret(packing, readFiles([items, bins].map(loadFile)), choices);
  if (problems.length > 0) throw new ImportError(problems);
  const priced = input.tables.bins.map((row) => ({ ...row, cost: row.cost ?? row.capacity }));
  return { ...input, tables: { ...input.tables, bins: priced } };
}
