import { DEPOT } from '../../support/smps.ts';
import { button, dropFile, link, region, waitForStatus } from '../browser.ts';

export async function tour({ page, shoot }) {
  await link(page, 'Home').click();
  await dropFile(page, 'depot.cor', DEPOT['depot.cor']);
  await page.getByText('The stoch file is missing').waitFor();
  await shoot('smps-missing');

  await dropFile(page, 'depot.tim', DEPOT['depot.tim']);
  await dropFile(page, 'depot.sto', DEPOT['depot.sto'].replace('DEMAND', 'DEMND'));
  await page.getByText('is not among the ROWS').waitFor();
  await shoot('smps-fault');

  await dropFile(page, 'depot.sto', DEPOT['depot.sto']);
  await region(page, 'Changes').getByText('3 rows').waitFor();
  await shoot('smps-import', 1300);

  await button(page, 'Create study').click();
  await button(page, 'Solve').first().click();
  await waitForStatus(page, 'Proved optimal');
  await button(page, 'Export').click();
  await shoot('smps-export');
  const saved = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: /^Extensive form/ }).click();
  await saved;
}
