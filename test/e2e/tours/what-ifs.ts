import { button, link, region } from '../browser.ts';
import { solved } from '../tour-steps.ts';

export async function tour({ page, shoot }) {
  await link(page, 'Home').click();
  await page.getByRole('button', { name: 'Load a week of freight' }).first().click();
  await solved(page);
  await button(page, 'Adjust').click();
  await button(page, 'Lock bin 2').click();
  await region(page, 'Bin 1').getByRole('listitem').first().click();
  await region(page, 'Move').getByText('Would break a rule').waitFor();
  await shoot('adjust');
  await region(page, 'Move').getByRole('button', { name: /^Bin/ }).last().click();
  await shoot('adjust-fault');
  await page.getByRole('button', { name: 'Solve the rest' }).click();
  await page.getByText('No plan with these bins locked').waitFor();
  await solved(page);
  await shoot('adjust-solved');
  await link(page, 'History').click();
  await shoot('adjust-history');

  await link(page, 'Sweep').click();
  await shoot('sweep-empty');
  await button(page, 'Sweep').click();
  await page.getByText(/[3-8] of 9/).waitFor();
  await shoot('sweep-running');
  await page.getByText('9 of 9').waitFor({ timeout: 90_000 });
  await shoot('sweep', 1050);
}
