import { readFileSync } from 'node:fs';
import { afterAll, afterEach, expect, it } from 'vitest';
import { scratchFolder, workbook } from '../support/files.ts';
import { startServer } from '../support/processes.ts';
import {
  button,
  chooseFile,
  gateRequests,
  launchChromium,
  link,
  openPage,
  paste,
  region,
  waitForStatus,
} from './browser.ts';
import { cell, chooseFromMenu, grid, typeRow } from './grid-steps.ts';

const scratch = scratchFolder();
const [server, browser] = await Promise.all([startServer(scratch.path), launchChromium()]);
const { page, complaints } = await openPage(browser, { locale: 'de-DE' });
await page.goto(server.url);
const hold = await gateRequests(page);

afterEach(() => expect(complaints).toEqual([]));
afterAll(async () => {
  await browser.close();
  await server.stop();
  scratch.remove();
});

const press = (key) => page.keyboard.press(key);
const saved = () => page.getByText('Saved', { exact: true }).waitFor();
const clipboard = () => page.evaluate(() => navigator.clipboard.readText());

/** Waits until the column, without the empty last line, reads so. */
function expectColumn(column, texts) {
  const shown = page.locator(`[role=gridcell][data-column="${column}"]`);
  const read = async () => (await shown.allInnerTexts()).slice(0, -1);
  return expect.poll(read, { timeout: 20_000 }).toEqual(texts);
}

async function openStudy(name, sheets) {
  await link(page, 'Home').click();
  await chooseFile(page, `${name}.xlsx`, workbook(sheets));
  await button(page, 'Create study').click();
  await link(page, 'Data').click();
  await page.getByRole('grid').waitFor();
}

const BINS = [
  ['Type', 'Max weight (kg)', 'Cost (€)'],
  ['Van', 1000, 70],
];
const ORDER = {
  Items: [
    ['Item', 'Weight (kg)', 'Qty'],
    ['Pump', 400, 2],
    ['Valve', 30, 5],
    ['Drum', 200, 1],
  ],
  Bins: BINS,
};

it('types, pastes, copies and undoes, and saves each edit without fetching the study', async () => {
  await openStudy('Order', ORDER);
  const fetches = hold('studies.get');
  fetches.release();
  const edits = hold('edits.apply');
  await cell(page, 0, 1).click();
  await typeRow(page, '0,5 t');
  await typeRow(page, '12,5');
  await page.getByText('Saving…').waitFor();
  edits.release();
  await expectColumn(1, ['500', '12,5', '200']);
  await page.getByText('converted t to kg').waitFor();

  await press('Home');
  await paste(page, '=1+1\t1.200\n<b>x</b>\t3,5\n__proto__\t7\n');
  await expectColumn(0, ['Pump', 'Valve', '=1+1', '<b>x</b>', '__proto__']);
  await expectColumn(1, ['500', '12,5', '1.200', '3,5', '7']);
  await press('ControlOrMeta+Z');
  await expectColumn(0, ['Pump', 'Valve', 'Drum']);
  await press('ControlOrMeta+Shift+Z');
  await expectColumn(1, ['500', '12,5', '1.200', '3,5', '7']);

  await cell(page, 1, 0).dragTo(cell(page, 2, 1));
  await press('ControlOrMeta+X');
  expect(await clipboard()).toBe("Valve\t12,5\n'=1+1\t1200");
  await expectColumn(0, ['Pump', '', '', '<b>x</b>', '__proto__']);
  await button(page, 'Remove rows').click();
  await button(page, 'Insert rows above').click();
  await typeRow(page, 'Crate', '90');
  await saved();
  expect(fetches.requests).toBe(0);
  await page.reload();
  await expectColumn(0, ['Pump', 'Crate', '<b>x</b>', '__proto__']);
});

it('edits the right rows while sorted and filtered, and reaches what is unused', async () => {
  await openStudy('Sorted', ORDER);
  await page.getByRole('columnheader', { name: 'Weight' }).click();
  await expectColumn(0, ['Valve', 'Drum', 'Pump']);
  await button(page, 'Filter').click();
  await page.getByLabel('Value').fill('100');
  await press('Enter');
  await expectColumn(0, ['Drum', 'Pump']);
  await cell(page, 0, 1).click();
  await press('Shift+ArrowDown');
  await paste(page, '9');
  await expectColumn(1, ['9', '9']);
  await button(page, 'Clear filter: Weight is at least 100').click();
  await expectColumn(0, ['Pump', 'Drum', 'Valve']);

  await button(page, 'More columns').click();
  await cell(page, 0, 5).dblclick();
  await typeRow(page, 'Food');
  await button(page, 'Show 2 empty tables').click();
  await page.getByRole('radio', { name: 'Conflicts' }).check();
  await cell(page, 0, 0).click();
  await typeRow(page, 'Food', 'Valve');
  await link(page, 'Plan').click();
  await button(page, 'Solve').click();
  await waitForStatus(page, 'Proved optimal');

  await grid(page, 'Bins').getByRole('gridcell').first().click();
  await page.keyboard.type('5');
  await press('Shift+ArrowRight');
  await press('ControlOrMeta+C');
  expect(await clipboard()).toBe('1\tVan');
  await button(page, 'Copy table').click();
  await expect.poll(clipboard).toMatch(/^Bin\tType.*\n1\tVan.*\n2\tVan/);

  await link(page, 'Data').click();
  await page.getByRole('radio', { name: 'Bins' }).check();
  await cell(page, 0, 0).click();
  await press('ControlOrMeta+A');
  await press('Delete');
  await page.getByText('2 problems.').waitFor();
  await link(page, 'Plan').click();
  await page.getByText('The study has changed since this plan').waitFor();
  expect(await grid(page, 'Bins').getByRole('gridcell', { name: 'Van' }).count()).toBe(2);
});

