import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { button, link, region } from '../browser.ts';

export async function tour({ page, shoot }) {
  await link(page, 'Home').click();
  await shoot('home');

  const freight = join('resources', 'examples', 'packing', 'freight');
  const files = readdirSync(freight).map((name) => join(freight, name));
  await page.locator('input[type=file]').first().setInputFiles(files);
  await region(page, 'Conflicts').getByRole('cell', { name: 'Food' }).waitFor();
  await shoot('import-rules', 1200);
  await page.locator('input[type=file]').first().setInputFiles(files[0]);
  await page.getByText('has replaced the earlier file').waitFor();
  await button(page, 'Add a resource').click();
  await shoot('import-resources');
}
