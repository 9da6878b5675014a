import { join } from 'node:path';
import type { Example, Input, Model } from '../../solver/core/model.ts';
import { loadFile, pathsAt } from './disk.ts';
import { readFiles } from './files/read.ts';
import { interpret } from './interpret.ts';
import { ImportError } from './problems.ts';

/** An example is ordinary files, and goes through the ordinary import. */
export function loadExample(examplesDir: string, model: Model, example: Example): Input {
  const files = pathsAt(join(examplesDir, model.name, example.name)).map(loadFile);
  const { input, problems } = interpret(model, readFiles(files));
  if (problems.length > 0) throw new ImportError(problems);
  return input;
}
