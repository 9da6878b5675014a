import { expect, it } from 'vitest';
import { SHUTTLE } from '../support/vehicles.ts';
import { startApplication } from './application.ts';
import { openPage, region } from './browser.ts';
import { solveInPage } from './capacity-studies.ts';

const { server, browser } = await startApplication();

it('lists the rotations, and shows the loads of a scenario', async () => {
  const { page, complaints } = await openPage(browser);
  await page.goto(server.url);
  await solveInPage(page, 'Shuttle', { ...SHUTTLE, model: 'vehicles' });
  await page.getByText('Solved in').waitFor();
  expect(await region(page, 'Decision').innerText()).toContain('Run 2 vehicles on 4 moves');
  expect(await region(page, 'Rotations').innerText()).toContain('Port → Town → Port');

  await page.getByLabel('Scenario', { exact: true }).selectOption('Calm');
  await page.getByText('with its load in Calm').waitFor();
  expect(complaints).toEqual([]);
});
