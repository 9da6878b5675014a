/** Commands, the remembered view and the help. Each test goes on from the one before. */
import { afterAll, expect, it } from 'vitest';
import { scratchFolder, workbookOf } from '../support/files.ts';
import { hardOrder } from '../support/packing.ts';
import { startServer } from '../support/processes.ts';
import { button, launchChromium, link, openPage, region, waitForStatus } from './browser.ts';
import { hasFocus, runFromPalette } from './keyboard.ts';
import { weekOrder } from './tour-steps.ts';

const NAME = '<b>x';
const scratch = scratchFolder();
let server = await startServer(scratch.path);
const browser = await launchChromium();
const { page, complaints } = await openPage(browser);

afterAll(async () => {
  await browser.close();
  await server.stop();
  scratch.remove();
  expect(complaints).toEqual([]);
});

const press = (keys) => page.keyboard.press(keys);
const heading = (name) => page.getByRole('heading', { name, exact: true });
const expectTitle = (title) =>
  expect.poll(() => page.title(), { timeout: 30_000 }).toBe(`${title} – Stowage`);

it('imports, solves, stops and changes tab by shortcuts', async () => {
  const chooser = page.waitForEvent('filechooser');
  await page.goto(server.url);
  await expectTitle('Home');
  await press('ControlOrMeta+O');
  const file = { name: `${NAME}.xlsx`, mimeType: 'application/octet-stream' };
  await (await chooser).setFiles({ ...file, buffer: workbookOf(hardOrder()) });
  await button(page, 'Create study').click();

  await button(page, 'Advanced').click();
  await page.getByLabel('Time limit').fill('600');
  await press('ControlOrMeta+Enter');
  await waitForStatus(page, 'Solving');
  await press('ControlOrMeta+.');
  await page.getByText('Stopped after').waitFor();
  await press('ControlOrMeta+5');
  await expectTitle(`${NAME}: History`);
  await press('ControlOrMeta+3');
  await button(page, 'Advanced').click();
  expect(await page.getByLabel('Time limit').inputValue()).toBe('600');
  await press('Escape');
});

it('lists in the palette only what can run, and jumps to a study', async () => {
  await press('ControlOrMeta+Shift+H');
  await expectTitle('Home');
  await press('ControlOrMeta+K');
  await page.keyboard.type('solve');
  await page.getByText('No command or study').waitFor();
  await press('Escape');
  await press('ControlOrMeta+K');
  await page.keyboard.type('theme');
  // Upwards from the first of the three is the last.
  await press('ArrowUp');
  await press('Enter');
  expect(await page.locator('html').getAttribute('data-theme')).toBe('dark');
  await runFromPalette(page, NAME);
  await expectTitle(`${NAME}: Plan`);
});

it('opens the help for the view, and follows its links, pictures and search', async () => {
  const helpRequests = () =>
    page.evaluate(
      () =>
        performance.getEntriesByType('resource').filter(({ name }) => name.includes('library'))
          .length,
    );
  expect(await helpRequests()).toBe(0);
  await press('F1');
  await heading('Packing').waitFor();
  expect(await helpRequests()).toBe(1);
  await page.locator('article a[href$="methods-han"]').click();
  await heading('Han, Diehr and Cook').waitFor();

  await link(page, 'Hub location').first().click();
  await page
    .getByRole('article')
    .getByRole('img')
    .first()
    .evaluate((image) => image.decode());

  await page.getByLabel('Search the help').fill('repeatable PLANS');
  await link(page, 'Command line › Repeatable plans').click();
  await expect.poll(() => hasFocus(heading('Repeatable plans'))).toBe(true);
  expect((await heading('Repeatable plans').boundingBox()).y).toBeLessThan(720);
});

it('starts again at the last view, and a further tab at Home', async () => {
  await runFromPalette(page, NAME);
  await press('ControlOrMeta+1');
  await page.getByText('Items').first().waitFor();
  await page.goto('about:blank');
  await server.stop();
  server = await startServer(scratch.path);
  await page.goto(server.url);
  await expectTitle(`${NAME}: Data`);
  await page.goto('about:blank');
  await page.goto(server.url);
  await expectTitle('Home');
});

it("takes a host's files, even before it is ready, and its menu's Undo", async () => {
  const files = [{ name: 'Week 12.xlsx', base64: weekOrder(915).toString('base64') }];
  let tell;
  await page.routeWebSocket(/socket$/, (socket) => {
    socket.connectToServer();
    tell = (event) => socket.send(JSON.stringify({ event }));
    tell({ kind: 'files', files });
  });
  await page.reload();
  await region(page, 'Items').waitFor();

  await press('ControlOrMeta+K');
  await page.keyboard.type('typed');
  const typed = () => page.getByRole('combobox', { name: 'Command or study' }).inputValue();
  tell({ kind: 'command', id: 'undo' });
  await expect.poll(typed).not.toBe('typed');
  tell({ kind: 'command', id: 'redo' });
  await expect.poll(typed).toBe('typed');
});
