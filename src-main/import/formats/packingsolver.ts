import type { Input } from '../../../solver/core/model.ts';
import { packing } from '../../../solver/packing/model.ts';
import { loadFile } from '../disk.ts';
import { readFiles } from '../files/read.ts';
import { interpret } from '../interpret.ts';
import type { DecimalMark } from '../numbers.ts';
import { ImportError } from '../problems.ts';

const ITEMS = /items(?=\.csv$)/i;

export interface TextOptions {
  readonly decimalMark?: DecimalMark;
  readonly encoding?: string;
  /** Hears of each thing that was guessed, skipped or converted. */
  readonly note?: (text: string) => void;
}

/** Its items file and its bins file, or the first alone if the second lies beside it. */
export function loadPackingSolver(
  paths: readonly string[],
  { decimalMark, encoding, note }: TextOptions = {},
): Input {
  const items = paths.find((path) => ITEMS.test(path));
  if (!items || paths.length > 2) {
    throw new ImportError([{ cause: 'Give the file whose name ends in items.csv, and its bins.' }]);
  }
  const bins = paths.find((path) => path !== items) ?? items.replace(ITEMS, 'bins');
  const choices = { tables: { items: { sheet: 0 }, bins: { sheet: 1 } }, decimalMark };
  const files = readFiles([items, bins].map(loadFile), encoding);
  const { input, problems, notes } = interpret(packing, files, choices);
  if (problems.length > 0) throw new ImportError(problems);
  for (const text of notes) note?.(text);
  const priced = input.tables.bins.map((row) => ({ ...row, cost: row.cost ?? row.capacity }));
  return { ...input, tables: { ...input.tables, bins: priced } };
}
