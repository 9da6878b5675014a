/** Reads shortcuts in Electron's notation, such as "CmdOrCtrl+Shift+F". */

type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>;

export const IS_MAC = navigator.userAgent.includes('Macintosh');

const MAC_KEYS: Readonly<Record<string, string>> = { CmdOrCtrl: '⌘', Shift: '⇧', Enter: '↩' };
const OTHER_KEYS: Readonly<Record<string, string>> = { CmdOrCtrl: 'Ctrl' };

/** The keys, as they are printed on this computer's keyboard. */
export function keyCaps(shortcut: string, isMac = IS_MAC): string[] {
  const caps = isMac ? MAC_KEYS : OTHER_KEYS;
  return shortcut.split('+').map((key) => caps[key] ?? key);
}

export function isShortcut(press: KeyPress, shortcut: string, isMac = IS_MAC): boolean {
  const parts = shortcut.split('+');
  const key = parts[parts.length - 1];
  const [command, other] = isMac ? [press.metaKey, press.ctrlKey] : [press.ctrlKey, press.metaKey];
  // Alt counts against it, because AltGr, which types characters, arrives as Ctrl and Alt.
  if (press.altKey || other || command !== parts.includes('CmdOrCtrl')) return false;
  // Some layouts need Shift for a full stop or a slash.
  if (/^\W$/.test(key)) return press.key === key;
  return press.shiftKey === parts.includes('Shift') && keyOf(press) === key.toUpperCase();
}

/** By its place where the layout has something else there: French digits, or Cyrillic letters. */
function keyOf({ key, code }: KeyPress): string {
  if (code.startsWith('Digit')) return code.slice('Digit'.length);
  const isForeign = code.startsWith('Key') && /^[^ -~]$/.test(key);
  return isForeign ? code.slice('Key'.length) : key.toUpperCase();
}
