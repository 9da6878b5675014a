import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Input } from '../../solver/core/model.ts';
import { packing } from '../../solver/packing/model.ts';
import { loadFile } from '../../src-main/import/disk.ts';
import { readFiles } from '../../src-main/import/files/read.ts';
import { readBenchmarkFile } from '../../src-main/import/formats/registry.ts';
import { interpret } from '../../src-main/import/interpret.ts';
import { ImportError } from '../../src-main/import/problems.ts';

export interface Instance {
  /** Its path within the data folder, by which its published value is found. */
  readonly name: string;
  readonly load: () => Input;
}

export interface Family {
  readonly name: string;
  readonly seconds: number;
  /** Empty if the data folder lacks the family. */
  readonly instances: (dataDir: string) => Instance[];
}

function folderFamily(
  name: string,
  seconds: number,
  pattern: RegExp,
  load: (path: string) => Input,
): Family {
  const instances = (dataDir: string): Instance[] => {
    const folder = join(dataDir, name);
    const files = existsSync(folder)
      ? readdirSync(folder).filter((file) => pattern.test(file))
      : [];
    return files
      .sort()
      .map((file) => ({ name: `${name}/${file}`, load: () => load(join(folder, file)) }));
  };
  return { name, seconds, instances };
}

function inFormat(format: string, seconds: number, ...names: string[]): Family[] {
  const load = (path: string): Input => readBenchmarkFile('packing', format, loadFile(path));
  return names.map((name) => folderFamily(name, seconds, /^(?!LICENSE|README)/i, load));
}

/** Planners' own files go through the same import as a user's. */
function importOrder(itemsPath: string): Input {
  const files = [itemsPath, itemsPath.replace(/_items\.csv$/, '_bins.csv')].map(loadFile);
  const { input, problems } = interpret(packing, readFiles(files));
  if (problems.length > 0) throw new ImportError(problems);
  return input;
}

export const FAMILIES: readonly Family[] = [
  folderFamily('real-cut-orders', 10, /_items\.csv$/, importOrder),
  ...inFormat('vsbpp', 2, 'vsbpp-monaci'),
  ...inFormat('vsbpp', 10, 'vsbpp-correia', 'vsbpp-crainic-set3'),
  ...inFormat('vsbpp', 10, 'vsbpp-hemmelmayr-3types', 'vsbpp-hemmelmayr-7types'),
  ...inFormat('bpplib', 10, 'bpp-falkenauer-u', 'bpp-falkenauer-t', 'bpp-schwerin', 'bpp-waescher'),
  ...inFormat('bpplib', 10, 'bpp-scholl-1', 'bpp-scholl-2', 'bpp-scholl-3'),
];
