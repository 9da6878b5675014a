import { Random } from '../../../solver/core/random.ts';
import { generateVehicles } from '../../../solver/vehicles/generator.ts';
import { link, region } from '../browser.ts';
import { solveAgain, solveInPage } from '../capacity-studies.ts';
import { solved } from '../tour-steps.ts';

export async function tour({ page, shoot }) {
  await link(page, 'Home').click();
  await page.getByRole('button', { name: 'Rotate night trunk lorries' }).click();
  await solved(page);
  await shoot('vehicles', 2000);

  await page.getByLabel('Scenario', { exact: true }).selectOption({ index: 3 });
  await page.getByRole('button', { name: /^Rotation 1/ }).click();
  await shoot('vehicles-rotation', 900);

  await link(page, 'Data').click();
  await shoot('vehicles-data');
  await link(page, 'Sweep').click();
  await shoot('vehicles-sweep');

  const size = { correlation: 'M', scenarios: 9, costs: 3, terminals: 4, periods: 3 };
  const { tables, settings } = generateVehicles(new Random(1), size);
  const { moves, commodities, demand } = tables;
  const input = { model: 'vehicles', tables: { moves, commodities, demand }, settings };
  const id = await solveInPage(page, 'Bundles', input, { method: 'gmm-fw-ph', seconds: 8 });
  await solved(page);
  await shoot('vehicles-hedging', 2400);

  await solveAgain(page, id, { ...settings, capacity: 30 }, { seconds: 8 });
  await solved(page);
  await link(page, 'History').click();
  for (const box of await page.getByRole('checkbox').all()) await box.check();
  await shoot('vehicles-history');
  await page
    .getByText(/^Compare/)
    .first()
    .click();
  await region(page, 'Figures').waitFor();
  await shoot('vehicles-compared', 1500);
}
