/** An import of SMPS files. They say what each number is, so there is nothing to map or remember. */
import { withDefaults } from '../../../solver/core/model.ts';
import type { Settings } from '../../../solver/core/model.ts';
import { program } from '../../../solver/program/model.ts';
import { encodeDataset } from '../../store/datasets.ts';
import { isSmpsName, sortSmps } from '../formats/smps/files.ts';
import { readSmps } from '../formats/smps/read.ts';
import type { ReadSmps } from '../formats/smps/read.ts';
import { SAMPLE_ROWS } from '../preview.ts';
import type { Preview, TablePreview } from '../preview.ts';
import { ImportError } from '../problems.ts';
import type { SourceFile } from '../sheet.ts';
import type { Finished } from './desk.ts';

const EMPTY: Preview = {
  isSmps: true,
  sheets: [],
  tables: [],
  units: {},
  resources: [],
  problems: [],
  obstacles: [],
  notes: [],
  questions: [],
  guesses: [],
  remembered: [],
};

export function previewSmps(files: readonly SourceFile[], model: string): Preview {
  try {
    const read = readFor(model, files);
    const tables = program.tables.map(({ name }) => previewTable(name, read));
    return { ...EMPTY, tables, notes: read.notes };
  } catch (error) {
    if (!(error instanceof ImportError)) throw error;
    return { ...EMPTY, problems: error.problems };
  }
}

/** A study keeps its settings, except for the constant, which is part of the program. */
export function finishSmps(files: readonly SourceFile[], model: string, kept?: Settings): Finished {
  const { input, sources, notes } = readFor(model, files);
  const settings = withDefaults(program, { ...kept, constant: 0, ...input.settings });
  return {
    input: { ...encodeDataset(input), settings },
    filled: Object.keys(sources),
    sources,
    notes,
    learnt: [],
    outdated: [],
  };
}

function readFor(model: string, files: readonly SourceFile[]): ReadSmps {
  if (model === program.name) return readSmps(sortSmps(files));
  const file = files.find(({ name }) => isSmpsName(name))?.name;
  const cause = `This is an SMPS file, so it needs a study of the kind "${program.title}".`;
  throw new ImportError([{ file, cause }]);
}

function previewTable(name: string, { placed, sources }: ReadSmps): TablePreview {
  const sample = placed[name]
    .slice(0, SAMPLE_ROWS)
    .map(({ cells, line }) => ({ number: line.number, cells, unreadable: [] }));
  const unmapped = { sheet: null, headerRow: 0, headers: [], columns: {} };
  return { name, file: sources[name], rowCount: placed[name].length, sample, ...unmapped };
}
