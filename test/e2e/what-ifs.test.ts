import { afterAll, beforeAll, expect, it } from 'vitest';
import { scratchFolder } from '../support/files.ts';
import { hardOrder, packingInput } from '../support/packing.ts';
import { startServer } from '../support/processes.ts';
import { button, launchChromium, link, openPage, region, waitForStatus } from './browser.ts';
import { solveInPage } from './capacity-studies.ts';

const scratch = scratchFolder();
const server = await startServer(scratch.path);
const browser = await launchChromium();
const { page, complaints } = await openPage(browser);
const items = [7, 3, 6, 4].map((size, at) => ({
  item: ['<b>x</b>', 'Drum', 'Crate', 'Box'][at],
  size,
}));
const ORDER = {
  ...packingInput(items, [{ type: 'Van', capacity: 10, cost: 5 }]),
  model: 'packing',
};
const named = (area, name) => region(page, area).getByRole('button', { name });

beforeAll(async () => {
  await page.goto(server.url);
  await solveInPage(page, 'Two vans', ORDER);
  await page.getByText('Solved in').waitFor();
});
afterAll(async () => {
  await browser.close();
  await server.stop();
  scratch.remove();
  expect(complaints).toEqual([]);
});

it('checks each move at once, undoes one, and solves around a locked bin', async () => {
  await button(page, 'Adjust').click();
  await page.getByLabel('Find a bin or an item').fill('drum');
  await named('Bins', /^Bin \d/).click();
  await page.getByLabel('Find a bin or an item').clear();
  await page
    .getByRole('button', { name: /1 × <b>x<\/b>/ })
    .dragTo(region(page, 'Bins').locator('[aria-current=false]'));
  await page.getByRole('alert').getByText('is overloaded').waitFor();
  expect(await button(page, 'Save as a new plan').isDisabled()).toBe(true);
  await page.keyboard.press('ControlOrMeta+Z');
  await page.getByText('Every rule is kept').waitFor();

  await page.getByRole('button', { name: /1 × Drum/ }).click();
  await named('Move', /^Van/).click();
  await page.getByText('5 more').waitFor();
  await button(page, 'Save as a new plan').click();
  await waitForStatus(page, 'Complete plan');
  expect(await region(page, 'Decision').innerText()).toContain('No plan can cost less than 10');

  await button(page, 'Adjust').click();
  await button(page, 'Lock bin 3').click();
  await page.getByRole('button', { name: 'Solve the rest' }).click();
  await page.getByText('No plan with these bins locked can cost less.').waitFor();
  await waitForStatus(page, 'Best with these bins locked');

  await link(page, 'History').click();
  await link(page, 'Compare plan 3').click();
  await page.getByLabel('Plan A').selectOption({ label: 'Plan 1 · 10 · Two vans' });
  await page.getByText('B is measured only against plans with these bins locked.').waitFor();
});

it('sweeps a price, and opens one of its values as a study', async () => {
  await link(page, 'Sweep').click();
  await page.getByLabel('Vary').selectOption({ label: 'Cost of Van' });
  await page.getByLabel('Points').fill('2');
  await button(page, 'Sweep').click();
  await page.getByText('2 of 2 points solved').waitFor();
  const table = await region(page, 'The decision at each value').innerText();
  expect(table).toMatch(/at a cost of 8\.[^]*at a cost of 12\./);
  await page.keyboard.press('F1');
  await page.getByRole('heading', { name: 'Sweeps', exact: true }).waitFor();
  await page.goBack();
  await button(page, 'Open 6 as a study').click();
  await region(page, 'Decision').getByText('at a cost of 12').waitFor();
});

it('lists the runs wherever the user looks, and starts the next when one is stopped', async () => {
  await solveInPage(page, 'Hard', { ...hardOrder(), model: 'packing' });
  await solveInPage(page, 'Next', ORDER);
  await link(page, 'Home').click();
  await region(page, 'Runs').getByText('Waiting').waitFor();
  await button(page, 'Stop: Solve of Hard').click();
  await region(page, 'Runs').waitFor({ state: 'detached' });
  await page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name: 'Next' }).click();
  await waitForStatus(page, 'Proved optimal');
});
