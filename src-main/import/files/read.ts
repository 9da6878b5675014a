import { messageOf } from '../../../solver/core/problems.ts';
import { ImportError } from '../problems.ts';
import type { ImportProblem } from '../problems.ts';
import type { Sheet, SourceFile } from '../sheet.ts';
import { unpackArchive } from './archive.ts';
import { decodeText } from './decode.ts';
import { readDelimited } from './delimited.ts';
import { sheetsToImport } from './own-workbook.ts';
import { checkFileSize, checkSheetXml, checkText } from './size.ts';
import { readWorkbook } from './workbook.ts';

export interface ReadFiles {
  readonly sheets: readonly Sheet[];
  readonly problems: readonly ImportProblem[];
}

/** Hears how far a file has been read, from 0 to 1. */
type OnProgress = (share: number) => void;

const SHARE_OF_DECODING = 0.2;
const ZIP = [0x50, 0x4b, 0x03, 0x04];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

/** The sheets of every file that can be read, and a problem for each that cannot. */
export function readFiles(
  files: readonly SourceFile[],
  legacyEncoding?: string,
  onProgress?: OnProgress,
): ReadFiles {
  const sheets: Sheet[] = [];
  const problems: ImportProblem[] = [];
  for (const file of files) {
    try {
      sheets.push(...readFile(file, legacyEncoding, onProgress));
    } catch (error) {
      if (!(error instanceof ImportError)) throw error;
      problems.push(...error.problems);
    }
  }
  return { sheets, problems };
}

/** Goes by the content, since many programs save text or HTML under the name .xls. */
function readFile(
  { name, bytes }: SourceFile,
  legacyEncoding?: string,
  onProgress?: OnProgress,
): Sheet[] {
  checkFileSize(name, bytes.length);
  const startsWith = (magic: number[]): boolean => magic.every((byte, at) => bytes[at] === byte);
  if (startsWith(ZIP) || startsWith(COMPOUND_FILE)) return readOrExplain(name, bytes, onProgress);

  checkText(name, bytes);
  const { text, guessed, encoding } = decodeText(bytes, legacyEncoding);
  if (text.trim() === '') throw refusal(name, 'The file is empty.');
  if (text.startsWith('%PDF') || looksBinary(text)) {
    throw refusal(
      name,
      'This is not a spreadsheet. Stowage reads xlsx, xls, ods, csv and tsv files.',
    );
  }
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(text)) return readOrExplain(name, text);

  const note =
    `${name} is not valid Unicode, and was read as ${guessed}. ` +
    'If names look wrong, save it as "CSV UTF-8".';
  onProgress?.(SHARE_OF_DECODING);
  return [{ ...readDelimited(name, text), notes: guessed ? [note] : [], encoding }];
}

/** A stray control character is a blemish in a table; many of them mean that it is none. */
function looksBinary(text: string): boolean {
  const sample = text.slice(0, 4096);
  return (sample.match(/[^\P{Cc}\t\r\n]/gu)?.length ?? 0) > 2 + sample.length / 50;
}

function readOrExplain(
  name: string,
  content: Uint8Array | string,
  onProgress?: OnProgress,
): Sheet[] {
  try {
    if (typeof content === 'string') checkSheetXml(name, Buffer.from(content));
    const isArchive = typeof content !== 'string' && content[0] === ZIP[0];
    const unpacked = isArchive ? unpackArchive(name, content) : content;
    return sheetsToImport(readWorkbook(name, unpacked, onProgress));
  } catch (error) {
    if (error instanceof ImportError) throw error;
    const cause = /password|encrypt/i.test(messageOf(error))
      ? 'The workbook is protected by a password. Save a copy without one.'
      : 'The file is damaged, or is not a workbook. Open it in a spreadsheet and save it again.';
    throw refusal(name, cause);
  }
}

function refusal(file: string, cause: string): ImportError {
  return new ImportError([{ file, cause }]);
}
