import { generateRLike } from '../../../solver/network/generator.ts';
import { DETOUR, mustCarry } from '../../support/lanes.ts';
import { link, region } from '../browser.ts';
import { solveAgain, solveInPage } from '../capacity-studies.ts';
import { solved } from '../tour-steps.ts';

const R10 = { nodes: 20, arcs: 120, commodities: 40, scenarios: 16, correlation: 0.2, level: 5 };

export async function tour({ page, shoot }) {
  await link(page, 'Home').click();
  await page.getByRole('button', { name: 'Contract European line-haul' }).click();
  await solved(page);
  await shoot('lanes-first-screen');
  await shoot('lanes', 800);
  await shoot('lanes-whole', 2700);
  await region(page, 'The network').getByLabel('Scenario').selectOption({ index: 1 });
  await region(page, 'The network').getByLabel('Commodity').selectOption({ index: 2 });
  await shoot('lanes-scenario', 1000);

  const example = Number(/study\/(\d+)/.exec(page.url())[1]);
  await solveAgain(page, example, {}, { seconds: 6, method: 'tabu-ph' });
  await solved(page);
  await shoot('lanes-hedging', 3200);

  const paper = generateRLike({ ...R10, seed: 1 });
  for (const [name, input] of Object.entries({ detour: DETOUR, paper })) {
    await solveInPage(page, `Lanes, ${name}`, { ...input, model: 'network' }, { seconds: 4 });
    await solved(page);
    await shoot(`lanes-${name}`, 1800);
  }

  await solveInPage(page, 'Lanes, too few', { ...mustCarry(40), model: 'network' });
  await page.getByText('The bottleneck is').waitFor();
  await shoot('lanes-infeasible');
}
