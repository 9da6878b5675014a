import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { _electron, chromium } from 'playwright-core';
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

function skipUnlessRunnable(skip, binary) {
  const reason = reasonToSkip(binary);
  // Where the test is the whole point of the job, a skip must not pass for a success.
  if (reason && process.env.STOWAGE_REQUIRE_ELECTRON) throw new Error(`Cannot run: ${reason}.`);
  if (reason) console.info(`An Electron smoke test is skipped: ${reason}.`);
  skip(reason !== undefined, reason);
}

async function solveExample(page) {
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.getByRole('button', { name: 'Cut steel to order' }).click();
  await waitForStatus(page, 'Proved optimal');
  expect(await page.evaluate(() => [typeof require, typeof process])).toEqual([
    'undefined',
    'undefined',
  ]);
  expect(errors).toEqual([]);
}

/** Each needs a worker, which must start from beside the archive. The bridge spares the dialogs. */
async function reportAndImport(page) {
  const report = await callInPage(page, 'plans.export', { id: 1, format: 'pdf' });
  expect(atob(report.base64)).toMatch(/^%PDF/);
  const template = await callInPage(page, 'app.template', { model: 'packing' });
  expect(await callInPage(page, 'imports.addFile', template)).toBeTypeOf('number');
}

function callInPage(page, method, params) {
  return page.evaluate(
    (request) =>
      new Promise((resolve, reject) => {
        window.stowage.onMessage((message) => {
          const { id, reply, error } = JSON.parse(message);
          if (id === request.id) (error ? reject : resolve)(error ?? reply);
        });
        window.stowage.send(JSON.stringify(request));
      }),
    { id: -1, method, params },
  );
}

async function reopenExample(page) {
  await link(page, 'Cut steel to order').first().click();
  await waitForStatus(page, 'Proved optimal');
}

it('solves, exports and reopens a plan in real Electron', async ({ skip }) => {
  const executablePath = findElectron(ROOT);
  skipUnlessRunnable(skip, executablePath);
  const scratch = scratchFolder();
  onTestFinished(scratch.remove);

  async function inElectron(use) {
    const args = [ROOT, `--data-dir=${scratch.at('data')}`];
    const electron = await _electron.launch({ executablePath, args });
    await use(await electron.firstWindow(), electron).finally(() => electron.close());
  }

  await inElectron(async (page, electron) => {
    await solveExample(page);
    // Stands in for the user at the Save dialog.
    await electron.evaluate(({ dialog }, filePath) => {
      dialog.showSaveDialog = async () => ({ canceled: false, filePath });
    }, scratch.at('plan.xlsx'));
    await button(page, 'Export').click();
    await page.getByRole('menuitem', { name: 'Workbook' }).click();
    await vi.waitUntil(() => existsSync(scratch.at('plan.xlsx')), { timeout: 30_000 });
  });
  await inElectron(reopenExample);
});

/** Playwright's launcher needs Node's inspector, which a fuse turns off. So only the page is driven. */
async function inPackaged(program, dataDir, use) {
  const child = spawn(resolve(program), ['--remote-debugging-port=0', `--data-dir=${dataDir}`]);
  const ended = once(child, 'exit');
  let printed = '';
  child.stderr.on('data', (text) => (printed += text));
  try {
    const [address] = await vi.waitUntil(() => /ws:\/\/\S+(?=\s)/.exec(printed), {
      timeout: 60_000,
    });
    const [context] = (await chromium.connectOverCDP(address)).contexts();
    await use(context.pages()[0] ?? (await context.waitForEvent('page')));
  } finally {
    child.kill('SIGKILL');
    await ended;
  }
}

it('solves and reopens a plan in the packaged program that STOWAGE_PACKAGED names', async ({
  skip,
}) => {
  const program = process.env.STOWAGE_PACKAGED;
  skipUnlessRunnable(skip, program);
  const scratch = scratchFolder();
  onTestFinished(scratch.remove);
  await inPackaged(program, scratch.path, solveExample);
  await inPackaged(program, scratch.path, async (page) => {
    await reopenExample(page);
    await reportAndImport(page);
  });
});
