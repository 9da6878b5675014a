import { expect, it } from 'vitest';
import { DETOUR, mustCarry } from '../support/lanes.ts';
import { startApplication } from './application.ts';
import { button, openPage, region } from './browser.ts';
import { solveInPage } from './capacity-studies.ts';

const { server, browser } = await startApplication();

it('shows the loads by scenario, clicks through to a lane, and names a bottleneck', async () => {
  const { page, complaints } = await openPage(browser);
  await page.goto(server.url);
  await solveInPage(page, 'Detour', { ...DETOUR, model: 'network' });
  await page.getByText('would cost 61 more over the same scenarios').waitFor();
  expect(await region(page, 'Decision').innerText()).toContain('Contract 2 of the 3 lanes, for 60');

  const map = region(page, 'The network');
  await map.getByLabel('Scenario').selectOption('Peak');
  await expect
    .poll(() => map.locator('.lane title, .outsourced title').allTextContents())
    .toEqual([
      'Tools: 2 outsourced',
      'Basel → Berlin carries 20 of 20',
      'Lyon → Basel carries 18 of 20',
    ]);
  await button(page, 'Lyon → Berlin').click();
  const rows = page.getByRole('grid', { name: 'Lanes' }).getByRole('rowgroup').getByRole('row');
  await expect.poll(() => rows.allInnerTexts()).toEqual([expect.stringMatching(/^Direct\sno/)]);

  await solveInPage(page, 'Too many toys', { ...mustCarry(27), model: 'network' });
  await page.getByText('scenario "Peak" cannot be carried').waitFor();
  expect(complaints).toEqual([]);
});
