/** Where the host behaves differently on macOS, against the stand-in. */
import { writeFileSync } from 'node:fs';
import { afterAll, expect, it, vi } from 'vitest';
import { clientOn } from '../../../support/client.ts';
import { scratchFolder, workbookOf } from '../../../support/files.ts';
import { hardOrder } from '../../../support/packing.ts';
import { nextFiles, startHost } from './host.ts';

const scratch = scratchFolder();
afterAll(scratch.remove);
const { app, seen } = await startHost('darwin', scratch.path, [], ({ app, goesAhead }) => {
  for (const name of ['items.csv', 'bins.csv']) {
    writeFileSync(scratch.at(name), name);
    expect(goesAhead(app, 'open-file', scratch.at(name))).toBe(false);
  }
});

function pageOf(window) {
  const client = clientOn(window.exposed.stowage);
  window.exposed.stowage.enableInMenu(['solve']);
  return client;
}

const client = pageOf(seen.windows[0]);

it('opens together the files that it was started with', async () => {
  const files = await nextFiles(client);
  expect(files).toEqual({ 'items.csv': 'items.csv', 'bins.csv': 'bins.csv' });
});

it("puts About and Quit in the application's menu", () => {
  const [first, file] = seen.menu.items;
  expect([first.role, file.submenu.at(-1).role]).toEqual(['appMenu', 'close']);
  expect(seen.menu.getMenuItemById('about')).toBeNull();
});

it('solves on without a window, reopens it where it was, and asks only on quitting', async () => {
  await client.solve(await client.importStudy(workbookOf(hardOrder())));
  seen.windows[0].url += '#/study/1/plan';
  seen.windows[0].close();
  expect(seen.questions).toEqual([]);
  expect(seen.menu.getMenuItemById('solve').enabled).toBe(false);

  seen.menu.getMenuItemById('help').click();
  expect(seen.windows[1].url).toBe('stowage://app/#/study/1/plan');
  expect(pageOf(seen.windows[1]).events).toEqual([{ kind: 'command', id: 'help' }]);

  seen.windows[1].close();
  app.quit();
  seen.questions[0].press('Stop and quit');
  await vi.waitUntil(() => seen.exitCode === 0, { timeout: 30_000 });
});
