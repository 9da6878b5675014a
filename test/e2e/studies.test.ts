import { readFileSync } from 'node:fs';
import { afterAll, afterEach, expect, it } from 'vitest';
import { fixture } from '../src-main/app/released-app.ts';
import { scratchFolder } from '../support/files.ts';
import { startServer } from '../support/processes.ts';
import { button, chooseFile, dropFile, launchChromium, link, openPage, region } from './browser.ts';

const folder = scratchFolder();
const [server, browser] = await Promise.all([startServer(folder.path), launchChromium()]);
const { page, complaints } = await openPage(browser);
afterEach(() => expect(complaints).toEqual([]));
afterAll(() => Promise.all([browser.close(), server.stop()]).then(folder.remove));

const NAME = 'Zürich, week 12';
const sidebar = page.getByRole('navigation', { name: 'Main' });
const shows = (text, within = page) => within.getByText(text).first().waitFor();
const textOf = async (name) => (await region(page, name).innerText()).replaceAll(/\s+/g, ' ');

it('opens a dropped study file, and compares its plans', async () => {
  await page.goto(server.url);
  await button(page, 'Choose files').waitFor();
  await dropFile(page, 'attachment.bin', fixture('format-1.stowage'));
  await shows(`Opened “${NAME}”`);
  await shows('This plan came from a file');

  await link(page, 'History').click();
  expect(await textOf('Plans')).toMatch(
    /Plan 1 .* Seed 7 · Stowage \d.* From a file.* Study changed since/,
  );
  await link(page, 'Compare plan 2').click();
  await shows('B costs 40 € (57.1%) more than A.');
  expect(await textOf('Items')).toMatch(/1 changed · 1 the same .* Pumpe Ø 40 .* 2 → 3/);
  expect(await textOf('Bins by type')).toContain('Car 0 1 +1');
  expect(await textOf('Figures')).toContain('Bins 1 2 +1');
  await button(page, 'Swap A and B').click();
  await shows('B costs 40 € (36.4%) less than A.');
});

it("shows a plan's inputs, and restores them", async () => {
  await link(page, 'All plans').click();
  await link(page, 'Inputs of plan 1').click();
  await shows('=1+1', region(page, 'Input tables'));
  await button(page, 'Restore into this study').click();
  await shows('Plan 2 keeps the present ones.');
  await button(page, 'Restore').click();
  await shows('This is the data of plan 1');
});

it('makes a what-if, and compares it with its parent', async () => {
  await button(page, 'What-if').click();
  await shows(`What-if of ${NAME}`);
  await link(page, 'Plan').click();
  await button(page, 'Solve').click();
  await shows('Solved in');
  await link(page, 'History').click();
  await link(page, 'Compare with the original').click();
  await shows('less than A.');
  await page.getByLabel('Plan A').selectOption({ label: `Plan 1 · 70 € · ${NAME}` });
  await shows('B costs the same as A.');
  await shows('the same data and settings');
});

it('renames and tags a study, and finds it again', async () => {
  await page.getByLabel('Study name').fill('Fewer pumps');
  await button(page, 'Tags').click();
  await page.getByLabel('Tags, with commas').fill('Été, <b>x</b>');
  await button(page, 'Save').click();
  await shows('Été', page.getByRole('list', { name: 'Tags' }));
  await shows('<b>x</b>', page.getByRole('list', { name: 'Tags' }));

  await link(page, 'Home').click();
  await page.getByLabel('Search all studies').fill('ZURICH');
  expect(await region(page, 'Recent studies').getByRole('link').allInnerTexts()).toEqual([NAME]);
  await page.locator('#study-search').fill('ete pack');
  await link(sidebar, NAME).waitFor({ state: 'detached' });
  await page.keyboard.press('Enter');
  await page.keyboard.press('Escape');
  await shows('What-if of');
  expect(await page.getByLabel('Study name').inputValue()).toBe('Fewer pumps');
});

it('exports a study that opens again, and refuses a damaged copy', async () => {
  await button(page, 'Share').click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('menuitem', { name: 'Study with its plans' }).click(),
  ]);
  expect(download.suggestedFilename()).toBe('Fewer pumps.stowage');
  const bytes = readFileSync(await download.path());
  await link(page, 'Home').click();
  await chooseFile(page, 'Cut.stowage', bytes.subarray(0, 200));
  await shows('Cut.stowage cannot be opened. It is damaged');
  await button(page, 'Dismiss').click();
  await chooseFile(page, 'Whole.stowage', bytes);
  await shows('Use 1 × Van');
});

it('exports, saves and duplicates by shortcuts', async () => {
  await page.keyboard.press('ControlOrMeta+E');
  await page.getByRole('menuitem', { name: /Workbook/ }).waitFor();
  await page.keyboard.press('Escape');
  const download = page.waitForEvent('download');
  await page.keyboard.press('ControlOrMeta+S');
  expect((await download).suggestedFilename()).toBe('Fewer pumps (2).stowage');
  await page.keyboard.press('ControlOrMeta+Shift+D');
  await shows('What-if of Fewer pumps (2)');
  await link(sidebar, 'Fewer pumps (2)').click();
  await shows('Use 1 × Van');
});

it('undoes a deletion, restores a study later, and deletes it for good', async () => {
  const copy = 'Fewer pumps (2)';
  await button(page, 'Delete study').click();
  await link(sidebar, copy).waitFor({ state: 'detached' });
  await button(page, 'Undo').click();
  await shows('Use 1 × Van');

  await button(page, 'Delete study').click();
  await button(page, `Restore ${copy}`).press('Enter');
  await shows('Use 1 × Van');

  await button(page, 'Delete study').click();
  await button(page, `Delete for good: ${copy}`).press('Enter');
  await button(page, 'Delete').click();
  await region(page, 'Recently deleted').waitFor({ state: 'detached' });
  await button(page, 'Undo').waitFor({ state: 'detached' });
  expect(await link(sidebar, copy).count()).toBe(0);
});
