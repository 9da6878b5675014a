import { join } from 'node:path';
import { ONE_OR_THREE } from '../../support/capacity.ts';
import { packingInput } from '../../support/packing.ts';
import { button, link } from '../browser.ts';
import { solveInPage } from '../capacity-studies.ts';
import { solved } from '../tour-steps.ts';

/** Besides its screenshots, it leaves each chart's saved picture in the folder. */
export async function tour({ page, shoot, folder }) {
  async function choose(menu, item) {
    await menu.click();
    await page.getByRole('menuitem', { name: item }).click();
  }
  async function savePictures(prefix) {
    for (const menu of await page.getByRole('button', { name: /as a picture$/ }).all()) {
      const [file] = await Promise.all([page.waitForEvent('download'), choose(menu, 'PNG')]);
      await file.saveAs(join(folder, `${prefix} ${file.suggestedFilename()}`));
    }
  }

  await link(page, 'Home').click();
  await page.getByRole('button', { name: 'Choose European hubs' }).click();
  await solved(page);
  await shoot('reports-hubs');
  await savePictures('hubs');

  await solveInPage(page, 'Trucks', ONE_OR_THREE);
  await solved(page);
  await savePictures('capacity');
  await choose(button(page, 'Export'), 'Loading list .pdf');
  await shoot('reports-scenario');
  await page.keyboard.press('Escape');

  const items = ['กล่องใหญ่', 'बड़ा डिब्बा', 'Größe'].map((item) => ({ item, size: 4 }));
  await solveInPage(page, 'Crates', {
    ...packingInput(items, [{ capacity: 10 }]),
    model: 'packing',
  });
  await solved(page);
  await button(page, 'Export').click();
  await shoot('reports-menu');
  await page.getByRole('menuitem', { name: 'Report .pdf' }).click();
  await page.getByRole('dialog').waitFor();
  await shoot('reports-unprintable');
  await page.keyboard.press('Escape');
}
