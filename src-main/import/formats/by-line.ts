/** Formats that are known by their endings, and whose rows are placed by file and line. */
import { readdirSync } from 'node:fs';
import { join, parse } from 'node:path';
import type { Input } from '../../../solver/core/model.ts';
import type { Row } from '../../../solver/core/table.ts';
import { isSpreadsheet } from '../disk.ts';

export interface ReadLines {
  readonly input: Input;
  readonly placed: Readonly<
    Record<string, readonly { readonly cells: Row; readonly line: { readonly number: number } }[]>
  >;
  /** The file of each table that has rows. */
  readonly sources: Record<string, string>;
  readonly notes: readonly string[];
}

/** Whether a path is such a file, or a folder that has those and no spreadsheets. */
export function isFormatAt(
  paths: readonly string[],
  isOwnName: (path: string) => boolean,
): boolean {
  return paths.some((path) => {
    const inside = filesIn(path);
    return inside ? inside.some(isOwnName) && !inside.some(isSpreadsheet) : isOwnName(path);
  });
}

export function stemOf(path: string): string {
  return parse(path).name.toLowerCase();
}

/** Undefined for what is not a folder that can be read. */
export function filesIn(folder: string): string[] | undefined {
  try {
    return readdirSync(folder)
      .sort()
      .map((name) => join(folder, name));
  } catch {
    return undefined;
  }
}
