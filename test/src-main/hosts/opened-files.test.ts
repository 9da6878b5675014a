import { truncateSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { filesFrom, readForWindow } from '../../../src-main/hosts/opened-files.ts';
import { scratchFolder } from '../../support/files.ts';

const scratch = scratchFolder();
afterAll(scratch.remove);

it("tells files from Electron's own arguments", () => {
  const args = ['--inspect=0', '.', '--data-dir', 'old.csv', 'Week 12.XLSX', 'plan.stowage'];
  expect(filesFrom(args)).toEqual([resolve('Week 12.XLSX'), resolve('plan.stowage')]);
});

it('opens none of the files if one is missing or too large, and names that one', async () => {
  for (const name of ['items.csv', 'huge.csv']) writeFileSync(scratch.at(name), 'item,size');
  truncateSync(scratch.at('huge.csv'), 251 * 2 ** 20);
  const openWith = (name) => readForWindow([scratch.at('items.csv'), scratch.at(name)]);
  expect(await openWith('gone.csv')).toEqual({
    kind: 'trouble',
    message: 'gone.csv cannot be opened. There is no such file or folder.',
  });
  expect((await openWith('huge.csv')).message).toMatch(/^huge.csv .* 250 MB/);
});
