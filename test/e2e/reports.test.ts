import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { ONE_OR_THREE } from '../support/capacity.ts';
import { readBack } from '../support/files.ts';
import { packingInput } from '../support/packing.ts';
import { stowage } from '../support/processes.ts';
import { startApplication } from './application.ts';
import { button, dropFile, link, openPage, region } from './browser.ts';
import { solveAgain, solveInPage } from './capacity-studies.ts';

const { scratch, server, browser } = await startApplication();
const { page, complaints } = await openPage(browser);
await page.goto(server.url);

const TYPE = '{a|b} <b>x</b>';
const ORDER = packingInput(
  ['=1+1', '__proto__', 'กล่อง'].map((item) => ({ item, size: 6 })),
  [
    { type: TYPE, capacity: 10, max: 2 },
    { type: '__proto__', capacity: 10, max: 1 },
  ],
);

async function downloaded(action) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

async function choose(item) {
  await button(page, 'Export').click();
  await page.getByRole('menuitem', { name: item }).click();
}

async function savedByKeyboard(title, key) {
  await button(page, `Save “${title}” as a picture`).press('Enter');
  await expect.poll(() => page.evaluate(() => document.activeElement.role)).toBe('menuitem');
  await page.keyboard.press(key);
  return downloaded(() => page.keyboard.press('Enter'));
}

it('exports a report, charts and a workbook that imports again', async () => {
  const study = await solveInPage(page, 'CON', { ...ORDER, model: 'packing' });
  await page.getByText('Solved in').waitFor();

  const pdf = await downloaded(() => choose('Report .pdf'));
  expect([pdf.name, String(pdf.bytes.subarray(0, 5))]).toEqual(['_CON report.pdf', '%PDF-']);
  expect(await page.getByRole('dialog').innerText()).toContain('“กล่อง”');
  const html = await downloaded(() => button(page, 'Save the web page too').click());
  const reader = await openPage(browser);
  await reader.page.setContent(String(html.bytes));
  expect(await reader.page.getByRole('cell').allInnerTexts()).toEqual(
    expect.arrayContaining([TYPE, '=1+1', 'กล่อง', '3 rows from CON.xlsx, sheet "items"']),
  );
  expect(await reader.page.getByRole('img', { name: 'Cost by bin type' }).textContent()).toContain(
    TYPE,
  );
  expect(reader.complaints).toEqual([]);
  await reader.page.close();

  const chart = region(page, 'Cost by bin type');
  await chart
    .getByRole('img', { name: 'The cost of the bins' })
    .hover({ position: { x: 150, y: 12 } });
  await chart.getByText('2 bins for 2').waitFor();
  expect((await chart.textContent()).replaceAll('\u200b', '').split(TYPE)).toHaveLength(3);
  expect(await page.evaluate(() => Object.keys(Object.prototype))).toEqual([]);

  const svg = await savedByKeyboard('Bins by fill', 'End');
  expect(svg.name).toBe('Bins by fill.svg');
  expect(String(svg.bytes)).toMatch(/fill="#ffffff"[^]*>Bins by fill<[^]*>\{a\|b\} &lt;b&gt;x/);
  const png = await savedByKeyboard('What goes in each bin', 'Home');
  expect([String(png.bytes.subarray(1, 4)), png.bytes.readUInt32BE(16)]).toEqual(['PNG', 1600]);

  // The first plan's workbook has the settings of that plan, and not those of the study by now.
  const firstPlan = page.url();
  await solveAgain(page, study, { kerf: 1 });
  await page.getByText('Solved in').waitFor();
  await link(page, 'Home').click();
  await page.goto(firstPlan);
  const book = await downloaded(() => choose('Workbook'));
  expect(readBack(book.bytes)['input settings'][0]).toMatchObject({ setting: 'kerf', value: 0 });
  await link(page, 'Home').click();
  await button(page, 'Choose files').waitFor();
  await dropFile(page, 'plan.xlsx', book.bytes);
  await region(page, 'Items').getByText('=1+1').waitFor();

  const [report, list] = [scratch.at('report.pdf'), scratch.at('list.html')];
  const input = scratch.write('plan.xlsx', book.bytes);
  const run = await stowage([
    'solve',
    'packing',
    input,
    '--json',
    '--out',
    report,
    '--loading-list',
    list,
  ]);
  expect([run.status, JSON.parse(run.stdout).objective]).toEqual([0, 3]);
  expect(run.stderr).toMatch(/report\.pdf: The PDF cannot print 1 name .*“กล่อง”/);
  expect(readFileSync(report, 'latin1')).toMatch(/^%PDF-/);
  expect(readFileSync(list, 'utf8')).toContain('3 pieces in 3 bins.');
  expect(complaints).toEqual([]);
});

it('exports the loading list of the scenario that is chosen', async () => {
  await solveInPage(page, 'Trucks', { ...ONE_OR_THREE, settings: { analysis: 'no' } });
  await page.getByText('Solved in').waitFor();
  const packing = await savedByKeyboard('Packing', 'End');
  expect(String(packing.bytes)).toContain('Scenario: quiet.');
  await choose('Loading list as a web page');
  const [scenario] = await page.getByLabel('Scenario to load').selectOption({ index: 1 });
  const list = await downloaded(() => button(page, 'Export the list').click());
  expect(list.name).toBe(`Trucks loading list ${scenario}.html`);
  expect(String(list.bytes)).toContain('3 pieces in 3 bins.');
  expect(complaints).toEqual([]);
});
