/** Refuses a file that is past a limit, before any time or memory goes into reading it. */
import { LARGEST_FILE_MB, MB, MOST_CELLS, MOST_ROWS } from '../../limits.ts';
import { ImportError } from '../problems.ts';

const [LINE_FEED, RETURN] = [10, 13];
const END_OF_ROW = Buffer.from('</row>');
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

/** Any part of an xlsx or ods file, or the whole of one that is plain XML. */
export function checkSheetXml(file: string, xml: Buffer): void {
  let rows = 0;
  for (let at = xml.indexOf(END_OF_ROW); at >= 0; at = xml.indexOf(END_OF_ROW, at + 1))
    checkGrid(file, ++rows, 0);
  if (xml.includes('<table:table-row')) checkRepeats(file, xml.toString('latin1'));
}

/** An ods file can say that a row or cell recurs a billion times. Blank ones at the end cost nothing. */
function checkRepeats(file: string, xml: string): void {
  const tags = /<table:table(-row|-cell)?(?=[\s/>])([^<>]*)>/g;
  let [rows, cells, rowTimes] = [0, 0, 1];
  for (const [, kind, attributes] of xml.matchAll(tags)) {
    const times = Number(/-repeated="(\d+)"/.exec(attributes)?.[1] ?? 1);
    // The library spells out every other kind of cell, even an empty one.
    const isBlank = attributes.endsWith('/') && !attributes.includes('value-type');
    if (!kind) rows = 0;
    if (kind === '-row') [rows, rowTimes] = [rows + times, times];
    if (kind !== '-cell' || isBlank) continue;
    cells += rowTimes * times;
    checkGrid(file, rows, cells);
  }
}
