import { button, link } from '../browser.ts';
import { runFromPalette } from '../keyboard.ts';
import { solved } from '../tour-steps.ts';

export async function tour({ page, shoot }) {
  await link(page, 'Home').click();
  await page.getByRole('button', { name: 'Cut steel to order' }).click();
  await solved(page);
  await page.keyboard.press('ControlOrMeta+K');
  await shoot('palette');
  await page.keyboard.press('Escape');
  for (const name of ['Keyboard shortcuts', 'About']) {
    await runFromPalette(page, name);
    await shoot(name.toLowerCase().replace(' ', '-'));
    await page.keyboard.press('Escape');
  }

  await runFromPalette(page, 'About');
  await button(page, 'Third-party notices').click();
  await shoot('notices');
  await page.keyboard.press('Escape');

  await link(page, 'Help').click();
  await page.getByRole('article').waitFor();
  await button(page, 'Skip to the content').focus();
  await shoot('help');
  await link(page, 'Hub location').first().click();
  await shoot('help-picture');
  await link(page, 'Packing reference').click();
  await shoot('help-reference');
  await page.getByLabel('Search the help').fill('service level');
  await shoot('help-search');
}
