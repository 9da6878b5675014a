/** Which of some files is the network, and which has its scenarios. */
import { basename, dirname, parse } from 'node:path';
import type { Input } from '../../../../solver/core/model.ts';
import { isSpreadsheet, loadFile } from '../../disk.ts';
import { ImportError, listSome } from '../../problems.ts';
import type { SourceFile } from '../../sheet.ts';
import { filesIn, stemOf } from '../by-line.ts';
import type { ReadLines } from '../by-line.ts';
import type { TextOptions } from '../packingsolver.ts';
import { readDow } from './read.ts';
import type { DowFiles } from './read.ts';

const DOW = /\.dow$/i;
const SCEN = /\.scen$/i;

export function isDowName(path: string): boolean {
  return (DOW.test(path) || SCEN.test(path)) && !basename(path).startsWith('.');
}

export function loadDow(paths: readonly string[], { encoding, note }: TextOptions = {}): Input {
  const { input, notes } = readDowAt(paths, encoding);
  for (const text of notes) note?.(text);
  return input;
}

export function readDowAt(
  given: readonly string[],
  encoding?: string,
): ReadLines & { paths: string[] } {
  const paths = withNamesake(given.flatMap((path) => filesIn(path)?.filter(isDowName) ?? path));
  return { ...readDow(sortDow(paths.map(loadFile)), encoding), paths };
}

/** A file that is given alone brings the other of the two, if that lies beside it. */
export function withNamesake(given: readonly string[]): string[] {
  if (given.length !== 1) return [...given];
  const [path] = given;
  const wanted = SCEN.test(path) ? DOW : SCEN;
  const beside = filesIn(dirname(path)) ?? [];
  return [path, ...beside.filter((other) => wanted.test(other) && stemOf(other) === stemOf(path))];
}

/** The published files of scenarios have no ending, so files without one go by their order. */
export function sortDow(files: readonly SourceFile[]): DowFiles {
  const spreadsheet = files.find(({ name }) => isSpreadsheet(name));
  if (spreadsheet) {
    const cause = 'A spreadsheet cannot be read as a .dow or .scen file, or together with one.';
    throw new ImportError([{ file: spreadsheet.name, cause }]);
  }
  const networks = files.filter(({ name }) => DOW.test(name));
  const dow = networks.at(0) ?? files.find(({ name }) => !SCEN.test(name));
  if (!dow) {
    const file = `${parse(files.at(0)?.name ?? 'NAME').name}.dow`;
    throw new ImportError([{ file, cause: 'The .dow file with the network is missing.' }]);
  }
  if (networks.length > 1 || files.length > 2) {
    const names = listSome(files.map(({ name }) => name));
    throw new ImportError([
      { cause: `Give one .dow file and at most one .scen file, out of ${names}.` },
    ]);
  }
  return { dow, scen: files.find((file) => file !== dow) };
}
