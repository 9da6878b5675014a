/** An import of SMPS or .dow files. They say what each number is, so there is nothing to map or remember. */
import { withDefaults } from '../../../solver/core/model.ts';
import type { Model, Settings } from '../../../solver/core/model.ts';
import { network } from '../../../solver/network/model.ts';
import { program } from '../../../solver/program/model.ts';
import { encodeDataset } from '../../store/datasets.ts';
import type { ReadLines } from '../formats/by-line.ts';
import { isDowName, sortDow } from '../formats/dow/files.ts';
import { readDow } from '../formats/dow/read.ts';
import { isSmpsName, sortSmps } from '../formats/smps/files.ts';
import { readSmps } from '../formats/smps/read.ts';
import { SAMPLE_ROWS } from '../preview.ts';
import type { Preview, TablePreview } from '../preview.ts';
import { ImportError } from '../problems.ts';
import type { SourceFile } from '../sheet.ts';
import type { Finished } from './desk.ts';

interface LineFormat {
  readonly model: Model;
  /** It completes "This is …". */
  readonly kind: string;
  readonly mark: Pick<Preview, 'isSmps' | 'isDow'>;
  /** The settings that are part of the data, and so are not kept from a study. */
  readonly resets: Settings;
  readonly isOwnName: (name: string) => boolean;
  readonly read: (files: readonly SourceFile[]) => ReadLines;
}

export interface LineFiles {
  readonly format: LineFormat;
  readonly files: readonly SourceFile[];
}

const FORMATS: readonly LineFormat[] = [
  {
    model: program,
    kind: 'an SMPS file',
    mark: { isSmps: true },
    resets: { constant: 0 },
    isOwnName: isSmpsName,
    read: (files) => readSmps(sortSmps(files)),
  },
  {
    model: network,
    kind: 'a file of lanes or of their demand',
    mark: { isDow: true },
    resets: {},
    isOwnName: isDowName,
    read: (files) => readDow(sortDow(files)),
  },
];

const EMPTY: Preview = {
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

/** All the files, if one of them is of such a format. */
export function asLineFiles(files: readonly SourceFile[]): LineFiles | undefined {
  const format = FORMATS.find(({ isOwnName }) => files.some(({ name }) => isOwnName(name)));
  return format && { format, files };
}

export function previewLines(given: LineFiles, model: string): Preview {
  const empty = { ...EMPTY, ...given.format.mark };
  try {
    const read = readFor(model, given);
    const tables = given.format.model.tables.map(({ name }) => previewTable(name, read));
    return { ...empty, tables, notes: read.notes };
  } catch (error) {
    if (!(error instanceof ImportError)) throw error;
    return { ...empty, problems: error.problems };
  }
}

export function finishLines(given: LineFiles, model: string, kept?: Settings): Finished {
  const { format } = given;
  const { input, sources, notes } = readFor(model, given);
  const settings = withDefaults(format.model, { ...kept, ...format.resets, ...input.settings });
  return {
    input: { ...encodeDataset(input), settings },
    filled: Object.keys(sources),
    sources,
    notes,
    learnt: [],
    outdated: [],
  };
}

function readFor(model: string, { format, files }: LineFiles): ReadLines {
  if (model === format.model.name) return format.read(files);
  const file = files.find(({ name }) => format.isOwnName(name))?.name;
  const cause = `This is ${format.kind}, so it needs a study of the kind "${format.model.title}".`;
  throw new ImportError([{ file, cause }]);
}

function previewTable(name: string, { placed, sources }: ReadLines): TablePreview {
  const sample = placed[name]
    .slice(0, SAMPLE_ROWS)
    .map(({ cells, line }) => ({ number: line.number, cells, unreadable: [] }));
  const unmapped = { sheet: null, headerRow: 0, headers: [], columns: {} };
  return { name, file: sources[name], rowCount: placed[name].length, sample, ...unmapped };
}
