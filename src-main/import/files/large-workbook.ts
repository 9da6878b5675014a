/** Reads a large xlsx file in two parts, and puts them together as the library would have. */
import { read, SSF } from '@e965/xlsx';
import type { CellObject, ParsingOptions, WorkBook } from '@e965/xlsx';
import type { Parts } from './archive.ts';
import { liftPlainCells } from './plain-cells.ts';
import type { PlainCell } from './plain-cells.ts';

/** What the library gives beyond its declared types. */
interface Extras {
  readonly Strings?: readonly { readonly t: string }[];
  readonly Workbook?: { readonly Sheets?: readonly { readonly id?: string }[] };
}

type Grid = (CellObject | undefined)[][];

const SHARE_OF_LIFTING = 0.75;

/** Throws if the workbook is not built in the usual way. The library alone may still read it. */
export function readLargeWorkbook(
  archive: Uint8Array | Parts,
  options: ParsingOptions,
  onProgress: (share: number) => void,
): WorkBook {
  const { rest, cells, texts } = liftPlainCells(archive, (share) =>
    onProgress(SHARE_OF_LIFTING * share),
  );
  if (cells.size === 0) throw new Error('It has no sheet to take a short cut through.');
  const book = read(rest, { ...options, type: 'array' });
  const { Strings: left = [], Workbook: { Sheets: entries = [] } = {} } = book as Extras;
  const date1904 = Boolean(book.Workbook?.WBProps?.date1904);
  const sharedText = (index: number): string => {
    const entry = texts ? texts[index] : index;
    return typeof entry === 'string' ? entry : left[entry].t;
  };
  for (const [id, lifted] of cells) {
    const sheet = book.Sheets[book.SheetNames[entries.findIndex((entry) => entry.id === id)]];
    const grid: Grid = (sheet['!data'] ??= []);
    const numberIn = numberReader(grid, date1904);
    for (const cell of lifted) {
      const text = cell.type === 'shared text' ? sharedText(Number(cell.content)) : cell.content;
      (grid[cell.row] ??= [])[cell.column] =
        cell.type === 'number' ? numberIn(cell) : { t: 's', v: text };
    }
  }
  return book;
}

/** Formatting is slow, and a column of dates has few different ones, so each is formatted once. */
function numberReader(grid: Grid, date1904: boolean): (cell: PlainCell) => CellObject {
  const known = new Map<string, CellObject>();
  return ({ content, styledLike }) => {
    const v = Number(content);
    if (Number.isNaN(v)) throw new Error(`${content} is not a number.`);
    const z = styledLike && grid[styledLike.row][styledLike.column]?.z;
    if (!z || z === 'General') return { t: 'n', v };
    const key = `${content} ${z}`;
    const cell = known.get(key) ?? { t: 'n', v, z, w: String(SSF.format(z, v, { date1904 })) };
    known.set(key, cell);
    return cell;
  };
}
