import { button, link, region } from '../browser.ts';
import { solveAgain } from '../capacity-studies.ts';
import { solved } from '../tour-steps.ts';

export async function tour({ page, shoot }) {
  await link(page, 'Home').click();
  await page.getByRole('button', { name: 'Container trains' }).click();
  await solved(page);
  await shoot('services', 2300);
  await page.getByLabel('Shipment', { exact: true }).selectOption('Electronics');
  await shoot('services-path', 900);
  await link(page, 'Data').click();
  await shoot('services-data');

  await button(page, 'What-if').click();
  await page.getByText('What-if of').waitFor();
  const study = Number(/study\/(\d+)/.exec(page.url())[1]);
  const stricter = { periods: 14, service_late_penalty: 6000, analysis: 'no' };
  await solveAgain(page, study, stricter, { seconds: 5 });
  await solved(page);
  await link(page, 'History').click();
  await link(page, 'Compare with the original').click();
  await region(page, 'Figures').waitFor();
  await shoot('services-comparison', 1600);
}
