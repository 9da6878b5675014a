import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { startApplication } from './application.ts';
import { button, chooseFile, link, openPage, waitForStatus } from './browser.ts';

const { server, browser } = await startApplication();

it('backs up, and restores from the list and from a saved copy', async () => {
  const { page, complaints } = await openPage(browser);
  const question = page.getByRole('dialog', { name: 'Restore a backup' });
  const studies = link(page.getByRole('navigation', { name: 'Main' }), 'Cut steel to order');
  async function confirm() {
    await Promise.all([page.waitForEvent('load'), button(question, 'Restore').click()]);
    await button(page, 'Choose files').waitFor();
  }

  await page.goto(server.url);
  await button(page, 'Backups').click();
  await button(page, 'Back up now').click();
  await page.getByText('Made by you').waitFor();
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Cut steel to order' }).click();
  await waitForStatus(page, 'Proved optimal');

  await button(page, 'Backups').click();
  await button(page, 'Restore').click();
  await confirm();
  expect(await studies.count()).toBe(0);

  await button(page, 'Backups').click();
  const download = page.waitForEvent('download');
  await button(
    page.getByRole('row', { name: 'Before a backup was restored' }),
    'Save a copy',
  ).click();
  const copy = readFileSync(await (await download).path());
  await chooseFile(page, 'half.sqlite', copy.subarray(0, 9000), 'Restore from a file…');
  await button(question, 'Restore').click();
  await question.getByText('nothing has been changed').waitFor();
  await button(question, 'Cancel').click();

  await chooseFile(page, 'whole.sqlite', copy, 'Restore from a file…');
  await confirm();
  await studies.click();
  await waitForStatus(page, 'Proved optimal');
  expect(complaints).toEqual([]);
});
