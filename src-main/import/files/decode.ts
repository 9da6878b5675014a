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
    const guessed = guessCodePage(buffer.subarray(0, SAMPLE_BYTES));
    return { text: iconv.decode(buffer, guessed), guessed };
  }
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
  const plausible = candidates.find(({ name }) => !name.startsWith('UTF') && isEncoding(name));
  return !plausible || plausible.name === 'ISO-8859-1' ? WESTERN : plausible.name;
}
