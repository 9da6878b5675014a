import iconv from 'iconv-lite';
import { afterAll, beforeEach, expect, it } from 'vitest';
import { scratchFolder, workbook } from '../support/files.ts';
import { startServer } from '../support/processes.ts';
import {
  button,
  chooseFile,
  dropFile,
  gateRequests,
  launchChromium,
  link,
  openPage,
  region,
} from './browser.ts';

const scratch = scratchFolder();
const server = await startServer(scratch.path);
const browser = await launchChromium();
const { page, complaints } = await openPage(browser);

beforeEach(async () => {
  await page.goto('about:blank');
  await page.goto(server.url);
  await button(page, 'Choose files').waitFor();
});

afterAll(async () => {
  await browser.close();
  await server.stop();
  scratch.remove();
  expect(complaints).toEqual([]);
});

const ORDERS = 'Ship date,Item,Size\n03/02/2026,a,4\n03/09/2026,a,4\n';

it('guesses the question again as files arrive, until the planner chooses', async () => {
  await dropFile(page, 'orders.csv', ORDERS);
  await region(page, 'Items').getByText('2 rows').waitFor();
  await dropFile(page, 'spot.csv', 'type,cost\nvan,3\n');
  await region(page, 'Demand').getByText('2026-03-02').waitFor();
  await page.getByRole('combobox', { name: 'Question' }).selectOption('packing');
  await dropFile(page, 'bins.csv', 'type,capacity\nvan,9\n');
  await region(page, 'Bins').getByText('1 row').waitFor();
  expect(await region(page, 'Demand').count()).toBe(0);
});

it("imports for a card's own question, in the date order that is chosen", async () => {
  await region(page, 'How much do I book before I know demand?')
    .locator('input[type=file]')
    .setInputFiles({ name: 'orders.csv', buffer: Buffer.from(ORDERS), mimeType: 'text/csv' });
  await page.getByLabel('Date order').selectOption('dmy');
  await region(page, 'Demand').getByText('2026-09-03').waitFor();
  expect(await page.getByText('set the date order').count()).toBe(0);
});

it('takes a network for hub location, and keeps the hubs that are ticked', async () => {
  await dropFile(page, 'a.csv', 'Hub,Rent\n"Venlo, NL",4\nLyon,3\nLinz,3\n');
  await dropFile(page, 'b.csv', 'Plant\nPort\n');
  await dropFile(page, 'c.csv', 'Customer,Demand\nParis,3\n');
  await dropFile(page, 'd.csv', 'From,To,Cost\nPort,Lyon,1\n');
  await dropFile(page, 'e.csv', 'Customer,Lyon,Linz\nParis,1,2\n');
  await region(page, 'Outbound').getByText('Read as a matrix').waitFor();
  await button(page, 'Create study').click();
  await link(page, 'Data').click();
  await button(page, 'Show 3 empty tables').waitFor();
  expect(await page.getByLabel('Rate per km').count()).toBe(0);

  await page.getByRole('radio', { name: 'Price these hubs' }).check();
  await page.getByLabel('Venlo, NL').check();
  await page.getByLabel('Most hubs').waitFor({ state: 'detached' });
  await page.reload();
  await page.getByRole('checkbox', { name: 'Venlo, NL', checked: true }).waitFor();
  expect(await page.getByRole('checkbox', { name: 'Lyon' }).isChecked()).toBe(false);
});

it('asks what a file leaves open, and remembers the corrections until told to forget', async () => {
  const answer = (name) => page.getByRole('radio', { name }).check();
  const items = region(page, 'Items');
  const week1 = 'Name;Cut;Qty\nKočka;1.200;2\nTyč;2.450;3\n';
  await dropFile(page, 'week 1.csv', iconv.encode(week1, 'windows-1250'));
  await dropFile(page, 'bars.csv', 'Type;Capacity\nBar;6000\n');
  await region(page, 'Bins').getByText('1 row').waitFor();
  await items.getByLabel('Sheet').selectOption('week 1.csv');
  await items.locator('select[name=size]').selectOption('Cut');
  await answer('Central European Kočka, Tyč');
  await items.getByRole('cell', { name: 'Kočka' }).waitFor();
  expect(await button(page, 'Create study').isDisabled()).toBe(true);
  await answer('Decimal point 1.200 is 1.2; 2.450 is 2.45');
  await button(page, 'Create study').click();
  await link(page, 'Data').waitFor();

  await link(page, 'Home').click();
  const week2 = 'Week 2\nQty;Remark;Cut;Name\n4;soon;3.125;Klíč\n';
  await dropFile(page, 'week 2.csv', iconv.encode(week2, 'windows-1250'));
  await page.getByText('size from "Cut"').waitFor();
  const cells = await items.getByRole('cell').allInnerTexts();
  expect(cells.slice(1, 4)).toEqual(['Klíč', '3.125', '4']);
  await button(page, 'Forget them').click();
  await page.getByText('No items table was found').waitFor();
});

it('asks whether a last row of bare numbers is a total', async () => {
  await dropFile(page, 'cuts.csv', 'Length\n200\n300\n500\n');
  await region(page, 'Items').getByText('3 rows').waitFor();
  await page.getByRole('radio', { name: 'A total Leave out 500' }).check();
  await region(page, 'Items').getByText('2 rows').waitFor();
});

it('shows how far an import has come', async () => {
  const preview = (await gateRequests(page))('imports.preview');
  await chooseFile(page, 'a.xlsx', workbook({ items: [['size'], [1]] }));
  await page.getByText('Checking the rows').waitFor();
  expect(await page.getByRole('progressbar').getAttribute('aria-valuenow')).toBe('70');
  preview.release();
  await page.getByRole('progressbar').waitFor({ state: 'detached' });
});

it('leaves alone a paste that something else has taken', async () => {
  await page.evaluate(() => {
    for (const text of ['size\n1\n', 'size\n1\n3\n']) {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      const event = new ClipboardEvent('paste', { clipboardData, cancelable: true });
      if (!text.includes('3')) event.preventDefault();
      window.dispatchEvent(event);
    }
  });
  await region(page, 'Items').getByText('2 rows').waitFor();
  expect(await page.getByRole('button', { name: /^Remove Pasted/ }).count()).toBe(1);
});
