import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeEach, expect, it } from 'vitest';
import { readBack, scratchFolder, workbook, workbookOf } from '../support/files.ts';
import { hardOrder, packingInput } from '../support/packing.ts';
import { startServer } from '../support/processes.ts';
import {
  button,
  chooseFile,
  dropFile,
  gateRequests,
  launchChromium,
  link,
  openPage,
  paste,
  region,
  waitForStatus,
} from './browser.ts';

const browser = await launchChromium();
afterAll(() => browser.close());

let scratch, server, page, complaints;

beforeEach(async () => {
  scratch = scratchFolder();
  server = await startServer(scratch.path);
  ({ page, complaints } = await openPage(browser));
  await page.goto(server.url);
  await button(page, 'Choose files').waitFor();
});

afterEach(async () => {
  await page.close();
  await server.stop();
  scratch.remove();
  expect(complaints).toEqual([]);
});

const decision = () => region(page, 'Decision').getByRole('heading').innerText();
const figure = (name) =>
  page.getByRole('group', { name, exact: true }).locator('dd').first().innerText();
const rowsOf = (table) =>
  page.getByRole('grid', { name: table }).getByRole('rowgroup').getByRole('row');

async function createAndSolve() {
  await button(page, 'Create study').click();
  await button(page, 'Solve').click();
}

async function exported(menuItem) {
  await button(page, 'Export').click();
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: menuItem }).click();
  return readFileSync(await (await download).path());
}

const WEEK = workbook({
  Orders: [['Week 12'], [], ['SKU', 'Weight (kg)', 'Qty'], ['Pump', 400, 8], ['Total', null, 8]],
  Fleet: [
    ['Vehicle', 'Max weight (t)', 'Price (€)', 'Available'],
    ['Van', 0.9, 70, 8],
    ['Own van', 1, 30, 2],
  ],
});
const WEEK_DECISION = 'Use 2 × Van and 2 × Own van, at a cost of 200 €.';

it('imports, solves, stops a long solve, exports, restarts and reopens', async () => {
  await dropFile(page, 'Week 12.xlsx', WEEK);
  await page.getByText('skipped row 5 as a total').waitFor();
  await createAndSolve();
  await waitForStatus(page, 'Proved optimal');
  expect([await decision(), await figure('Gap'), await figure('Bins')]).toEqual([
    WEEK_DECISION,
    '0%',
    '4',
  ]);
  expect(await region(page, 'What goes in each bin').getByRole('listitem').count()).toBe(2);

  expect(readBack(await exported('Workbook')).bins.map((row) => row.cost)).toEqual([
    70, 70, 30, 30,
  ]);
  expect(String(await exported('Assignments'))).toContain('1,Pump,2,400,Van');
  expect(JSON.parse(await exported('Whole result'))).toMatchObject({
    status: 'optimal',
    objective: 200,
  });

  await link(page, 'Home').click();
  const hold = await gateRequests(page);
  await chooseFile(page, 'Large.xlsx', workbookOf(hardOrder()));
  await button(page, 'Create study').click();
  await page.getByRole('radio', { name: 'Thorough' }).check();
  await button(page, 'Solve').click();
  await waitForStatus(page, 'Solving');
  const firstCost = await figure('Cost');
  await expect.poll(() => figure('Cost'), { timeout: 60_000 }).not.toBe(firstCost);
  const stop = hold('plans.stop');
  await button(page, 'Stop').click();
  await button(page, 'Stopping…').waitFor();
  stop.release();
  await page.getByText('Stopped after').waitFor();
  const stoppedDecision = await decision();
  await page.getByRole('radio', { name: 'Dark' }).check();
  const exporting = hold('plans.export');
  const file = exported('Workbook');
  await button(page, 'Exporting…').waitFor();
  exporting.release();
  await file;
  await button(page, 'Export').waitFor();

  await page.goto('about:blank');
  expect((await server.stop()).status).toBe(process.platform === 'win32' ? null : 0);
  server = await startServer(scratch.path);
  await page.goto(server.url);
  expect(await decision()).toBe(stoppedDecision);
  await link(page, 'Week 12').click();
  await waitForStatus(page, 'Proved optimal');
  expect(await decision()).toBe(WEEK_DECISION);
  expect(await page.getByRole('radio', { name: 'Dark' }).isChecked()).toBe(true);
});

