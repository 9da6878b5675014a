/** Which of some files are the core, the time file and the stoch file. */
import { basename, dirname, parse } from 'node:path';
import type { Input } from '../../../../solver/core/model.ts';
import { isSpreadsheet, loadFile } from '../../disk.ts';
import { ImportError, listSome } from '../../problems.ts';
import type { SourceFile } from '../../sheet.ts';
import { filesIn, stemOf } from '../by-line.ts';
import type { TextOptions } from '../packingsolver.ts';
import { readSmps } from './read.ts';
import type { ReadSmps, SmpsFiles } from './read.ts';

const ENDINGS = {
  core: ['.cor', '.core', '.mps'],
  time: ['.tim', '.time'],
  stoch: ['.sto', '.stoch'],
};
type Role = keyof typeof ENDINGS;
const ROLES = Object.keys(ENDINGS) as Role[];
const CORE_ONLY = /\.core?$/i;

function roleOf(path: string): Role | undefined {
  return ROLES.find((role) => ENDINGS[role].includes(parse(path).ext.toLowerCase()));
}

export function isSmpsName(path: string): boolean {
  return roleOf(path) !== undefined && !basename(path).startsWith('.');
}

export function loadSmps(paths: readonly string[], { encoding, note }: TextOptions = {}): Input {
  const { input, notes } = readSmpsAt(paths, encoding);
  for (const text of notes) note?.(text);
  return input;
}

export function readSmpsAt(
  given: readonly string[],
  encoding?: string,
): ReadSmps & { paths: string[] } {
  const paths = withCompanions(given.flatMap(smpsPathsAt));
  return { ...readSmps(sortSmps(paths.map(loadFile)), encoding), paths };
}

/** Adds those of the three files that were not given, if they lie beside one that was. */
export function withCompanions(given: readonly string[]): string[] {
  const beside = given.flatMap((path) => {
    const namesakes = (filesIn(dirname(path)) ?? []).filter(
      (other) => isSmpsName(other) && stemOf(other) === stemOf(path),
    );
    return isExport(path, namesakes) && given.length === 1 ? [] : withoutExports(namesakes);
  });
  const missing = ROLES.filter((role) => !given.some((path) => (roleOf(path) ?? 'core') === role));
  return [
    ...given,
    ...missing.flatMap((role) => beside.find((path) => roleOf(path) === role) ?? []),
  ];
}

function smpsPathsAt(path: string): string[] {
  const inside = filesIn(path)?.filter(isSmpsName);
  if (inside?.length !== 0) return inside ? withoutExports(inside) : [path];
  throw new ImportError([{ file: path, cause: 'The folder has no SMPS files.' }]);
}

/** Beside a file that can only be a core, an .mps file is something else, such as its extensive form. */
function isExport(path: string, others: readonly string[]): boolean {
  return /\.mps$/i.test(path) && others.some((other) => CORE_ONLY.test(other));
}

function withoutExports(paths: readonly string[]): string[] {
  return paths.filter((path) => !isExport(path, paths));
}

/** A file with an unknown ending is taken for the core. */
export function sortSmps(files: readonly SourceFile[]): SmpsFiles {
  const spreadsheet = files.find(({ name }) => isSpreadsheet(name));
  if (spreadsheet) {
    const cause = 'A spreadsheet cannot be read together with SMPS files.';
    throw new ImportError([{ file: spreadsheet.name, cause }]);
  }
  const [core, time, stoch] = ROLES.map((role) => {
    const own = files.filter(({ name }) => (roleOf(name) ?? 'core') === role);
    if (own.length <= 1) return own.at(0);
    const names = listSome(own.map(({ name }) => name));
    throw new ImportError([{ cause: `A program has one ${role} file. Choose one of ${names}.` }]);
  });
  if (core && time && stoch) return { core, time, stoch };
  if (core && !time && !stoch && !CORE_ONLY.test(core.name)) return { core };
  const stem = parse(files.at(0)?.name ?? 'NAME').name;
  const found = { core, time, stoch };
  throw new ImportError(
    ROLES.filter((role) => !found[role]).map((role) => ({
      file: stem + ENDINGS[role][0],
      cause: `The ${role} file is missing. SMPS has three files: core, time and stoch.`,
    })),
  );
}
