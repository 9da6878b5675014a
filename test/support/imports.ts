import { packing } from '../../solver/packing/model.ts';
import { readFiles } from '../../src-main/import/files/read.ts';
import { interpret } from '../../src-main/import/interpret.ts';
import { describeProblem } from '../../src-main/import/problems.ts';

/** Imports files given by name and content. Problems come back as the command line prints them. */
export function importFiles(files, choices = {}, current = undefined) {
  const sources = Object.entries(files).map(([name, content]) => ({
    name,
    bytes: Buffer.from(content),
  }));
  const { input, problems, notes } = interpret(packing, readFiles(sources), choices, current);
  return { ...input.tables, input, notes, problems: problems.map(describeProblem) };
}

/** Imports an items file beside bins that hold anything. */
export function importItems(content, choices = {}) {
  return importFiles({ 'items.csv': content, 'bins.csv': 'type,capacity\nbox,1000000\n' }, choices);
}
