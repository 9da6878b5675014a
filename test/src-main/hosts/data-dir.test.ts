import { resolve } from 'node:path';
import { expect, it } from 'vitest';
import { dataDirFrom, defaultDataDir } from '../../../src-main/hosts/data-dir.ts';

it.each([
  [['.', '--data-dir=My Studies'], resolve('My Studies')],
  [['--inspect=0', '.', '--no-sandbox', '--data-dir', 'My Studies'], resolve('My Studies')],
  [['.', '--data-dir'], defaultDataDir()],
  [['.', '--data-dir='], defaultDataDir()],
  [[], defaultDataDir()],
])('finds the data folder in %j', (args, folder) => {
  expect(dataDirFrom(args)).toBe(folder);
});
