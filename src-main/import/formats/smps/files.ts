/** Which of some files are the core, the time file and the stoch file. */
import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, parse } from 'node:path';
import type { Input } from '../../../../solver/core/model.ts';
import { loadFile } from '../../disk.ts';
import { ImportError, listSome } from '../../problems.ts';
import type { SourceFile } from '../../sheet.ts';
import type { TextOptions } from '../packingsolver.ts';
import { readSmps } from './read.ts';
import type { SmpsFiles } from './read.ts';

const ENDINGS = {
  core: ['.cor', '.core', '.mps'],
  time: ['.tim', '.time'],
  stoch: ['.sto', '.stoch', '.stoc', '.sch'],
};
type Role = keyof typeof ENDINGS;
const ROLES = Object.keys(ENDINGS) as Role[];

function roleOf(path: string): Role | undefined {
  return ROLES.find((role) => ENDINGS[role].includes(parse(path).ext.toLowerCase()));
}

export function isSmpsName(path: string): boolean {
  return roleOf(path) !== undefined && !basename(path).startsWith('.');
}

export function loadSmps(paths: readonly string[], { encoding, note }: TextOptions = {}): Input {
  const { input, notes } = readSmps(sortSmps(smpsPathsAt(paths).map(loadFile)), encoding);
  for (const text of notes) note?.(text);
  return input;
}

/** The files given or in a folder given, and those of the three that lie beside them. */
export function smpsPathsAt(paths: readonly string[]): string[] {
  const given = paths.flatMap((path) => smpsPathsIn(path) ?? path);
  const stems = given.map((path) => join(dirname(path), parse(path).name).toLowerCase());
  const beside = [...new Set(given.map(dirname))]
    .flatMap((folder) => smpsPathsIn(folder) ?? [])
    .filter((path) => stems.includes(join(dirname(path), parse(path).name).toLowerCase()));
  const missing = ROLES.filter((role) => !given.some((path) => (roleOf(path) ?? 'core') === role));
  return [
    ...given,
    ...missing.flatMap((role) => beside.find((path) => roleOf(path) === role) ?? []),
  ];
}

/** Undefined for what is not a folder that can be read. */
export function smpsPathsIn(folder: string): string[] | undefined {
  try {
    if (!statSync(folder).isDirectory()) return undefined;
    return readdirSync(folder)
      .filter(isSmpsName)
      .sort()
      .map((name) => join(folder, name));
  } catch {
    return undefined;
  }
}

/** A file with another ending is taken for the core. */
export function sortSmps(files: readonly SourceFile[]): SmpsFiles {
  const [core, time, stoch] = ROLES.map((role) => {
    const own = files.filter(({ name }) => (roleOf(name) ?? 'core') === role);
    if (own.length <= 1) return own.at(0);
    const names = listSome(own.map(({ name }) => name));
    throw new ImportError([{ cause: `A program has one ${role} file. Choose one of ${names}.` }]);
  });
  if (core && time && stoch) return { core, time, stoch };
  if (core && !time && !stoch && !/\.core?$/i.test(core.name)) return { core };
  const stem = parse(files.at(0)?.name ?? 'NAME').name;
  const found = { core, time, stoch };
  throw new ImportError(
    ROLES.filter((role) => !found[role]).map((role) => ({
      file: stem + ENDINGS[role][0],
      cause: `The ${role} file is missing. SMPS has three files: core, time and stoch.`,
    })),
  );
}
