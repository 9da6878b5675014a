/** The pictures in docs/images, and the way through docs/getting-started.md. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../support/files.ts';
import { button, link } from '../browser.ts';
import { solved, solveExample } from '../tour-steps.ts';

const FREIGHT = join(ROOT, 'resources', 'examples', 'packing', 'freight');

const EXAMPLES = {
  capacity: 'Book weekly containers',
  hubs: 'Choose European hubs',
  lanes: 'Contract European line-haul',
};

export async function tour({ page, shoot }) {
  await link(page, 'Home').click();
  await shoot('home', 800);
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Choose files').click();
  const names = readdirSync(FREIGHT).filter((name) => name.endsWith('.csv'));
  const files = names.map((name) => ({
    name,
    buffer: readFileSync(join(FREIGHT, name)),
    mimeType: 'text/csv',
  }));
  await (await chooser).setFiles(files);
  await button(page, 'Create study').waitFor();
  await page.getByRole('table').first().waitFor();
  await page.getByLabel('Study name').fill('Freight, week 12');
  await shoot('import', 800);
  await button(page, 'Create study').click();
  await button(page, 'Solve').first().click();
  await solved(page);
  await shoot('plan', 800);
  await button(page, 'Export').click();
  await shoot('export');
  await page.keyboard.press('Escape');
  await link(page, 'Data').click();
  await shoot('data');

  await button(page, 'Backups').click();
  await button(page, 'Back up now').click();
  await page.getByText('Made by you').waitFor();
  await shoot('backups');
  await button(page, 'Restore').click();
  await shoot('backups-restore');
  await button(page, 'Cancel').click();
  await page.keyboard.press('Escape');
  await link(page, 'Home').click();
  await shoot('home-whole', 1900);

  for (const [name, example] of Object.entries(EXAMPLES)) {
    await solveExample(page, example);
    await shoot(name, 800);
  }
}
