import { afterAll, expect, it } from 'vitest';
import { scratchFolder } from '../support/files.ts';
import { startServer } from '../support/processes.ts';
import { button, launchChromium, link, openPage, region } from './browser.ts';
import { solved } from './tour-steps.ts';

const scratch = scratchFolder();
const [server, browser] = await Promise.all([startServer(scratch.path), launchChromium()]);
afterAll(async () => {
  await browser.close();
  await server.stop();
  scratch.remove();
});

it('solves an example, walks down its tree, and unfolds the hedging settings', async () => {
  const { page, complaints } = await openPage(browser);
  await page.goto(server.url);
  await page.getByRole('button', { name: 'Stock road salt' }).click();
  await solved(page);
  await region(page, 'What to decide now').getByText('Reserve at the mine').waitFor();

  for (const name of ['Icy-mild-mild', 'Icy-icy-mild', 'Icy-icy-icy']) {
    await region(page, 'Branches').getByRole('button', { name }).click();
  }
  expect(await region(page, 'Decisions at this node').innerText()).toMatch(/stage 4[^]*February/);

  await link(page, 'Data').click();
  const slamming = page.getByLabel('Slamming');
  await region(page, 'Hedging methods').waitFor();
  expect(await slamming.count()).toBe(0);
  await button(page, 'Show').click();
  await slamming.selectOption('no');
  await region(page, 'Hedging methods').getByText('1 set').waitFor();
  await page.reload();
  expect(await slamming.inputValue()).toBe('no');
  expect(complaints).toEqual([]);
});
