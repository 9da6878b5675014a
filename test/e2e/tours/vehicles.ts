import { link } from '../browser.ts';
import { solved } from '../tour-steps.ts';

export async function tour({ page, shoot }) {
  await link(page, 'Home').click();
  await page.getByRole('button', { name: 'Rotate night trunk lorries' }).click();
  await solved(page);
  await shoot('vehicles', 1700);

  await page.getByLabel('Scenario', { exact: true }).selectOption({ index: 3 });
  await page.getByRole('button', { name: /^Rotation 2/ }).click();
  await shoot('vehicles-rotation', 900);
}
