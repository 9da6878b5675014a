/** Refuses a file that is past a limit, before any time or memory goes into reading it. */
import { LARGEST_FILE_MB, MB, MOST_CELLS, MOST_ROWS } from '../../limits.ts';
import { ImportError } from '../problems.ts';

const [LINE_FEED, RETURN] = [10, 13];
const SEPARATORS = [...'\t;,|'].map((separator) => separator.charCodeAt(0));

export function tooLarge(file: string, how: string): ImportError {
  const cause = `${how} Leave out the rows, columns and sheets that the plan does not need.`;
  return new ImportError([{ file, cause }]);
}

export function checkFileSize(file: string, bytes: number): void {
  if (bytes > LARGEST_FILE_MB * MB)
    throw tooLarge(file, `It is larger than the ${LARGEST_FILE_MB} MB that Stowage reads.`);
}

export function checkGrid(file: string, rows: number, cells: number): void {
  if (rows > MOST_ROWS)
    throw tooLarge(file, `It has more than ${MOST_ROWS.toLocaleString('en')} rows.`);
  if (cells > MOST_CELLS)
    throw tooLarge(file, `It has more than ${MOST_CELLS.toLocaleString('en')} cells.`);
}

/** By its bytes, in any encoding. The commonest separator is taken to part its cells. */
export function checkText(file: string, bytes: Uint8Array): void {
  if (bytes.length <= MOST_ROWS) return;
  const counts = new Uint32Array(256);
  for (let at = 0; at < bytes.length; at++) counts[bytes[at]]++;
  const rows = counts[LINE_FEED] || counts[RETURN];
  checkGrid(file, rows, rows + Math.max(...SEPARATORS.map((byte) => counts[byte])));
}
