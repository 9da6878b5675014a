import { solveAgain } from '../capacity-studies.ts';
import { solveExample } from '../tour-steps.ts';

export async function tour({ page, shoot }) {
  await solveExample(page, 'Choose service depots');
  await shoot('covering', 1500);

  const picking = await solveExample(page, "Share out a day's picking");
  await shoot('balancing', 1150);
  await solveAgain(page, picking, { objective: 'largest' }, { method: 'largest-first' });
  await page.getByText('Typical deviation').first().waitFor();
  await shoot('balancing-largest', 1000);

  const regions = await solveExample(page, 'Plan a regional power system');
  await shoot('investment', 1900);
  await page.getByLabel('Periods shown').selectOption({ index: 3 });
  await shoot('investment-week', 1100);
  await solveAgain(
    page,
    regions,
    { batch_size: 40, batches: 5 },
    { method: 'benders', seconds: 10 },
  );
  await page.getByText('Estimated cost, on new samples').waitFor();
  await shoot('investment-sampled', 2000);
}
