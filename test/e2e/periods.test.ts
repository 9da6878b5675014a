import { expect, it } from 'vitest';
import { BOOM_OR_SLUMP } from '../support/periods.ts';
import { startApplication } from './application.ts';
import { button, openPage, region } from './browser.ts';
import { solveInPage } from './capacity-studies.ts';

const { server, browser } = await startApplication();

it('says what to sign now, follows the tree, and clicks through to a node', async () => {
  const { page, complaints } = await openPage(browser);
  await page.goto(server.url);
  await solveInPage(page, 'Boom or slump', { ...BOOM_OR_SLUMP, model: 'periods' });
  await page.getByText('Solved in').waitFor();
  expect(await region(page, 'Decision').innerText()).toContain(
    'Sign 1 × Truck now, at a cost of 40.',
  );

  const tree = region(page, 'What to sign as demand unfolds');
  await tree.getByText('20 · 1 Truck').click();
  await expect.poll(() => tree.innerText()).toMatch(/Spot\s+10\s+Short\s+0\s+Sign\s+1 × Truck/);
  await button(page, 'Show its rows').click();
  const rows = page.getByRole('grid', { name: 'Nodes' }).getByRole('rowgroup').getByRole('row');
  await expect.poll(() => rows.allInnerTexts()).toEqual([expect.stringMatching(/^boom\stoday/)]);
  expect(complaints).toEqual([]);
});
