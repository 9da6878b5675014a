import { workbook } from '../support/files.ts';
import { chooseFile, link, region } from './browser.ts';

export const solved = (page) => page.getByText('Solved in').waitFor({ timeout: 130_000 });

/** Gives the study's id. */
export async function solveExample(page, name) {
  await link(page, 'Home').click();
  await page.getByRole('button', { name }).click();
  await solved(page);
  return Number(/study\/(\d+)/.exec(page.url())[1]);
}

export async function importOrder(page, name, bytes) {
  await link(page, 'Home').click();
  await chooseFile(page, name, bytes);
  await region(page, 'Items').waitFor();
}

export function weekOrder(weightOfPumps) {
  return workbook({
    Orders: [
      ['Outbound orders, week 12'],
      [],
      ['SKU', 'Customer', 'Weight (kg)', 'Qty'],
      ['Gearbox', 'North depot', 1840, 9],
      ['Pump set', 'Harbour yard', weightOfPumps, 14],
      ['Press frame', 'North depot', 26500, 1],
      ['Valve crate', 'East works', 620, 25],
      ['Generator', 'East works', 4300, 6],
      ['Total', null, null, 55],
    ],
    Fleet: [
      ['Vehicle', 'Max weight (t)', 'Price (€)', 'Available'],
      ['Semi-trailer', 24, 1180, 2],
      ['18 t rigid', 9.8, 565, 2],
    ],
  });
}
