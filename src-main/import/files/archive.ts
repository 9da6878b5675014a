/** An xlsx or ods file is a zip archive, and a small one can unpack to gigabytes. */
import { inflateRawSync } from 'node:zlib';
import { sumOf } from '../../../solver/core/arithmetic.ts';
import { LARGEST_WORKBOOK_UNPACKED_MB, MB } from '../../limits.ts';
import { checkGrid, tooLarge } from './size.ts';

const END_OF_DIRECTORY = Buffer.from([0x50, 0x4b, 0x05, 0x06]);
const DIRECTORY_ENTRY = 0x02014b50;
/** In place of a number that stands in an extra field. */
const ELSEWHERE = 0xffffffff;
const DEFLATED = 8;
const LARGEST_CHUNK = 64 * MB;

interface Part {
  readonly name: string;
  /** As the archive states it, if it does. */
  readonly size: number | undefined;
  readonly isDeflated: boolean;
  /** From its first byte to the end of the archive. */
  readonly data: Buffer;
}

/** Stated sizes can be false, so each part is unpacked too, but no further than its stated size. */
export function checkArchive(file: string, bytes: Uint8Array): void {
  const parts = partsOf(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  const refusal = tooLarge(
    file,
    `It unpacks to more than the ${LARGEST_WORKBOOK_UNPACKED_MB} MB that Stowage reads.`,
  );
  let room = LARGEST_WORKBOOK_UNPACKED_MB * MB;
  if (sumOf(parts, ({ size = 0 }) => size) > room) throw refusal;
  for (const part of parts) {
    const content = unpack(part, Math.min(room, part.size || room));
    if (!content && part.size) throw new Error('A part is larger than the archive says.');
    if (!content) throw refusal;
    room -= content.length;
    if (part.name === 'content.xml') checkRepeats(file, content.toString('latin1'));
  }
}

function partsOf(archive: Buffer): Part[] {
  const parts: Part[] = [];
  const end = archive.lastIndexOf(END_OF_DIRECTORY);
  const stated = archive.readUInt32LE(end + 16);
  let at = stated === ELSEWHERE ? archive.indexOf('PK\x01\x02') : stated;
  while (archive.readUInt32LE(at) === DIRECTORY_ENTRY) {
    const [nameLength, extra, comment] = [28, 30, 32].map((field) =>
      archive.readUInt16LE(at + field),
    );
    const [size, header] = [archive.readUInt32LE(at + 24), archive.readUInt32LE(at + 42)];
    const start =
      header + 30 + archive.readUInt16LE(header + 26) + archive.readUInt16LE(header + 28);
    parts.push({
      name: archive.toString('latin1', at + 46, at + 46 + nameLength),
      size: size === ELSEWHERE ? undefined : size,
      isDeflated: archive.readUInt16LE(header + 8) === DEFLATED,
      data: archive.subarray(start),
    });
    at += 46 + nameLength + extra + comment;
  }
  return parts;
}

/** Undefined if it is longer than `most`. */
function unpack({ data, size, isDeflated }: Part, most: number): Buffer | undefined {
  if (!isDeflated) return data.subarray(0, size);
  const chunkSize = Math.min(LARGEST_CHUNK, (size || MB) + 64);
  try {
    return inflateRawSync(data, { maxOutputLength: Math.max(1, most), chunkSize });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') return undefined;
    throw error;
  }
}

/** An ods file can say that a filled row or cell recurs a billion times. Empty ones cost nothing. */
function checkRepeats(file: string, xml: string): void {
  const timesIn = (tag: string): number => Number(/-repeated="(\d+)"/.exec(tag)?.[1] ?? 1);
  let [cells, rowTimes] = [0, 1];
  for (const [tag, kind] of xml.matchAll(/<table:table-(row|cell)\b[^<>]*>/g)) {
    if (kind === 'row') rowTimes = timesIn(tag);
    else if (!tag.endsWith('/>') || tag.includes('value-type')) {
      cells += rowTimes * timesIn(tag);
      checkGrid(file, rowTimes, cells);
    }
  }
}
