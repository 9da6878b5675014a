import type { Input } from '../../../solver/core/model.ts';
import { loadFile } from '../disk.ts';
import { ImportError } from '../problems.ts';
import type { SourceFile } from '../sheet.ts';
import { readPcmax } from './balancing.ts';
import { readOrlibScp } from './covering.ts';
import { loadDow } from './dow/files.ts';
import { readOrlibCap } from './location.ts';
import { readBpplib, readCuttingStock, readVariableSized } from './packing.ts';
import { loadPackingSolver } from './packingsolver.ts';
import type { TextOptions } from './packingsolver.ts';
import { loadSmps } from './smps/files.ts';
import { Tokens } from './tokens.ts';
import { readCapraraToth, readVbp } from './vector-packing.ts';

/** One file of numbers, or several files that the format finds and reads by itself. */
type Format = { readonly name: string; readonly model: string } & (
  | { readonly read: (tokens: Tokens) => Pick<Input, 'tables'> & Partial<Input> }
  | { readonly load: (paths: readonly string[], options?: TextOptions) => Input }
);

const FORMATS: readonly Format[] = [
  { name: 'bpplib', model: 'packing', read: (tokens) => ({ tables: readBpplib(tokens) }) },
  { name: 'csp', model: 'packing', read: (tokens) => ({ tables: readCuttingStock(tokens) }) },
  { name: 'vsbpp', model: 'packing', read: (tokens) => ({ tables: readVariableSized(tokens) }) },
  { name: 'vbp', model: 'packing', read: readVbp },
  { name: 'vbp2', model: 'packing', read: readCapraraToth },
  { name: 'packingsolver', model: 'packing', load: loadPackingSolver },
  {
    name: 'orlib-cap',
    model: 'transshipment',
    read: (tokens) => ({ tables: readOrlibCap(tokens) }),
  },
  { name: 'dow', model: 'network', load: loadDow },
  { name: 'canad', model: 'network', load: loadDow },
  { name: 'orlib-scp', model: 'covering', read: (tokens) => ({ tables: readOrlibScp(tokens) }) },
  { name: 'pcmax', model: 'balancing', read: readPcmax },
  { name: 'smps', model: 'program', load: loadSmps },
];

export function formatsOf(model: string): string[] {
  return FORMATS.filter((format) => format.model === model).map((format) => format.name);
}

export function loadBenchmark(
  model: string,
  formatName: string,
  paths: readonly string[],
  options?: TextOptions,
): Input {
  const format = findFormat(model, formatName);
  if ('load' in format) return format.load(paths, options);
  if (paths.length !== 1) {
    throw new ImportError([{ cause: `With --format ${formatName}, give exactly one file.` }]);
  }
  return readBenchmarkFile(model, formatName, loadFile(paths[0]));
}

export function readBenchmarkFile(model: string, formatName: string, file: SourceFile): Input {
  const format = findFormat(model, formatName);
  if ('load' in format) throw new Error(`The ${formatName} format is not a single file.`);
  const tokens = new Tokens(file);
  const data = format.read(tokens);
  tokens.expectEnd();
  return { settings: {}, units: {}, ...data };
}

function findFormat(model: string, name: string): Format {
  const format = FORMATS.find((entry) => entry.model === model && entry.name === name);
  if (format) return format;
  const cause = `The ${model} model has no format "${name}". It has: ${formatsOf(model).join(', ')}.`;
  throw new ImportError([{ cause }]);
}
