import { analyse } from 'chardet';
import iconv from 'iconv-lite';

export interface DecodedText {
  readonly text: string;
  /** The code page, if the file does not say which it is in and it had to be guessed. */
  readonly guessed?: string;
}

const BYTE_ORDER_MARKS: readonly [string, number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];
const SAMPLE_BYTES = 65_536;
const WESTERN = 'windows-1252';
/** What Windows saves in where the script is not Latin. The order settles ties. */
const OTHER_CODE_PAGES = [
  ...['windows-1251', 'Shift_JIS', 'GB18030', 'EUC-KR', 'Big5'],
  ...['windows-1253', 'windows-1255', 'windows-1256'],
];

/** The confidence that the detector gives to anything that is merely valid. */
const MERE_CHANCE = 10;
/** What a wrong code page leaves behind: gaps, controls, half-width kana, and capitals in mid-word. */
const MISREAD = /[\ufffd\x80-\x9f\uff61-\uff9f]|[а-я][Ѐ-Я]|[Ѐ-ӿ][^\p{L}\p{ASCII}][Ѐ-ӿ]/u;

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
    if (legacyEncoding) return { text: iconv.decode(buffer, legacyEncoding) };
    if (isMostlyUtf8(buffer))
      return { text: decodeMixed(buffer), guessed: `UTF-8 mixed with ${WESTERN}` };
    const guessed = guessCodePage(firstLines(buffer));
    return { text: iconv.decode(buffer, guessed), guessed };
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

/** Whole lines, so that no character is cut in half. */
function firstLines(buffer: Buffer): Buffer {
  const end = buffer.indexOf('\n', SAMPLE_BYTES);
  return end < 0 ? buffer : buffer.subarray(0, end);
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

/**
 * Detectors go astray on a few accents among digits, which is what a Western table looks like. So
 * the detector decides only where whole words are outside ASCII, and sees only those words.
 */
function guessCodePage(sample: Buffer): string {
  const latin1 = sample.toString('latin1');
  if (!/[\x80-\xff]{4}/.test(latin1)) return WESTERN;
  const words = (latin1.match(/[\x40-\xff]+/g) ?? []).filter((word) => /[\x80-\xff]/.test(word));
  const candidates = analyse(Buffer.from(words.join(' '), 'latin1'));
  const readable = (name: string): boolean => !MISREAD.test(iconv.decode(sample, name));
  const confidenceIn = (name: string): number =>
    Math.max(MERE_CHANCE, candidates.find((candidate) => candidate.name === name)?.confidence ?? 0);
  const ranked = OTHER_CODE_PAGES.filter(readable).sort(
    (a, b) => confidenceIn(b) - confidenceIn(a),
  );
  return ranked.at(0) ?? WESTERN;
}
