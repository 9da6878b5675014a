/**
 * A short cut through a large xlsx file. Nearly all of its cells are a bare number or text, and
 * these are lifted out here, several times faster than the library and with a measure of progress.
 * The library reads what is left: every other cell, the formats, and the merges.
 */
import { unzipSync } from 'fflate';
import { storedArchive } from './archive.ts';
import type { Parts } from './archive.ts';
import { liftPlainTexts } from './plain-texts.ts';
import type { LiftedTexts } from './plain-texts.ts';

export interface PlainCell {
  readonly row: number;
  readonly column: number;
  readonly type: 'number' | 'text' | 'shared text';
  readonly content: string;
  /** For a number: a cell in the same style that was left in, to learn its format from. */
  readonly styledLike?: PlainCell;
}

export interface LiftedCells {
  /** The workbook without them. */
  readonly rest: Uint8Array;
  /** By the id under which the workbook refers to each sheet. */
  readonly cells: ReadonlyMap<string, readonly PlainCell[]>;
  /** Absent if the list of shared texts is as it was. */
  readonly texts: LiftedTexts['texts'] | undefined;
}

/** A formula that others share stays in, since they are read by it. So does text with escapes. */
const PLAIN_CELL = new RegExp(
  String.raw`<c r="([A-Z]{1,3})(\d+)"(?: s="(\d+)")?(?: t="(n|s|str|inlineStr)")?>` +
    String.raw`(?:<f(?![^>]* ref=)[^>]*?(?:/>|>[^<]*</f>))?` +
    String.raw`(?:<v>([^<&\r]+)</v>|<is><t(?: xml:space="preserve")?>([^<&\r]+)</t></is>)</c>`,
  'g',
);
const EMPTY_ROW = /<row [^>]*[^/]><\/row>/g;
/** Such a cell or row takes its place from those before it, so none may be removed. */
const WITHOUT_ADDRESS = /<(?:c|row)(?:\/?>| (?!r="))/;
const SHARED_TEXTS = 'xl/sharedStrings.xml';
const SLICE_LENGTH = 2 ** 20;
const SHARE_OF_UNZIPPING = 0.2;

export function liftPlainCells(
  archive: Uint8Array | Parts,
  onProgress: (share: number) => void,
): LiftedCells {
  const parts = archive instanceof Uint8Array ? unzipSync(archive) : { ...archive };
  const sheets = sheetPartsIn(parts);
  const total = sheets.reduce((sum, { path }) => sum + parts[path].length, 0);
  const cells = new Map<string, PlainCell[]>();
  let done = 0;
  const advance = (length: number): void => {
    done += length;
    onProgress(SHARE_OF_UNZIPPING + ((1 - SHARE_OF_UNZIPPING) * done) / total);
  };
  for (const { id, path } of sheets) {
    const xml = decode(parts[path]);
    if (WITHOUT_ADDRESS.test(xml)) continue;
    const sheet = liftFromSheet(xml, advance);
    parts[path] = Buffer.from(sheet.rest);
    cells.set(id, sheet.cells);
  }
  const shared = mayShortenTexts(parts) ? liftPlainTexts(decode(parts[SHARED_TEXTS])) : undefined;
  if (shared) parts[SHARED_TEXTS] = Buffer.from(shared.rest);
  return { rest: storedArchive(parts), cells, texts: shared?.texts };
}

/** A cell that is left to the library refers to its text by its place in the whole list. */
function mayShortenTexts(parts: Record<string, Uint8Array>): boolean {
  const refersToText = (path: string): boolean =>
    path.endsWith('.xml') && /\st\s*=\s*["']s["']/.test(decode(parts[path]));
  const others = Object.keys(parts).filter((path) => path !== SHARED_TEXTS);
  return SHARED_TEXTS in parts && !others.some(refersToText);
}

function decode(bytes: Uint8Array): string {
  return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
}

function sheetPartsIn(parts: Record<string, Uint8Array>): { id: string; path: string }[] {
  const relations = new TextDecoder().decode(parts['xl/_rels/workbook.xml.rels']);
  return (relations.match(/<Relationship [^>]*>/g) ?? []).flatMap((relation) => {
    const id = / Id="([^"]+)"/.exec(relation)?.[1];
    const name = / Target="(?:\/xl\/)?(worksheets\/[^"]+\.xml)"/.exec(relation)?.[1];
    return id && `xl/${name}` in parts ? { id, path: `xl/${name}` } : [];
  });
}

function liftFromSheet(
  xml: string,
  advance: (length: number) => void,
): { rest: string; cells: PlainCell[] } {
  const cells: PlainCell[] = [];
  const firstInStyle = new Map<string | undefined, PlainCell>();

  function lift(
    whole: string,
    letters: string,
    row: string,
    style?: string,
    kind?: string,
    value?: string,
    inline?: string,
  ): string {
    const content = value ?? inline ?? '';
    const type = typeOf(kind);
    if (content.includes('_x') || (kind === 'inlineStr') !== (inline !== undefined)) return whole;
    const styledLike = type === 'number' ? firstInStyle.get(style) : undefined;
    const cell = { row: Number(row) - 1, column: columnOf(letters), type, content, styledLike };
    if (type === 'number' && !styledLike) {
      firstInStyle.set(style, cell);
      return whole;
    }
    cells.push(cell);
    return '';
  }

  let rest = '';
  for (let start = 0; start < xml.length;) {
    const nextRow = xml.indexOf('<row ', start + SLICE_LENGTH);
    const end = nextRow < 0 ? xml.length : nextRow;
    rest += xml.slice(start, end).replace(PLAIN_CELL, lift).replace(EMPTY_ROW, '');
    advance(end - start);
    start = end;
  }
  return { rest, cells };
}

function typeOf(kind: string | undefined): PlainCell['type'] {
  if (kind === undefined || kind === 'n') return 'number';
  return kind === 's' ? 'shared text' : 'text';
}

/** A is 0, and AA is 26. */
function columnOf(letters: string): number {
  let column = 0;
  for (let at = 0; at < letters.length; at++) column = 26 * column + letters.charCodeAt(at) - 64;
  return column - 1;
}
