/** A booking as people type it and read it. */
import type { Booking } from './problem.ts';

/** `40 ft = 3`, `40 ft: 3`, `3 × 40 ft` or `3 x 40 ft`. */
const PARTS = [/^(?<type>.+?)\s*[=:]\s*(?<count>\d+)$/u, /^(?<count>\d+)\s*[x×*]\s*(?<type>.+)$/iu];

/** The quantity of each type, or what is wrong with the text. */
export function parseBooking(text: string, types: readonly string[]): number[] | string {
  const quantities = types.map(() => 0);
  if (/^(0|none|nothing)$/i.test(text.trim())) return quantities;
  const hasComma = types.some((type) => type.includes(','));
  for (const part of text.split(hasComma ? /[;\n]/ : /[;,\n]/).map((piece) => piece.trim())) {
    if (part === '') continue;
    const readings = PARTS.map((pattern) => pattern.exec(part)?.groups).filter(
      (groups) => !!groups,
    );
    if (readings.length === 0)
      return `"${part}" should be a type and a whole number, as "${types[0]} = 3".`;
    const known = readings.find(({ type }) => indexOf(type, types) >= 0);
    if (!known)
      return `"${readings[0].type}" is not a type in the bins table. It has: ${types.join(', ')}.`;
    quantities[indexOf(known.type, types)] += Number(known.count);
  }
  return quantities;
}

function indexOf(name: string, types: readonly string[]): number {
  if (types.includes(name)) return types.indexOf(name);
  return types.findIndex((type) => type.toLowerCase() === name.toLowerCase());
}

/** In a form that `parseBooking` reads back. */
export function writeBooking(booking: Booking, types: readonly { name: string }[]): string {
  const parts = types.flatMap(({ name }, type) =>
    booking[type] > 0 ? `${booking[type]} × ${name}` : [],
  );
  return parts.join('; ') || 'nothing';
}