it('takes pasted tables, shows their problems, and lets the user correct the guesses', async () => {
  await paste(page, 'Nr\tWas\tWieviel\n1\tRohr\t6\n2\tStab\tviel\n');
  await page.getByText('No items table was found').waitFor();
  await paste(page, 'Type\tCapacity\nKiste\t10\n');
  await region(page, 'Bins').getByRole('cell', { name: 'Kiste' }).waitFor();

  const items = region(page, 'Items');
  await items.getByLabel('Sheet').selectOption('Pasted table 1');
  await items.locator('select[name=size]').selectOption('Wieviel');
  const problem = page
    .getByRole('table', { name: 'Problems' })
    .getByRole('row', { name: 'is not a number' });
  await problem.waitFor();
  expect(await problem.getByRole('cell').allInnerTexts()).toEqual([
    'Pasted table 1',
    '',
    '3',
    'C "Wieviel"',
    '"viel" is not a number.',
  ]);
  expect(await button(page, 'Create study').isDisabled()).toBe(true);

  await items.locator('select[name=size]').selectOption('Nr');
  await items.locator('select[name=item]').selectOption('Was');
  await items.getByRole('cell', { name: 'Stab' }).waitFor();
  await createAndSolve();
  await waitForStatus(page, 'Proved optimal');
  expect(await decision()).toBe('Use 1 × Kiste, at a cost of 1.');
});

it("shows users' text as text, and what a partial plan leaves out", async () => {
  const names = ['=1+1', '<b>x</b>', '__proto__'];
  const type = '<img src=x> {a|b}';
  const items = [...names.map((item) => ({ item, size: 3 })), { item: '<i>big</i>', size: 12 }];
  await chooseFile(page, 'Odd.xlsx', workbookOf(packingInput(items, [{ type, capacity: 10 }])));
  await createAndSolve();
  await waitForStatus(page, 'Partial plan');
  await page.getByText('1 × <i>big</i>. Too large for any bin').waitFor();

  const bins = region(page, 'What goes in each bin');
  for (const name of names) await bins.getByText(name, { exact: true }).waitFor();
  const chart = region(page, 'Cost by bin type');
  await chart.locator('path[fill="#2b83c6"]').hover();
  await chart.getByText('1 bin for 1').waitFor();
  expect((await chart.locator('svg').textContent()).replaceAll('\u200b', '')).toContain(type);
  expect(await page.locator('main img, main i').count()).toBe(0);
});

it('clicks through from a chart to bins to rows, and keeps earlier plans', async () => {
  await chooseFile(page, 'Week 12.xlsx', WEEK);
  await createAndSolve();
  await waitForStatus(page, 'Proved optimal');
  await region(page, 'Cost by bin type').locator('path[fill="#e69f00"]').click();
  await button(page, 'Clear filter: Own van').waitFor();
  await region(page, 'What goes in each bin').getByRole('listitem').click();
  await expect
    .poll(() => rowsOf('Assignments').allInnerTexts())
    .toEqual([expect.stringMatching(/^3\sPump/), expect.stringMatching(/^4\sPump/)]);

  await link(page, 'Data').click();
  await page.getByLabel('Kerf').fill('-1');
  await page.keyboard.press('Enter');
  await page.getByText('kerf must be 0 or more').waitFor();
  await page.getByLabel('Kerf').fill('150');
  await link(page, 'Plan').click();
  await page.getByText('The study has changed since this plan').waitFor();
  await button(page, 'Solve').click();
  await expect.poll(() => figure('Cost'), { timeout: 60_000 }).toBe('340 €');

  await link(page, 'History').click();
  await link(page, 'Plan 1').click();
  expect(await decision()).toBe(WEEK_DECISION);

  await button(page, 'Delete study').click();
  await page.getByText('Each import becomes a study').waitFor();
});

