/** The built main and preload bundles, against a stand-in. Electron itself does not run here. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { COMMANDS } from '../../../../src-main/app/commands.ts';
import { clientOn, hasEnded, hasPlan } from '../../../support/client.ts';
import { scratchFolder, workbookOf } from '../../../support/files.ts';
import { hardOrder, packingInput } from '../../../support/packing.ts';
import { nextFiles, startHost } from './host.ts';

const scratch = scratchFolder();
afterAll(scratch.remove);
for (const name of ['first.csv', 'Week 12.stowage', 'fleet.csv'])
  writeFileSync(scratch.at(name), name);
const { app, download, goesAhead, seen } = await startHost('linux', scratch.path, [
  scratch.at('first.csv'),
]);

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
    expect(Object.keys(window.exposed.stowage)).toEqual(['send', 'onMessage', 'enableInMenu']);
    expect(window.onWindowOpen({ url: 'https://other.example' })).toEqual({ action: 'deny' });
    const preventDefault = vi.fn();
    window.webContents.emit('will-navigate', { url: window.url, preventDefault });
    expect(preventDefault).not.toHaveBeenCalled();
    window.webContents.emit('will-navigate', { url: 'https://other.example', preventDefault });
    expect(preventDefault).toHaveBeenCalled();
    expect(goesAhead(window.webContents, 'will-attach-webview')).toBe(false);
    expect(seen.sandboxed).toBe(true);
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

  it.each([
    ['stowage://app/index.js', false],
    ['blob:stowage://app/1', false],
    ['https://other.example/', true],
    ['ws://other.example/', true],
    ['file:///notes.txt', true],
  ])('lets through only its own requests: %s', (url, cancel) => {
    const answer = vi.fn();
    seen.onRequest({ url }, answer);
    expect(answer).toHaveBeenCalledWith({ cancel });
  });

  it('saves a download where the user says, and asks again if it cannot', async () => {
    download('plan.csv', 'new');
    (await vi.waitUntil(() => seen.savers.shift())).choose(scratch.at('gone', 'plan.csv'));
    const question = await vi.waitUntil(() => seen.questions.shift());
    expect(question.detail).toContain(
      'plan.csv cannot be written. There is no such file or folder.',
    );
    question.press('Save as…');
    const path = scratch.write('plan.csv', 'old');
    (await vi.waitUntil(() => seen.savers.shift())).choose(path);
    await expect.poll(() => readFileSync(path, 'utf8')).toBe('new');

    download('report.pdf', 'next');
    const next = await vi.waitUntil(() => seen.savers.shift());
    expect(next.defaultPath).toBe(scratch.at('report.pdf'));
    next.choose();
  });

  it('has Electron remember the window', () => {
    expect(window.options).toMatchObject({ name: 'main', windowStatePersistence: true });
  });

  it('keeps the files of its command line until the page is ready for them', async () => {
    expect(seen.handover).toEqual({ files: [scratch.at('first.csv')] });
    await client.call('studies.list');
    expect(client.events).toEqual([]);
    window.exposed.stowage.enableInMenu([]);
    expect(await nextFiles(client)).toEqual({ 'first.csv': 'first.csv' });
  });

  it('shows every command in the menu, and leaves its keys to the page', () => {
    const titles = seen.menu.items.map(({ label }) => label.replace('&', ''));
    expect(titles).toEqual(['File', 'Edit', 'View', 'Study', 'Window', 'Help']);
    for (const { id, label, shortcut } of COMMANDS) {
      const item = { label, accelerator: shortcut, registerAccelerator: false };
      expect(seen.menu.getMenuItemById(id)).toMatchObject(item);
    }
  });

  it('enables what the page offers, and passes a click on to it', () => {
    const [solve, stop] = ['solve', 'stop'].map(seen.menu.getMenuItemById);
    window.exposed.stowage.enableInMenu(['solve']);
    expect([solve.enabled, stop.enabled]).toEqual([true, false]);
    solve.click();
    expect(client.events.splice(0)).toEqual([{ kind: 'command', id: 'solve' }]);
  });

  it('chooses files itself for the menu, and gives the page their bytes', async () => {
    seen.menu.getMenuItemById('open').click();
    seen.choosers[0].choose([scratch.at('fleet.csv')]);
    expect(await nextFiles(client)).toEqual({ 'fleet.csv': 'fleet.csv' });
  });

  it('comes to the front for a second launch, and opens its files', async () => {
    Object.assign(window, { minimized: true, timesFocused: 0 });
    app.emit('second-instance', {}, [], '/', null);
    expect(window).toMatchObject({ minimized: false, timesFocused: 1 });
    app.emit('second-instance', {}, [], '/', { files: [scratch.at('Week 12.stowage')] });
    expect(await nextFiles(client)).toEqual({ 'Week 12.stowage': 'Week 12.stowage' });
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

  it('asks once before closing or quitting during a solve, and then stores its plan', async () => {
    await client.planWhen(
      await client.solve(await client.importStudy(workbookOf(hardOrder()))),
      hasPlan,
    );
    seen.questions.length = 0;
    window.close();
    app.quit();
    expect(seen.questions).toMatchObject([{ message: 'A solve has not finished. Quit anyway?' }]);
    seen.questions[0].press('Keep solving');
    await setImmediate();
    expect(window.isDestroyed()).toBe(false);

    app.quit();
    seen.questions[1].press('Stop and quit');
    await setImmediate();
    expect([window.isDestroyed(), seen.exitCode]).toEqual([true, null]);
    await vi.waitUntil(() => seen.exitCode === 0, { timeout: 30_000 });
    expect(seen.questions).toHaveLength(2);
  });
});
