import { expect, it, onTestFinished } from 'vitest';
import { capacity } from '../../solver/capacity/model.ts';
import { loadExample } from '../../src-main/import/examples.ts';
import { installationAt } from '../../src-main/installation.ts';
import { Store } from '../../src-main/store/store.ts';
import { ROOT, scratchFolder } from '../support/files.ts';
import { startServer } from '../support/processes.ts';
import { button, launchChromium, link, openPage } from './browser.ts';

const PATIENCE = { timeout: 30_000 };

/** Home would solve them too, which this test has no use for. */
function storeExamples(folder, names) {
  const input = loadExample(installationAt(ROOT).examples, capacity, capacity.examples[0]);
  const store = new Store(folder);
  for (const name of names)
    store.studies.create('capacity', name, input, { sources: {}, notes: [] });
  store.close();
}

it('types ranges, saves them as a set, and uses it in another study after a restart', async () => {
  const scratch = scratchFolder();
  storeExamples(scratch.path, ['North', 'South']);
  const browser = await launchChromium();
  let server = await startServer(scratch.path);
  onTestFinished(async () => {
    await browser.close();
    await server.stop();
    scratch.remove();
  });
  const { page, complaints } = await openPage(browser);
  const figure = (name) =>
    page.getByRole('group', { name, exact: true }).locator('dd').first().innerText();
  const expectFigure = (name, text) => expect.poll(() => figure(name), PATIENCE).toBe(text);

  async function enter(label, text) {
    await page.getByRole('spinbutton', { name: label, exact: true }).fill(text);
    await page.keyboard.press('Tab');
  }

  async function open(study) {
    await page.goto(server.url);
    await link(page, study).first().click();
    await link(page, 'Scenarios').click();
    await page.getByText('one for each week').waitFor();
  }

  await open('North');
  await page.getByLabel('Ranges').click();
  await button(page, 'Type a mix instead').click();
  for (const cell of ['Pallet', '500', '', '1.05']) {
    await page.keyboard.type(cell);
    await page.keyboard.press('Tab');
  }
  await page.keyboard.press('Enter');
  await link(page, 'Before the mix: North').waitFor();
  await enter('Scenarios', '12');
  await enter('Fewest items', '40');
  await enter('Most items', '30');
  await page.getByText('It is above “Most items”.', { exact: true }).waitFor();
  await enter('Most items', '40');
  await enter('Growth (%)', '-25');
  await expectFigure('Average demand', '15,000 kg');

  await button(page, 'Save as a set').click();
  await page.keyboard.type('Pallets');
  await page.keyboard.press('Enter');
  await page.getByText('Saved as').waitFor();

  await page.goto('about:blank');
  await server.stop();
  server = await startServer(scratch.path);
  await open('South');
  await button(page, 'Use a set').click();
  await page.getByLabel('Scenario set', { exact: true }).selectOption('Pallets');
  await button(page, 'Use this set').click();
  await expectFigure('Scenarios', '12');
  await expectFigure('Average demand', '15,000 kg');

  await link(page, 'Pallets').click();
  await button(page, 'Delete scenario set').click();
  await button(page, 'Delete').click();
  await link(page, 'Pallets').waitFor({ state: 'detached' });
  await link(page, 'South').first().click();
  await link(page, 'Data').click();
  await page.getByRole('gridcell', { name: '1.05' }).waitFor();

  await page.getByLabel('Price my own').click();
  await enter('40 ft', '2');
  await link(page, 'History').click();
  await link(page, 'Data').click();
  await expect
    .poll(() => page.getByLabel('40 ft', { exact: true }).inputValue(), PATIENCE)
    .toBe('2');
  await page.getByLabel('Find the best').click();
  await page.getByText('Solve finds how many bins').waitFor();
  expect(complaints).toEqual([]);
});
