/**
 * The bytes of a study file: a line of text with the format's version, then JSON in gzip. The line
 * lets any version tell a newer file from a damaged one, and gzip's checksum finds the damage.
 */
import { promisify } from 'node:util';
import { gunzipSync, gzip } from 'node:zlib';
import { UserError } from '../user-error.ts';
import { FORMAT_VERSION } from './format.ts';

const FIRST_LINE = /^Stowage study, format ([1-9]\d{0,5})\n/;
const LONGEST_FIRST_LINE = 40;
const MB = 1024 * 1024;
export const LARGEST_UNPACKED_MB = 250;

export const UPDATE = 'Update Stowage to open it.';

export function damaged(how: string): UserError {
  return new UserError(`It is damaged: ${how} Ask for a new copy.`);
}

/** `parts` are the JSON, in pieces. */
export async function seal(parts: readonly string[]): Promise<Buffer> {
  const size = parts.reduce((total, part) => total + Buffer.byteLength(part), 0);
  if (size > LARGEST_UNPACKED_MB * MB) {
    throw new UserError(
      `This study is more than the ${LARGEST_UNPACKED_MB} MB that a study file can hold. Export it without its plans.`,
    );
  }
  const packed = await promisify(gzip)(parts.join(''));
  return Buffer.concat([Buffer.from(`Stowage study, format ${FORMAT_VERSION}\n`), packed]);
}

export function unseal(bytes: Buffer, largestMb = LARGEST_UNPACKED_MB): unknown {
  const line = FIRST_LINE.exec(bytes.toString('latin1', 0, LONGEST_FIRST_LINE));
  if (!line) throw new UserError('It is not a Stowage study, or its beginning is damaged.');
  if (Number(line[1]) > FORMAT_VERSION) {
    throw new UserError(`It was saved by a newer version of Stowage. ${UPDATE}`);
  }
  try {
    const json = gunzipSync(bytes.subarray(line[0].length), { maxOutputLength: largestMb * MB });
    return JSON.parse(json.toString());
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') {
      throw new UserError(
        `It unpacks to more than the ${largestMb} MB that a study file can hold.`,
      );
    }
    throw damaged('it was cut short or changed on its way here.');
  }
}
