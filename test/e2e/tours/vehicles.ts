import { Random } from '../../../solver/core/random.ts';
import { generateVehicles } from '../../../solver/vehicles/generator.ts';
import { link } from '../browser.ts';
import { solveInPage } from '../capacity-studies.ts';
import { solved } from '../tour-steps.ts';

export async function tour({ page, shoot }) {
  await link(page, 'Home').click();
  await page.getByRole('button', { name: 'Rotate night trunk lorries' }).click();
  await solved(page);
  await shoot('vehicles', 2000);

  await page.getByLabel('Scenario', { exact: true }).selectOption({ index: 3 });
  await page.getByRole('button', { name: /^Rotation 1/ }).click();
  await shoot('vehicles-rotation', 900);

  const size = { correlation: 'M', scenarios: 9, costs: 3, terminals: 4, periods: 3 };
  const input = { ...generateVehicles(new Random(1), size), model: 'vehicles' };
  await solveInPage(page, 'Bundles', input, { method: 'gmm-fw-ph', seconds: 8 });
  await solved(page);
  await shoot('vehicles-hedging', 2400);
}
