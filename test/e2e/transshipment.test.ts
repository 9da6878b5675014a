import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { withTables } from '../support/inputs.ts';
import { TWO_TOWNS } from '../support/transshipment.ts';
import { startApplication } from './application.ts';
import { button, openPage, region } from './browser.ts';
import { solveInPage } from './capacity-studies.ts';

const { server, browser } = await startApplication();

// Both hubs cost 20 + 20 when it is calm. In a strike at North, all goes through South for 20 + 40.
const STUDY = withTables(TWO_TOWNS, {
  facilities: [
    { facility: 'North', fixed_cost: 5, latitude: 53, longitude: 10 },
    { facility: 'South', fixed_cost: 15, latitude: 48, longitude: 11 },
  ],
  handling: [
    { scenario: 'calm', facility: 'North', cost: 0 },
    { scenario: 'calm', facility: 'South', cost: 0 },
    { scenario: 'strike', facility: 'North', cost: 9 },
    { scenario: 'strike', facility: 'South', cost: 0 },
  ],
});

it('shows the hubs and their flows, clicks through to a hub, and exports', async () => {
  const { page, complaints } = await openPage(browser);
  const textOf = (name) => region(page, name).innerText();
  const rowsOf = (name) =>
    page.getByRole('grid', { name }).getByRole('rowgroup').getByRole('row').allInnerTexts();
  await page.goto(server.url);
  await solveInPage(page, 'Two towns', { ...STUDY, model: 'transshipment' });
  await page.getByText('Solved in').waitFor();

  expect(await textOf('Decision')).toContain('Open North and South, at a cost of 20.');
  expect(await textOf('How the cost adds up')).toMatch(/Expected cost\s50/);
  expect(await textOf('If you close one hub')).toMatch(/North\s\+5\s/);
  await region(page, 'What these hubs may cost').getByText('Expected 50').waitFor();

  await region(page, 'Throughput').getByRole('button', { name: 'North' }).click();
  await expect
    .poll(() => rowsOf('Average flows'))
    .toEqual([expect.stringMatching(/North\sAsh\s5/)]);
  await page.getByRole('radio', { name: /^Hubs/ }).check();
  await expect.poll(() => rowsOf('Hubs')).toEqual([expect.stringMatching(/^North\syes/)]);

  const map = region(page, 'Map');
  const south = map.locator('.site', { hasText: 'South' });
  await map.locator('.land path').first().waitFor({ state: 'attached' });
  expect(await textOf('Map')).toContain('3 places without coordinates');
  await south.hover();
  const before = await south.boundingBox();
  await page.mouse.down();
  await page.mouse.move(before.x + before.width / 2 + 50, before.y, { steps: 2 });
  await page.mouse.up();
  expect((await south.boundingBox()).x - before.x).toBeCloseTo(50, -1);
  expect(await button(page, 'Clear filter: South').count()).toBe(0);
  await south.click();
  await button(page, 'Clear filter: South').waitFor();

  const sankey = region(page, 'From origins to destinations');
  await sankey.getByText('North', { exact: true }).waitFor();
  await sankey.getByLabel('Scenario').selectOption('strike');
  await sankey.getByText('North', { exact: true }).waitFor({ state: 'detached' });
  await sankey.getByText('Ash', { exact: true }).click();
  await expect
    .poll(() => rowsOf('Flows'))
    .toEqual([expect.stringMatching(/^strike\sPlant\sSouth\sAsh\s10/)]);

  await button(page, 'Export').click();
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'Hubs' }).click();
  expect(readFileSync(await (await download).path(), 'utf8')).toContain('North,yes,5,0,10');
  expect(complaints).toEqual([]);
});
