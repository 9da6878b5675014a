import { Random } from '../../../solver/core/random.ts';
import { generatePeriods } from '../../../solver/periods/generator.ts';
import { link } from '../browser.ts';
import { solveInPage } from '../capacity-studies.ts';
import { solved } from '../tour-steps.ts';

export async function tour({ page, shoot }) {
  await link(page, 'Home').click();
  await page.getByRole('button', { name: 'Warehouse space' }).click();
  await solved(page);
  await shoot('periods', 2300);

  const large = generatePeriods(new Random(1), { periods: 9, paths: 600, branching: '3 x 2' });
  await solveInPage(page, 'Periods, large', { ...large, model: 'periods' }, { seconds: 10 });
  await solved(page);
  await page.getByLabel('Next node').selectOption({ index: 1 });
  await shoot('periods-large', 1700);
}
