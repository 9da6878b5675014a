import { existsSync } from 'node:fs';
import { _electron } from 'playwright-core';
import { expect, it, onTestFinished, vi } from 'vitest';
import { findElectron } from '../../src-main/hosts/cli/launch-electron.ts';
import { ROOT, scratchFolder } from '../support/files.ts';
import { button, link, waitForStatus } from './browser.ts';

function reasonToSkip(binary) {
  if (!binary) return "Electron's binary is not installed, and tests never download it";
  const hasDisplay =
    process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  return hasDisplay ? undefined : 'there is no display; run the tests under xvfb-run';
}

it('solves, exports and reopens a plan in real Electron', async ({ skip }) => {
  const executablePath = findElectron(ROOT);
  const reason = reasonToSkip(executablePath);
  // Where the test is the whole point of the job, a skip must not pass for a success.
  if (reason && process.env.STOWAGE_REQUIRE_ELECTRON) throw new Error(`Cannot run: ${reason}.`);
  if (reason) console.info(`The Electron smoke test is skipped: ${reason}.`);
  skip(reason !== undefined, reason);

  const scratch = scratchFolder();
  onTestFinished(scratch.remove);
  const launch = () =>
    _electron.launch({ executablePath, args: [ROOT, `--data-dir=${scratch.at('data')}`] });

  const first = await launch();
  try {
    const page = await first.firstWindow();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.getByRole('button', { name: 'Cut steel to order' }).click();
    await waitForStatus(page, 'Proved optimal');
    expect(await page.evaluate(() => [typeof require, typeof process])).toEqual([
      'undefined',
      'undefined',
    ]);

    // Stands in for the user at the Save dialog.
    await first.evaluate(({ session }, path) => {
      session.defaultSession.once('will-download', (_event, item) => item.setSavePath(path));
    }, scratch.at('plan.xlsx'));
    await button(page, 'Export').click();
    await page.getByRole('menuitem', { name: 'Workbook' }).click();
    await vi.waitUntil(() => existsSync(scratch.at('plan.xlsx')), { timeout: 30_000 });
    expect(errors).toEqual([]);
  } finally {
    await first.close();
  }

  const second = await launch();
  try {
    const page = await second.firstWindow();
    await link(page, 'Cut steel to order').first().click();
    await waitForStatus(page, 'Proved optimal');
  } finally {
    await second.close();
  }
});