it('says that a file was replaced, and keeps the focus for the keyboard', async () => {
  await dropFile(page, 'Week 12.xlsx', workbookOf(packingInput([1], [{ capacity: 2 }])));
  await region(page, 'Items').waitFor();
  await dropFile(page, 'Week 12.xlsx', WEEK);
  await page.getByText('The new Week 12.xlsx has replaced the earlier file').waitFor();
  await page.getByText('skipped row 5 as a total').waitFor();
  await button(page, 'Create study').press('Enter');
  await button(page, 'Solve').and(page.locator(':focus')).waitFor();
  await page.keyboard.press('Enter');
  expect(await decision()).toBe(WEEK_DECISION);
});

it('explains a method and its refusal, and offers the default instead', async () => {
  await dropFile(page, 'Week 12.xlsx', WEEK);
  await button(page, 'Create study').click();
  await button(page, 'Advanced').click();
  await page.getByLabel('Method').selectOption('bccf');
  await page.getByText('numerically exact branch-price-and-cut').waitFor();
  await page.keyboard.press('Escape');
  await button(page, 'Solve').click();
  await page.getByText('It cannot handle more than one bin type.').waitFor();
  await button(page, 'Advanced: bccf').waitFor();
  await button(page, 'Solve with “auto”').click();
  expect(await decision()).toBe(WEEK_DECISION);
  await button(page, 'Advanced').waitFor();
});

it('does not reload a plan whose view has gone', async () => {
  const hold = await gateRequests(page);
  await dropFile(page, 'Week 12.xlsx', WEEK);
  await page.clock.install();
  const loads = hold('plans.get');
  await createAndSolve();
  // The run ends while the first load is held, which makes a second one due.
  await button(page, 'Export').click({ trial: true });
  await link(page, 'Home').click();
  await button(page, 'Choose files').waitFor();
  loads.release();
  // Replies keep their order, so the held one has arrived once the study opens.
  await page.evaluate(() => (location.hash = '#/study/1/data'));
  await page.getByLabel('Kerf').waitFor();
  await page.clock.runFor(2000);
  expect(loads.requests).toBe(1);
});

it('keeps several resources and the rules, from the import to the export', async () => {
  const file = workbook({
    Items: [
      ['Item', 'Weight (kg)', 'Volume (m3)', 'Crates', 'Qty', 'Group', 'Bin types'],
      ['Milk', 400, 1, 2, 2, 'Food', 'Reefer'],
      ['Bleach', 100, 1, 1, 1, 'Chemicals'],
      ['Foam', 10, 4, 3, 3],
    ],
    Bins: [
      ['Type', 'Max weight (t)', 'Max volume (m3)', 'Racks', 'Cost', 'Min fill'],
      ['Van', 1, 13, 7, 10, '50%'],
      ['Reefer', 1, 6, 7, 30],
    ],
    Conflicts: [
      ['Group', 'Not with'],
      ['Food', 'Chemicals'],
    ],
  });
  await chooseFile(page, 'Mixed.xlsx', file);
  await button(page, 'Add a resource').click();
  await page.getByLabel('Items column').selectOption('Crates');
  await page.getByLabel('Bins column').selectOption('Racks');
  await button(page, 'Add').click();
  await button(page, 'Remove Racks').waitFor();
  await createAndSolve();
  await waitForStatus(page, 'Proved optimal');
  expect(await decision()).toBe('Use 1 × Van and 1 × Reefer, at a cost of 40.');
  expect([await figure('Weight fill'), await figure('Racks fill')]).toEqual(['46.5%', '100%']);
  await page.getByText('Food apart from Chemicals').waitFor();

  const bins = region(page, 'What goes in each bin');
  await bins.getByRole('radio', { name: 'Weight' }).check();
  await bins.getByText('810 kg').waitFor();
  expect(await bins.getByTitle('Least fill: 50%').count()).toBe(1);
  expect(readBack(await exported('Workbook')).bins).toMatchObject([
    { type: 'Van', load: 120, load_volume: 9, load_racks: 7 },
    { type: 'Reefer', load: 810, load_volume: 6, load_racks: 7 },
  ]);

  await link(page, 'Data').click();
  await page.getByLabel('Max bins in all').fill('1');
  await page.keyboard.press('Enter');
  await link(page, 'Plan').click();
  await page.getByText('The study has changed since this plan').waitFor();
  await button(page, 'Solve').click();
  await waitForStatus(page, 'Partial plan');
  await page.getByText('at most 1 bin in all').waitFor();
});
