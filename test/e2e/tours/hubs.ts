import { Random } from '../../../solver/core/random.ts';
import * as hubs from '../../../solver/transshipment/generator.ts';
import { TWO_TOWNS } from '../../support/transshipment.ts';
import { button, link, region } from '../browser.ts';
import { solveAgain, solveInPage } from '../capacity-studies.ts';
import { solved } from '../tour-steps.ts';

/** A thousand destinations across the date line. Every tenth place has no coordinates. */
function largeNetwork() {
  const { tables } = hubs.generateOnMap(new Random(1), {
    origins: 10,
    facilities: 40,
    destinations: 1000,
    scenarios: 5,
    spareFactor: 1.5,
    leastShare: 0.3,
    fixedRate: 5,
  });
  const placed = ({ x, y, ...row }, index) => ({
    ...row,
    latitude: index % 10 === 9 ? null : -45 + 40 * y,
    longitude: index % 10 === 9 ? null : ((305 + 70 * x) % 360) - 180,
  });
  for (const name of ['origins', 'facilities', 'destinations'])
    tables[name] = tables[name].map(placed);
  return { tables, settings: {} };
}

export async function tour({ page, shoot }) {
  await link(page, 'Home').click();
  await page.getByRole('button', { name: 'Choose European hubs' }).click();
  await solved(page);
  await shoot('hubs-first-screen');
  await shoot('hubs', 800);
  await shoot('hubs-whole', 2600);
  await region(page, 'Map').getByLabel('Scenario').selectOption({ index: 1 });
  await button(page, 'Zoom in').click();
  await shoot('hubs-scenario', 1400);

  const example = Number(/study\/(\d+)/.exec(page.url())[1]);
  const rates = { inbound_rate: 0.045, outbound_rate: 0.13, detour: 1.25 };
  await solveAgain(page, example, { ...rates, max_open: 5 }, { seconds: 10 });
  await solved(page);
  await shoot('hubs-limited', 2600);
  await solveAgain(page, example, rates, { seconds: 10, method: 'logit-closing' });
  await solved(page);
  await button(page, 'Advanced: logit-closing').click();
  await shoot('hubs-logit', 2300);
  await page.keyboard.press('Escape');

  const paper = hubs.generate(new Random(1), hubs.CLASSES.II);
  for (const [name, input] of Object.entries({ two: TWO_TOWNS, paper, large: largeNetwork() })) {
    await solveInPage(page, `Hubs, ${name}`, { ...input, model: 'transshipment' }, { seconds: 20 });
    await solved(page);
    await shoot(`hubs-${name}`, name === 'two' ? 1400 : 2600);
  }
}
