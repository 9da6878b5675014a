/** The files that an installer packs, away from the checkout and against a stand-in for Electron. */
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, globSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join, matchesGlob } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import config from '../../../../electron-builder.config.js';
import { clientOn, hasEnded } from '../../../support/client.ts';
import { ROOT, scratchFolder, workbookOf } from '../../../support/files.ts';
import { packingInput } from '../../../support/packing.ts';
import { startHost } from './host.ts';

const scratch = scratchFolder();
afterAll(scratch.remove);

function isUnpacked(file) {
  const last = config.asarUnpack.findLast((pattern) => matchesGlob(file, pattern.replace('!', '')));
  return last !== undefined && !last.startsWith('!');
}

/** A folder stands for the archive. Electron redirects reads of the native module, so that stays in both. */
function pack(archive) {
  execFileSync(process.execPath, [join(ROOT, 'scripts', 'stage.js'), archive]);
  for (const file of globSync('**', { cwd: archive }).filter(isUnpacked)) {
    if (!statSync(join(archive, file)).isFile()) continue;
    cpSync(join(archive, file), join(`${archive}.unpacked`, file));
    if (file.startsWith('out')) rmSync(join(archive, file));
  }
  return archive;
}

const archive = pack(scratch.at('app.asar'));
const { seen } = await startHost(process.platform, scratch.at('data'), [], undefined, archive);
const client = seen.windows[0] && clientOn(seen.windows[0].exposed.stowage);

it('starts, and serves its page', () => {
  expect(seen.errors).toEqual([]);
  expect(seen.handlers.get('stowage')({ url: seen.windows[0].url }).status).toBe(200);
  expect(existsSync(seen.windows[0].options.icon)).toBe(true);
});

it('imports, solves, reports, and opens its own study file', async () => {
  const studyId = await client.importStudy(workbookOf(packingInput([6, 6, 6], [{ capacity: 10 }])));
  const id = await client.solve(studyId);
  expect((await client.planWhen(id, hasEnded)).result).toMatchObject({
    status: 'optimal',
    objective: 3,
  });
  expect(atob((await client.call('plans.export', { id, format: 'pdf' })).base64)).toMatch(/^%PDF/);
  const file = await client.call('studyFiles.export', { id: studyId });
  expect(await client.call('studyFiles.open', file)).toMatchObject({ plans: 1 });
});

it('solves an example that needs HiGHS, and has its catalogs', async () => {
  const { models } = await client.call('app.info');
  const [example] = models.find(({ name }) => name === 'program').examples;
  const studyId = await client.call('studies.fromExample', {
    model: 'program',
    example: example.name,
  });
  expect((await client.planWhen(await client.solve(studyId), hasEnded)).result.status).toBe(
    'optimal',
  );
  expect((await client.call('catalogs.list')).length).toBeGreaterThan(0);
});

it('has a notice for each package that it bundles', async () => {
  const notices = await client.call('app.notices');
  for (const name of [
    'highs',
    'echarts',
    'svelte',
    'pdfkit',
    '@e965/xlsx',
    'zod',
    'better-sqlite3',
    'Inter',
  ]) {
    expect(notices).toContain(`\n${name} `);
  }
});

it('has an icon large enough for every system', () => {
  expect(readFileSync(join(ROOT, config.icon)).readUInt32BE(16)).toBeGreaterThanOrEqual(512);
});
