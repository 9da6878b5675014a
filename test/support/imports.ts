import { capacity } from '../../solver/capacity/model.ts';
import { packing } from '../../solver/packing/model.ts';
import { MODELS } from '../../solver/registry.ts';
import { transshipment } from '../../solver/transshipment/model.ts';
import { readFiles } from '../../src-main/import/files/read.ts';
import { guessModel } from '../../src-main/import/guess-model.ts';
import { interpret } from '../../src-main/import/interpret.ts';
import { describeProblem } from '../../src-main/import/problems.ts';

export function readNamed(files) {
  return readFiles(
    Object.entries(files).map(([name, content]) => ({ name, bytes: Buffer.from(content) })),
  );
}

export function guessed(files) {
  return guessModel(MODELS, readNamed(files).sheets).name;
}

/** Imports files given by name and content. Problems come back as the command line prints them. */
export function importFiles(files, choices = {}, current = undefined, model = packing) {
  const { input, problems, obstacles, notes } = interpret(
    model,
    readNamed(files),
    choices,
    current,
  );
  const described = {
    problems: problems.map(describeProblem),
    obstacles: obstacles.map(describeProblem),
  };
  return { ...input.tables, input, notes, ...described };
}

export function importCapacity(files, choices = {}) {
  return importFiles(files, choices, undefined, capacity);
}

export function importNetwork(files, choices = {}, current = undefined) {
  return importFiles(files, choices, current, transshipment);
}

/** Imports an items file beside bins that hold anything. */
export function importItems(content, choices = {}) {
  return importFiles({ 'items.csv': content, 'bins.csv': 'type,capacity\nbox,1000000\n' }, choices);
}
