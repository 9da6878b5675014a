import { expect, it } from 'vitest';
import { withTables } from '../support/inputs.ts';
import { balancingOf, DEPOTS, ONE_TOWN } from '../support/planning.ts';
import { startApplication } from './application.ts';
import { seriousFindings } from './axe.ts';
import { button, openPage, region } from './browser.ts';
import { solveInPage } from './capacity-studies.ts';
import { solved } from './tour-steps.ts';

const { server, browser } = await startApplication();
const { page, complaints } = await openPage(browser);
await page.goto(server.url);

async function show(model, input) {
  await solveInPage(page, model, { ...input, model });
  await solved(page);
  expect(await seriousFindings(page)).toEqual([]);
  expect(complaints).toEqual([]);
}

it('shows what each option alone covers, and names what none does', async () => {
  const coverage = [
    ...DEPOTS.tables.coverage,
    { option: 'North', requirement: '<b>Brest', covers: 'no' },
  ];
  await show('covering', withTables(DEPOTS, { coverage }));
  expect(await region(page, 'What each option alone covers').innerText()).toContain(
    'Dijon, Lyon, Nice',
  );
  await page.getByText('Uncovered: <b>Brest.').waitFor();
  await button(page, 'South').click();
  await page.getByRole('gridcell', { name: 'Nice' }).waitFor();
});

it('shows the loads against the target, and speaks of no cost', async () => {
  await show('balancing', balancingOf([5, 4, 3, 1], 3));
  await region(page, 'Loads against the target').getByText('Target', { exact: true }).waitFor();
  expect(await page.getByRole('main').innerText()).not.toMatch(/cost/i);
});

it('shows the build and the dispatch', async () => {
  await show('investment', ONE_TOWN);
  await region(page, 'What to build').getByText('+ 6').waitFor();
  expect(await region(page, 'Dispatch').innerText()).toContain('Shortage');
});
