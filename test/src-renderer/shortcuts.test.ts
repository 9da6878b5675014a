import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { COMMANDS } from '../../src-main/app/commands.ts';
import { isShortcut, keyCaps } from '../../src-renderer/views/commands/shortcuts.ts';
import { ROOT } from '../support/files.ts';

const withKeys = COMMANDS.filter(({ shortcut }) => shortcut);

it('gives no two commands one shortcut, and none a key that browsers keep', () => {
  const shortcuts = withKeys.map(({ shortcut }) => shortcut);
  expect(new Set(shortcuts).size).toBe(shortcuts.length);
  expect(shortcuts.filter((shortcut) => /\+(N|T|W|Q|Tab)$/.test(shortcut))).toEqual([]);
});

it('has every shortcut in the manual', () => {
  const manual = readFileSync(join(ROOT, 'docs', 'window.md'), 'utf8').replace(/ +/g, ' ');
  for (const { label, shortcut } of withKeys) {
    expect(manual).toContain(
      `| ${label.replace('…', '')} | ${keyCaps(shortcut, false).join('+')} |`,
    );
  }
});

it.each([
  ['Caps Lock', 'CmdOrCtrl+K', { key: 'K', code: 'KeyK' }, true],
  ['a Russian layout', 'CmdOrCtrl+K', { key: 'л', code: 'KeyK' }, true],
  ['a Dvorak layout', 'CmdOrCtrl+K', { key: 't', code: 'KeyK' }, false],
  ['French digits', 'CmdOrCtrl+1', { key: '&', code: 'Digit1' }, true],
  ['a German slash', 'CmdOrCtrl+/', { key: '/', code: 'Digit7', shiftKey: true }, true],
  ['AltGr', 'CmdOrCtrl+E', { key: '€', code: 'KeyE', altKey: true }, false],
  ['a missing Shift', 'CmdOrCtrl+Shift+F', { key: 'f', code: 'KeyF' }, false],
  ['a needless Ctrl', 'F1', { key: 'F1', code: 'F1' }, false],
])('allows for %s', (_case, shortcut, keys, matches) => {
  const press = { ctrlKey: true, metaKey: false, shiftKey: false, altKey: false, ...keys };
  expect(isShortcut(press, shortcut, false)).toBe(matches);
});

it('wants Command on a Mac, where Ctrl+K edits text', () => {
  const press = { key: 'k', code: 'KeyK', ctrlKey: false, metaKey: false, shiftKey: false };
  expect(isShortcut({ ...press, metaKey: true }, 'CmdOrCtrl+K', true)).toBe(true);
  expect(isShortcut({ ...press, ctrlKey: true }, 'CmdOrCtrl+K', true)).toBe(false);
});
