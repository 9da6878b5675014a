import iconv from 'iconv-lite';
import type { Encoding } from '../sheet.ts';
import { readingsOf } from './code-pages.ts';

export interface DecodedText {
  readonly text: string;
  /** The code page, if the file does not say which it is in and it had to be guessed. */
  readonly guessed?: string;
  readonly encoding?: Encoding;
}

const BYTE_ORDER_MARKS: readonly [string, number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];
const SAMPLE_BYTES = 65_536;
const LINES_SAMPLED = 1000;
const WESTERN = 'windows-1252';

export function isEncoding(name: string): boolean {
  return iconv.encodingExists(name);
}

/** `legacyEncoding` applies only to a file that is not Unicode. */
export function decodeText(bytes: Uint8Array, legacyEncoding?: string): DecodedText {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const unicode = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
  if (unicode) return { text: iconv.decode(buffer, unicode) };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes) };
  } catch {
    if (!legacyEncoding && isMostlyUtf8(buffer))
      return { text: decodeMixed(buffer), guessed: `UTF-8 mixed with ${WESTERN}` };
    const readings = readingsOf(linesBeyondAscii(buffer));
    const name = legacyEncoding ?? readings[0].name;
    const encoding = { name, isChosen: Boolean(legacyEncoding), readings };
    return {
      text: iconv.decode(buffer, name),
      guessed: legacyEncoding ? undefined : name,
      encoding,
    };
  }
}

/** Text in a code page is valid UTF-8 only here and there, by chance. */
function isMostlyUtf8(buffer: Buffer): boolean {
  const beyondAscii = buffer.toString('utf8').match(/\P{ASCII}/gu) ?? [];
  const broken = beyondAscii.filter((character) => character === '\ufffd');
  return broken.length * 4 <= beyondAscii.length;
}

const UTF8_OR_STRAY =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** For a UTF-8 file into which someone has typed with an older editor. */
function decodeMixed(buffer: Buffer): string {
  return buffer
    .toString('latin1')
    .replace(UTF8_OR_STRAY, (bytes) =>
      iconv.decode(Buffer.from(bytes, 'latin1'), bytes.length > 1 ? 'utf-8' : WESTERN),
    );
}

/** The first of them, wherever in the file they are. Whole lines, so that no character is cut. */
function linesBeyondAscii(buffer: Buffer): Buffer {
  const lines = buffer.toString('latin1').split(/[\r\n]/);
  const telling = lines.filter((line) => /[\x80-\xff]/.test(line)).slice(0, LINES_SAMPLED);
  return Buffer.from(telling.join('\n'), 'latin1');
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  return BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte))?.[0];
}

/** A table is mostly digits and separators, so in UTF-16 every other byte is usually zero. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, at) => (zeros[at % 2] += byte === 0 ? 1 : 0));
  const [even, odd] = zeros;
  if (Math.abs(odd - even) <= sample.length / 5) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}
