import { generate, SETS, SPREADS } from '../../../solver/capacity/generator.ts';
import { Random } from '../../../solver/core/random.ts';
import { ONE_OR_THREE } from '../../support/capacity.ts';
import { button, link, region, waitForStatus } from '../browser.ts';
import { solveAgain, solveInPage } from '../capacity-studies.ts';
import { solved } from '../tour-steps.ts';

export async function tour({ page, shoot }) {
  await link(page, 'Home').click();
  await page.getByRole('button', { name: 'Book weekly containers' }).click();
  await region(page, 'What to book').waitFor();
  await shoot('capacity-running', 2300);
  await solved(page);
  // A slow machine needs longer for the proof and the whole analysis.
  await page.getByRole('radio', { name: 'Thorough' }).check();
  await button(page, 'Solve').click();
  await waitForStatus(page, 'Solving');
  await solved(page);
  await shoot('capacity-first-screen');
  await shoot('capacity', 800);
  await shoot('capacity-whole', 2400);
  await button(page, 'Export').click();
  await shoot('capacity-export');
  await page.keyboard.press('Escape');

  const example = Number(/study\/(\d+)/.exec(page.url())[1]);
  for (const [name, settings] of [
    ['cautious', { service_level: 0.9, risk_weight: 0.5 }],
    ['typed', { booking: '20 ft = 1; 40 ft = 2' }],
  ]) {
    await solveAgain(page, example, settings, { seconds: 10 });
    await solved(page);
    await shoot(`capacity-${name}`, 2400);
  }

  const many = generate(new Random(1), { ...SETS.T3, shares: SPREADS.SP1, scenarios: 1000 });
  for (const [name, input] of Object.entries({ two: ONE_OR_THREE, thousand: many })) {
    await solveInPage(page, `Scenarios, ${name}`, input, { seconds: 20 });
    await solved(page);
    await shoot(`capacity-${name}`, 2400);
  }
}
