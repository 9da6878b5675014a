/** Real processes on a disk that refuses them. */
import { chmodSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { replaceFile } from '../../../src-main/export/write-file.ts';
import { connect } from '../../support/client.ts';
import { ROOT, scratchFolder, workbookOf } from '../../support/files.ts';
import { hardOrder, packingInput } from '../../support/packing.ts';
import { startServer, stowage } from '../../support/processes.ts';

const STOWAGE = [process.execPath, join(ROOT, 'bin', 'stowage.js')];
const EASY = workbookOf(packingInput([6, 6, 4], [{ capacity: 10 }]));

/** No file may grow past this size, and a write that would is refused as on a full disk. */
function withRoomFor(kilobytes) {
  const command = [
    'bash',
    '-c',
    `trap '' XFSZ; ulimit -f ${kilobytes}; exec "$@"`,
    '-',
    ...STOWAGE,
  ];
  return { command, env: { ...process.env, NODE_DISABLE_COMPILE_CACHE: '1' } };
}

/** Permissions do not bind root until it gives up the right to override them. */
const AS_USER =
  process.getuid?.() === 0
    ? {
        command: [
          'setpriv',
          '--bounding-set=-dac_override',
          '--inh-caps=-dac_override',
          ...STOWAGE,
        ],
      }
    : {};

let scratch;
beforeEach(() => void (scratch = scratchFolder()));
afterEach(() => scratch.remove());

function solveTo(out, options) {
  return stowage(['solve', 'packing', scratch.write('order.xlsx', EASY), '--out', out], options);
}

describe.skipIf(process.platform === 'win32')('an export', () => {
  it('that fills the disk leaves the old file whole, and nothing beside it', async () => {
    const { status, stderr } = await solveTo(scratch.write('plan.xlsx', 'old'), withRoomFor(2));
    expect(status).toBe(2);
    expect(stderr).toContain('plan.xlsx cannot be written. The disk is full');
    expect(readFileSync(scratch.at('plan.xlsx'), 'utf8')).toBe('old');
    expect(readdirSync(scratch.path)).toEqual(['order.xlsx', 'plan.xlsx']);
  });

  it('to a read-only folder is refused before the solve', async () => {
    mkdirSync(scratch.at('archive'), { mode: 0o555 });
    expect(await solveTo(scratch.at('archive', 'plan.xlsx'), AS_USER)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('Its folder is read-only.'),
    });
  });

  it('leaves a locked file as it is', async () => {
    chmodSync(scratch.write('plan.xlsx', 'old'), 0o444);
    const { stderr } = await solveTo(scratch.at('plan.xlsx'), AS_USER);
    expect(stderr).toContain('plan.xlsx cannot be written. It is read-only or locked');
    expect(readFileSync(scratch.at('plan.xlsx'), 'utf8')).toBe('old');
  });

  it('replaces the file that a link leads to, with its permissions', () => {
    const target = scratch.write('shared.csv', 'old');
    chmodSync(target, 0o600);
    symlinkSync(target, scratch.at('link.csv'));
    replaceFile(scratch.at('link.csv'), Buffer.from('new'));
    expect([readFileSync(target, 'utf8'), statSync(target).mode & 0o777]).toEqual(['new', 0o600]);
  });
});

describe.skipIf(process.platform === 'win32')('the application', () => {
  it('refuses what a full disk cannot take, and keeps the rest', async () => {
    const full = await startServer(scratch.path, withRoomFor(300));
    const client = await connect(full.url);
    const id = await client.importStudy(EASY);
    await expect(client.importStudy(workbookOf(hardOrder()))).rejects.toThrow(
      /has changed nothing. The disk is full/,
    );
    expect(await client.call('studies.list')).toMatchObject([{ id }]);
    await full.stop('SIGKILL');

    const freed = await startServer(scratch.path);
    const studies = await (await connect(freed.url)).call('studies.list');
    await freed.stop();
    expect(studies).toMatchObject([{ id }]);
  });

  it('explains a data folder that is read-only', async () => {
    mkdirSync(scratch.at('data'), { mode: 0o555 });
    await expect(startServer(scratch.at('data'), AS_USER)).rejects.toThrow(
      /cannot be opened. The file or its folder is read-only/,
    );
  });

  it('explains a database that is read-only', async () => {
    await (await startServer(scratch.path)).stop();
    chmodSync(scratch.at('stowage.sqlite'), 0o444);
    await expect(startServer(scratch.path, AS_USER)).rejects.toThrow(
      /stowage.sqlite cannot be opened.*read-only/,
    );
  });
});
