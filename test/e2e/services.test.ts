import { expect, it } from 'vitest';
import { EARLY_OR_TIGHT } from '../support/services.ts';
import { startApplication } from './application.ts';
import { openPage, region } from './browser.ts';
import { solveInPage } from './capacity-studies.ts';

const { server, browser } = await startApplication();

it("says which services to run, picks out a shipment's path, and clicks through to a leg", async () => {
  const { page, complaints } = await openPage(browser);
  await page.goto(server.url);
  await solveInPage(page, 'Early or tight', { ...EARLY_OR_TIGHT, model: 'services' });
  await page.getByText('Solved in').waitFor();
  expect(await region(page, 'Decision').innerText()).toContain(
    'Run 1 of 2 services, at a cost of 120',
  );
  await page.getByText('20% below a plan for the usual times').waitFor();

  const timetable = region(page, 'Timetable');
  await timetable.getByLabel('Shipment', { exact: true }).selectOption('Crates');
  await timetable.getByText('The legs that this shipment takes').waitFor();
  await timetable.locator('svg').getByText('8', { exact: true }).click({ force: true });
  const rows = page
    .getByRole('grid', { name: 'Itineraries' })
    .getByRole('rowgroup')
    .getByRole('row');
  await expect
    .poll(() => rows.allInnerTexts())
    .toEqual([expect.stringMatching(/^Crates\s1\sEarly/)]);
  expect(complaints).toEqual([]);
});
