import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { button, dropFile, link, region } from '../browser.ts';
import { chooseFromMenu } from '../grid-steps.ts';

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
  await button(page, 'Cancel').click();

  const order = 'Pièce;Cut;Qty\nCrème;1.200;2\nPlâtre;2.450;3\n';
  await dropFile(page, 'week 1.csv', iconv.encode(order, 'windows-1252'));
  await dropFile(page, 'bars.csv', 'Type;Capacity\nBar;6000\n');
  await region(page, 'Bins').getByText('1 row').waitFor();
  await region(page, 'Items').getByLabel('Sheet').selectOption('week 1.csv');
  await region(page, 'Items').locator('select[name=size]').selectOption('Cut');
  await page.getByRole('radio', { name: /^Decimal comma/ }).check();
  await page.getByText('1 to answer').waitFor();
  await shoot('import-questions');
  await page.getByRole('radio', { name: /^Western European/ }).check();
  await button(page, 'Create study').click();
  await link(page, 'Data').waitFor();

  await link(page, 'Home').click();
  await dropFile(page, 'week 2.csv', 'Qty;Pièce;Cut\n4;Porte;800\n');
  await button(page, 'Forget them').waitFor();
  await shoot('import-remembered');
  await button(page, 'Cancel').click();

  await dropFile(page, 'order.csv', 'Item,Weight (t),Qty\nPump,0.4,2\nDrum,1.5,1\n');
  await chooseFromMenu(page, 'Bins from a catalog', 'Road trucks');
  await region(page, 'Bins').getByText('7 rows').waitFor();
  await shoot('import-catalog', 1100);
}
