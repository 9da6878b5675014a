/** Windows takes these for devices, whatever follows a dot. */
const DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)/i;
const MOST_CHARACTERS = 60;
/** File systems allow 255 bytes, and some room is left for the suffix. */
const MOST_BYTES = 150;

/** A user's text as the start of a file name that every system accepts. It may be empty. */
export function safeStem(text: string): string {
  // Direction marks could make a name look as if it had another ending.
  const plain = text.toWellFormed().replace(/\p{Bidi_Control}/gu, '');
  const safe = plain.replace(/[\p{Cc}<>:"/\\|?*]+/gu, ' ').replace(/^[\s.]+/, '');
  const characters = Array.from(safe).slice(0, MOST_CHARACTERS);
  while (new TextEncoder().encode(characters.join('')).length > MOST_BYTES) characters.pop();
  const stem = characters.join('').replace(/[\s.]+$/, '');
  return DEVICE.test(stem) ? `_${stem}` : stem;
}
