import { workbookOf } from '../../support/files.ts';
import { hardOrder } from '../../support/packing.ts';
import { button, link, waitForStatus } from '../browser.ts';
import { importOrder, weekOrder } from '../tour-steps.ts';

export async function tour({ page, shoot }) {
  await importOrder(page, 'Week 12.xlsx', weekOrder('approx. 900'));
  await shoot('import-problems');
  await importOrder(page, 'Week 12.xlsx', weekOrder(915));
  await shoot('import', 800);
  await button(page, 'Create study').click();
  await button(page, 'Advanced').click();
  await shoot('plan-empty');
  await page.keyboard.press('Escape');
  await button(page, 'Solve').click();
  await waitForStatus(page, 'Partial plan');
  await shoot('plan-partial');
  await link(page, 'Data').click();
  await shoot('data');

  await importOrder(page, 'Large order.xlsx', workbookOf(hardOrder()));
  await button(page, 'Create study').click();
  await button(page, 'Solve').click();
  await waitForStatus(page, 'Solving');
  await page.waitForTimeout(2500);
  await shoot('plan-running');
  await button(page, 'Stop').click();
  await page.getByText('Quick').locator('input').check();
  await button(page, 'Solve').click();
  await page.getByText('Solved in').waitFor();
  await link(page, 'History').click();
  await shoot('history');

  for (const [name, title] of [
    ['steel', 'Cut steel to order'],
    ['freight', 'Load a week of freight'],
  ]) {
    await link(page, 'Home').click();
    await page.getByRole('button', { name: title }).click();
    await page.getByText('Solved in').waitFor();
    await shoot(`plan-${name}`, 800);
  }
  await link(page, 'Data').click();
  await shoot('data-rules', 840);
  await link(page, 'Plan').click();
  await page.getByRole('radio', { name: 'Weight' }).check();
  await page.getByRole('button', { name: 'Export' }).click();
  await shoot('plan-whole', 1300);
  await page.keyboard.press('Escape');
  await button(page, 'Advanced').click();
  await page.getByLabel('Method').selectOption('han-annealing-printed');
  await shoot('method');
  await page.keyboard.press('Escape');
  await button(page, 'Solve').click();
  await page.getByText('does not suit this study').waitFor();
  await shoot('method-refused');
}
