import type { Input } from '../../../solver/core/model.ts';
import type { Tables } from '../../../solver/core/table.ts';
import { ImportError } from '../problems.ts';
import type { SourceFile } from '../sheet.ts';
import { readBpplib, readCuttingStock, readVariableSized } from './packing.ts';
import { Tokens } from './tokens.ts';

interface Format {
  readonly name: string;
  readonly model: string;
  readonly read: (tokens: Tokens) => Tables;
}

const FORMATS: readonly Format[] = [
  { name: 'bpplib', model: 'packing', read: readBpplib },
  { name: 'csp', model: 'packing', read: readCuttingStock },
  { name: 'vsbpp', model: 'packing', read: readVariableSized },
];

export function formatsOf(model: string): string[] {
  return FORMATS.filter((format) => format.model === model).map((format) => format.name);
}

export function readBenchmarkFile(model: string, formatName: string, file: SourceFile): Input {
  const format = FORMATS.find((entry) => entry.model === model && entry.name === formatName);
  if (!format) {
    const cause = `The ${model} model has no format "${formatName}". It has: ${formatsOf(model).join(', ')}.`;
    throw new ImportError([{ cause }]);
  }
  const tokens = new Tokens(file);
  const tables = format.read(tokens);
  tokens.expectEnd();
  return { tables, settings: {}, units: {} };
}
