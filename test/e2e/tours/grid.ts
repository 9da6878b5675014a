import { button, link, paste } from '../browser.ts';
import { cell, chooseFromMenu, typeRow } from '../grid-steps.ts';
import { solved } from '../tour-steps.ts';

export async function tour({ page, shoot }) {
  await link(page, 'Home').click();
  await page.getByRole('button', { name: 'Load a week of freight' }).click();
  await solved(page);
  await page.getByRole('gridcell').nth(1).click();
  await page.keyboard.press('Shift+ArrowDown');
  await shoot('grid-results');

  await link(page, 'Data').click();
  await cell(page, 2, 1).click();
  await paste(page, '1,200\t2\nheavy\t1\n2 t\t-1\n');
  await page.getByText('2 problems').waitFor();
  await shoot('grid-problems');
  await button(page, 'Filter').click();
  await shoot('grid-filter');
  await button(page, 'Only rows with problems').click();
  await cell(page, 0, 1).click();
  await page.keyboard.type('750');
  await shoot('grid-typing');
  await page.keyboard.press('Enter');

  await chooseFromMenu(page, 'Catalog', 'Standard pallets');
  await page.getByText("The study's bins are limited by").waitFor();
  await shoot('catalog-mismatch');
  await button(page, 'Cancel').click();
  await chooseFromMenu(page, 'Catalog', 'Road trucks');
  await page.getByText('Placeholder costs').waitFor();
  await shoot('catalog-use');
  await button(page, 'Use these types').click();
  await page.getByRole('gridcell', { name: '18 t rigid' }).waitFor();
  await shoot('catalog-used');

  await link(page, 'Sea containers').click();
  await cell(page, 0, 5).click();
  await typeRow(page, '1150');
  await shoot('catalog');
  await link(page, 'All catalogs').click();
  await shoot('catalogs');
  await button(page, 'New catalog').click();
  await shoot('catalog-new');
  await button(page, 'Create').click();
  await page.getByRole('grid').waitFor();
  await shoot('catalog-empty');
}
