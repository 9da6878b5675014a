import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { explainFileError } from '../file-errors.ts';
import { checkFileSize } from './files/size.ts';
import { ImportError } from './problems.ts';
import type { SourceFile } from './sheet.ts';

const SPREADSHEET = /\.(xlsx|xlsm|xls|ods|csv|tsv)$/i;
/** Hidden files, and the lock files that Excel leaves beside an open workbook. */
const NOT_DATA = /^(\.|~\$)/;

export function isSpreadsheet(path: string): boolean {
  return SPREADSHEET.test(path) && !NOT_DATA.test(basename(path));
}

/** The file itself, or the spreadsheets in a folder. */
export function pathsAt(path: string): string[] {
  const names = attempt(path, () => (statSync(path).isDirectory() ? readdirSync(path) : null));
  if (!names) return [path];
  const spreadsheets = names.filter(isSpreadsheet);
  if (spreadsheets.length > 0) return spreadsheets.sort().map((name) => join(path, name));
  throw new ImportError([
    { file: path, cause: 'The folder has no xlsx, xls, ods, csv or tsv file.' },
  ]);
}

export function loadFile(path: string): SourceFile {
  checkFileSize(
    path,
    attempt(path, () => statSync(path).size),
  );
  return { name: basename(path), bytes: attempt(path, () => readFileSync(path)) };
}

function attempt<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw new ImportError([{ file: path, cause: explainFileError(error) }]);
  }
}
