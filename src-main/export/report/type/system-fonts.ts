/** The computer's own fonts, for the scripts that ours lacks. */
import { readdirSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join } from 'node:path';
import { create } from 'fontkit';
import type { Font } from 'fontkit';

/** Plain sans-serif fonts that come with Linux, Windows or macOS, the most fitting first. */
const FILES = [
  'NotoSansArabic-Regular.ttf',
  'NotoSansHebrew-Regular.ttf',
  'DejaVuSans.ttf',
  'segoeui.ttf',
  'arial.ttf',
  'seguisym.ttf',
  'NotoSansCJK-Regular.ttc',
  'msyh.ttc',
  'YuGothR.ttc',
  'malgun.ttf',
  'Arial Unicode.ttf',
  'DroidSansFallbackFull.ttf',
];

export function systemFontFolders(): string[] {
  if (process.platform === 'win32') return [join(process.env.WINDIR ?? 'C:\\Windows', 'Fonts')];
  if (process.platform === 'darwin') return ['/System/Library/Fonts', '/Library/Fonts'];
  return ['/usr/share/fonts', '/usr/local/share/fonts', join(homedir(), '.local/share/fonts')];
}

/** Each font is read when it is first asked for, since some are tens of megabytes. */
export function findSystemFonts(folders: readonly string[]): (() => Font | undefined)[] {
  const paths = new Map(
    folders.flatMap(filesIn).map((path) => [basename(path).toLowerCase(), path]),
  );
  return FILES.flatMap((name) => paths.get(name.toLowerCase()) ?? []).map((path) => {
    let opened: { font: Font | undefined } | undefined;
    return () => (opened ??= { font: openFont(path) }).font;
  });
}

function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((path) =>
      join(folder, path),
    );
  } catch {
    return [];
  }
}

/** Of a collection, the first. A font that cannot be read is as good as absent. */
function openFont(path: string): Font | undefined {
  try {
    const file = create(readFileSync(path));
    return 'fonts' in file ? file.fonts[0] : file;
  } catch {
    return undefined;
  }
}
