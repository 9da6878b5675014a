import { join } from 'node:path';
import { stall } from '../../support/program-views.ts';
import { button, link, region } from '../browser.ts';
import { solveAgain, solveInPage } from '../capacity-studies.ts';
import { solved } from '../tour-steps.ts';

/** Besides its screenshots, it leaves the reports in the folder. */
export async function tour({ page, shoot, folder }) {
  async function solveExample(name) {
    await link(page, 'Home').click();
    await page.getByRole('button', { name }).click();
    await solved(page);
    return Number(/study\/(\d+)/.exec(page.url())[1]);
  }
  async function show(name, height) {
    await solved(page);
    await shoot(name, height);
    await button(page, 'Export').click();
    const download = page.waitForEvent('download');
    await page.getByRole('menuitem', { name: 'Report .pdf' }).click();
    await (await download).saveAs(join(folder, `${name}.pdf`));
  }

  const depots = await solveExample('Lease depots');
  await show('program-depots', 1600);
  await link(page, 'Data').click();
  await shoot('program-settings', 1000);
  await button(page, 'Show').click();
  await shoot('program-hedging-settings', 1800);
  await solveAgain(page, depots, { service_level: 0.9 });
  await show('program-service', 1400);

  await solveAgain(page, depots, {}, { method: 'hedging', seconds: 5 });
  await show('program-hedging', 2100);

  await solveExample('Stock road salt');
  await region(page, 'Branches').getByRole('button').first().click();
  await show('program-salt', 1700);

  await solveInPage(page, 'Stall', stall(6, { max_scenarios: 100, sample_size: 200 }));
  await show('program-sampled', 1300);
  await link(page, 'History').click();
  await shoot('program-history');
  await link(page, 'Home').click();
  await shoot('program-home', 1200);
}
