import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { ONE_OR_THREE } from '../support/capacity.ts';
import { withTables } from '../support/inputs.ts';
import { startApplication } from './application.ts';
import { button, openPage, region } from './browser.ts';
import { solveAgain, solveInPage } from './capacity-studies.ts';

const { server, browser } = await startApplication();

// At a spot price of 15, one truck costs 10 + 30 / 2 = 25, two cost 27.50, and three cost 30.
const STUDY = withTables(ONE_OR_THREE, { spot: [{ type: 'truck', cost: 15 }] });

it('shows a booking and its analysis, clicks through to a scenario, and exports', async () => {
  const { page, complaints } = await openPage(browser);
  const textOf = (name) => region(page, name).innerText();
  const figure = (name) =>
    page.getByRole('group', { name, exact: true }).locator('dd').first().innerText();
  const menuItems = () => page.getByRole('menuitem').allInnerTexts();
  await page.goto(server.url);
  const study = await solveInPage(page, 'Trucks', STUDY);
  await page.getByText('Solved in').waitFor();

  expect(await textOf('Decision')).toContain('Book 1 × truck, at a cost of 10.');
  expect([await figure('Expected cost'), await figure('Cost in bad periods')]).toEqual([
    '25',
    '40',
  ]);
  expect(await textOf('Saved over the average plan')).toContain('2.50');
  expect(await textOf('Cost on unseen scenarios')).toContain('Hold back');
  await region(page, 'If you book more or fewer').getByText('This plan').waitFor();
  expect(await region(page, 'Stress test').getByRole('group').count()).toBe(4);

  const packing = region(page, 'Packing');
  await packing.getByText('Spot, 15').waitFor();
  const chart = page.getByRole('slider');
  await chart.click({ position: { x: 200, y: 60 } });
  await packing.getByText('Costs 10. Uses 1 of 1 booked bin, and no spot bins.').waitFor();
  await chart.press('ArrowRight');
  await packing.getByText('2 spot bins for 30').waitFor();
  // Both scenarios have a bin 1.
  await packing.getByRole('button', { name: 'Booked' }).press('Enter');
  const rows = page
    .getByRole('grid', { name: 'Assignments' })
    .getByRole('rowgroup')
    .getByRole('row');
  await expect.poll(() => rows.allInnerTexts()).toEqual([expect.stringMatching(/^busy\s1\sload/)]);

  await button(page, 'Export').click();
  await expect.poll(menuItems).toContainEqual(expect.stringContaining('Stress test'));
  expect(await menuItems()).not.toContainEqual(expect.stringContaining('Held back'));
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'Booking' }).click();
  expect(readFileSync(await (await download).path(), 'utf8')).toContain('truck,1,10,10,10');

  await solveAgain(page, study, { service_level: 0.5 }, { method: 'hedging' });
  await page.getByText('It cannot handle a service level below 100%.').waitFor();
  await button(page, 'Advanced: hedging').click();
  await page.getByLabel('Method').selectOption('aggregate');
  await page.keyboard.press('Escape');
  await button(page, 'Solve').click();
  // Half of a spot truck is cheaper than a booked one, so nothing is booked.
  await packing.getByText('Left out: 3 × load.').waitFor();
  expect(await textOf('Stress test')).toContain('The method “aggregate” does no analysis.');
  expect(await page.getByLabel('Analysis table').count()).toBe(0);
  expect(complaints).toEqual([]);
});