it('keeps and marks invalid entries, which the other views bear and Solve lists', async () => {
  const Items = [
    ['Scenario', 'Item', 'Weight (kg)'],
    ['Low', 'Pump', 400],
    ['High', 'Pump', 400],
  ];
  await openStudy('Booking', { Items, Bins: [...BINS, ['Truck', 5000, 200]] });
  await page.getByRole('radio', { name: 'Price my own' }).check();
  await page.getByRole('spinbutton', { name: 'Truck' }).waitFor();
  await page.getByRole('radio', { name: 'Bins' }).check();
  await cell(page, 1, 0).click();
  await typeRow(page, 'Van', 'viel');
  await page.locator('[aria-invalid][title*="is not a number"]', { hasText: 'viel' }).waitFor();
  await button(page, 'Go to it').click();
  await page.locator('footer').getByText('"Van" appears more than once').waitFor();

  await link(page, 'Scenarios').click();
  await page.getByText('"viel" is not a number').first().waitFor();
  await link(page, 'Plan').click();
  await button(page, 'Solve').click();
  await page.getByText('bins, row 2, column capacity: "viel" is not a number.').waitFor();
  await link(page, 'Data').click();
  await button(page, 'Undo').click();
  await button(page, 'Undo').click();
  await expectColumn(0, ['Van', 'Truck']);
  await page.locator('[role=gridcell][aria-invalid]').first().waitFor({ state: 'detached' });
});

it('makes, edits, exports and imports a catalog, and uses one in a study', async () => {
  await link(page, 'All catalogs').click();
  await button(page, 'New catalog').click();
  await page.getByLabel('Name', { exact: true }).fill('Fleet');
  await page.getByLabel('Unit of weight').selectOption('t');
  await button(page, 'Create').click();
  await cell(page, 0, 0).click();
  await typeRow(page, 'Rigid', '7,5', '300');
  await saved();
  const download = page.waitForEvent('download');
  await chooseFromMenu(page, 'Export', 'Text file');
  const file = readFileSync(await (await download).path());
  await button(page, 'Duplicate').click();
  await page.getByRole('heading', { name: 'Copy of Fleet' }).waitFor();
  await button(page, 'Delete catalog').click();
  await button(page, 'Delete').click();
  await link(page, 'All catalogs').click();
  await chooseFile(page, 'Hired.csv', file, 'Import a catalog');
  await expectColumn(1, ['7,5']);
  await page.getByLabel('Catalog name').fill('Haulier');
  await press('Enter');
  await link(page, 'Haulier').waitFor();
  expect(await link(page, 'Copy of Fleet').count()).toBe(0);

  await openStudy('With catalog', ORDER);
  await chooseFromMenu(page, 'Catalog', 'Haulier');
  await page.getByText('The weight is converted from t to kg.').waitFor();
  await button(page, 'Use these types').click();
  await expectColumn(1, ['7.500']);
  await button(page, 'Undo').click();
  await expectColumn(0, ['Van']);
  await saved();
  await chooseFromMenu(page, 'Catalog', 'Road trucks');
  await button(page, 'Choose none').click();
  await page.getByLabel('18 t rigid').check();
  await page.getByLabel("Keep the study's other bin types").check();
  await button(page, 'Use these types').click();
  await expectColumn(0, ['Van', '18 t rigid']);
  await page.locator('.side').getByText('Placeholder costs').waitFor();
  await chooseFromMenu(page, 'Catalog', 'Save these bins');
  await button(page, 'Save').click();
  await expect.poll(() => link(page, 'With catalog').count()).toBe(2);
});

it('takes the bins of an import from a catalog, in the units of the items', async () => {
  await link(page, 'Home').click();
  await chooseFile(page, 'Only items.csv', 'Item;Weight (t);Qty\nPump;0,4;2\nDrum;1,5;1\n');
  await chooseFromMenu(page, 'Bins from a catalog', 'Road trucks');
  await button(page, 'Create study').click();
  await button(page, 'Solve').click();
  await waitForStatus(page, 'Proved optimal');
  expect(await region(page, 'Decision').innerText()).toContain('Use 1 × 7.5 t');
  await link(page, 'Data').click();
  await page.locator('.side').getByText('placeholder costs').first().waitFor();
});

it('solves what was just typed, and marks a plan only while the data differs', async () => {
  const marked = () =>
    page.getByRole('row').filter({ hasText: 'Study changed since' }).allInnerTexts();
  await openStudy('Edited', ORDER);
  await link(page, 'Plan').click();
  await button(page, 'Solve').click();
  await page.getByText('Use 2 × Van').waitFor();

  await link(page, 'Data').click();
  await cell(page, 0, 2).click();
  await typeRow(page, '1');
  await press('ControlOrMeta+3');
  await page
    .getByRole('button', { name: /^Solve/ })
    .first()
    .click();
  await page.getByText('Use 1 × Van').waitFor();
  await link(page, 'History').click();
  await expect.poll(marked).toEqual([expect.stringContaining('Plan 1')]);

  await link(page, 'Data').click();
  await button(page, 'Undo').click();
  await link(page, 'History').click();
  await expect.poll(marked).toEqual([expect.stringContaining('Plan 2')]);
});

it('makes a what-if only once the edits on their way have arrived', async () => {
  await link(page, 'Data').click();
  await cell(page, 0, 2).click();
  const gate = hold('edits.apply');
  await typeRow(page, '7');
  await page.keyboard.type('8');
  await press('ControlOrMeta+Shift+D');
  gate.release();
  await page.getByText('What-if of').waitFor();
  await expectColumn(2, ['7', '8', '1']);
});
