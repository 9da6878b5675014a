import { afterAll, expect, it } from 'vitest';
import { scratchFolder } from '../support/files.ts';
import { startServer } from '../support/processes.ts';
import { SHUTTLE } from '../support/vehicles.ts';
import { launchChromium, openPage, region } from './browser.ts';
import { solveInPage } from './capacity-studies.ts';

const scratch = scratchFolder();
const server = await startServer(scratch.path);
const browser = await launchChromium();
afterAll(async () => {
  await browser.close();
  await server.stop();
  scratch.remove();
});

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
