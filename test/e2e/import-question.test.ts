import { afterAll, beforeEach, expect, it } from 'vitest';
import { scratchFolder } from '../support/files.ts';
import { startServer } from '../support/processes.ts';
import { button, dropFile, launchChromium, link, openPage, region } from './browser.ts';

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
  await page.getByRole('radiogroup', { name: 'Question' }).getByRole('radio').first().check();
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
