/** An xlsx or ods file is a zip archive, and a small one can unpack to gigabytes. */
import { inflateRawSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { sumOf } from '../../../solver/core/arithmetic.ts';
import { LARGEST_WORKBOOK_UNPACKED_MB, MB } from '../../limits.ts';
import { checkSheetXml, tooLarge } from './size.ts';

const END_OF_DIRECTORY = Buffer.from([0x50, 0x4b, 0x05, 0x06]);
const DIRECTORY_ENTRY = 0x02014b50;
/** In place of a number that stands in an extra field. */
const ELSEWHERE = 0xffffffff;
const ZIP64_EXTRA = 1;
const DEFLATED = 8;
const LARGEST_CHUNK = 64 * MB;

interface Part {
  readonly name: string;
  /** As the archive states it. Some writers state 0 for every part. */
  readonly size: number;
  readonly isDeflated: boolean;
  /** From its first byte to the end of the archive. */
  readonly data: Buffer;
}

/** The content of each part, by its name. */
export type Parts = Readonly<Record<string, Uint8Array>>;

export function storedArchive(parts: Parts): Uint8Array {
  return zipSync(parts, { level: 0 });
}

/**
 * Stated sizes can be false, so no part is unpacked past its own,
 * and the library that reads the workbook gets none but true ones.
 */
export function unpackArchive(file: string, bytes: Uint8Array): Parts {
  const parts = partsOf(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  const refusal = tooLarge(
    file,
    `It unpacks to more than the ${LARGEST_WORKBOOK_UNPACKED_MB} MB that Stowage reads.`,
  );
  let room = LARGEST_WORKBOOK_UNPACKED_MB * MB;
  if (sumOf(parts, ({ size }) => size) > room) throw refusal;
  const contents = parts.map((part): [string, Buffer] => {
    const content = unpack(part, Math.min(room, part.size || room));
    if (!content && part.size) throw new Error('A part is larger than the archive says.');
    if (!content) throw refusal;
    room -= content.length;
    checkSheetXml(file, content);
    return [part.name, content];
  });
  return Object.fromEntries(contents);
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
    const extraAt = at + 46 + nameLength;
    const [size, , header] = numbersOf(archive, at, archive.subarray(extraAt, extraAt + extra));
    const start =
      header + 30 + archive.readUInt16LE(header + 26) + archive.readUInt16LE(header + 28);
    parts.push({
      name: archive.toString('utf8', at + 46, extraAt),
      size,
      isDeflated: archive.readUInt16LE(header + 8) === DEFLATED,
      data: archive.subarray(start),
    });
    at = extraAt + extra + comment;
  }
  return parts;
}

/** An entry's size, its packed size and its place. In zip64, any of them may stand in an extra field. */
function numbersOf(archive: Buffer, entry: number, extras: Buffer): number[] {
  let at = 0;
  while (at < extras.length - 3 && extras.readUInt16LE(at) !== ZIP64_EXTRA)
    at += 4 + extras.readUInt16LE(at + 2);
  let next = at + 4;
  return [24, 20, 42].map((field) => {
    const stated = archive.readUInt32LE(entry + field);
    if (stated !== ELSEWHERE) return stated;
    next += 8;
    return Number(extras.readBigUInt64LE(next - 8));
  });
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
