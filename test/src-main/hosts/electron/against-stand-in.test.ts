/** The built main and preload bundles, against a stand-in. Electron itself does not run here. */
import { existsSync } from 'node:fs';
import { createRequire, registerHooks } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { clientOn, hasEnded, hasPlan } from '../../../support/client.ts';
import { ROOT, scratchFolder, workbookOf } from '../../../support/files.ts';
import { hardOrder, packingInput } from '../../../support/packing.ts';

const standIn = join(import.meta.dirname, 'electron-stand-in.ts');
registerHooks({
  resolve: (specifier, context, next) =>
    specifier === 'electron'
      ? { url: pathToFileURL(standIn).href, shortCircuit: true }
      : next(specifier, context),
});

// Node's own loader, not the test runner's, so that the bundle runs exactly as it was built.
const load = createRequire(import.meta.url);
const { app, seen } = load(standIn);
const scratch = scratchFolder();
afterAll(scratch.remove);
// As cli/launch-electron.ts starts it.
process.argv = ['electron', ROOT, `--data-dir=${scratch.path}`];
load(join(ROOT, 'out', 'main', 'electron.js'));
await vi.waitUntil(() => seen.windows.length + seen.errors.length > 0, { timeout: 30_000 });

const [window] = seen.windows;
let client = window && clientOn(window.exposed.stowage);

describe('the Electron host, against a stand-in for Electron', () => {
  it('starts, and keeps its database in the folder that --data-dir names', () => {
    expect(seen.errors).toEqual([]);
    expect(seen.paths.userData).toBe(scratch.path);
    expect(existsSync(join(scratch.path, 'stowage.sqlite'))).toBe(true);
  });

  it('asks for a sandboxed window that can go nowhere and is granted nothing', () => {
    expect(window.options.webPreferences).toMatchObject({
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
    });
    expect(Object.keys(window.exposed.stowage)).toEqual(['send', 'onMessage']);
    expect(window.onWindowOpen({ url: 'https://other.example' })).toEqual({ action: 'deny' });
    const preventDefault = vi.fn();
    window.webContents.emit('will-navigate', { preventDefault });
    expect(preventDefault).toHaveBeenCalled();
    const answer = vi.fn();
    seen.onPermissionRequest({}, 'media', answer);
    expect(answer).toHaveBeenCalledWith(false);
  });

  it("serves the page and all that it links to, and nothing outside the window's folder", async () => {
    const serve = (path) =>
      seen.handlers.get(seen.schemes[0].scheme)({ url: new URL(path, window.url).href });
    const page = serve('');
    expect(page.headers.get('content-security-policy')).toContain("connect-src 'none'");
    const links = [...(await page.text()).matchAll(/(?:src|href)="(\.[^"]+)"/g)].map(
      (match) => match[1],
    );
    expect(links.length).toBeGreaterThanOrEqual(2);
    for (const link of links) expect(serve(link).status).toBe(200);
    expect(serve('..%2Fmain%2Fcli.js').status).toBe(404);
  });

  it('imports and solves through the bridge and the utility-process bundle', async () => {
    const studyId = await client.importStudy(
      workbookOf(packingInput([6, 6, 6], [{ capacity: 10 }])),
    );
    const plan = await client.planWhen(await client.solve(studyId), hasEnded);
    expect(plan.result).toMatchObject({ status: 'optimal', objective: 3 });
  });

  it('ignores messages from any other page', async () => {
    const [study] = await client.call('studies.list');
    const ownPage = window.url;
    window.url = 'https://other.example/';
    void client.call('studies.rename', { id: study.id, name: 'Changed' });
    window.url = ownPage;
    expect(await client.call('studies.list')).toEqual([study]);
  });

  it('says so when the page dies, and reloads it with no replies left over', async () => {
    const deadBridge = window.exposed.stowage;
    void client.call('studies.list');
    const send = vi.spyOn(window.webContents, 'send');
    window.webContents.emit('render-process-gone', {}, { reason: 'oom', exitCode: 1 });
    expect(seen.questions).toMatchObject([{ message: 'The window ran out of memory.' }]);
    seen.questions[0].press('Reload');
    await vi.waitUntil(() => window.exposed.stowage !== deadBridge);

    client = clientOn(window.exposed.stowage);
    expect(await client.call('studies.list')).toHaveLength(1);
    expect(send).toHaveBeenCalledTimes(1);
  });

  it('holds a quit back until the running solve has stopped', async () => {
    await client.planWhen(
      await client.solve(await client.importStudy(workbookOf(hardOrder()))),
      hasPlan,
    );
    app.quit();
    expect(seen.exitCode).toBeNull();
    await vi.waitUntil(() => seen.exitCode === 0, { timeout: 30_000 });
  });
});
