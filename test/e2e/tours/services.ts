import { link } from '../browser.ts';
import { solved } from '../tour-steps.ts';

export async function tour({ page, shoot }) {
  await link(page, 'Home').click();
  await page.getByRole('button', { name: 'Container trains' }).click();
  await solved(page);
  await shoot('services', 2300);
  await page.getByLabel('Shipment', { exact: true }).selectOption('Electronics');
  await shoot('services-path', 900);
}
