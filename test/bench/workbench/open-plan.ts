/** From a click on a study to its painted plan, in Chromium against the browser host. */
import { Random } from '../../../solver/core/random.ts';
import { button, launchChromium, link, openPage, region } from '../../e2e/browser.ts';
import { solveInPage } from '../../e2e/capacity-studies.ts';
import { scratchFolder } from '../../support/files.ts';
import { packingInput } from '../../support/packing.ts';
import { startServer } from '../../support/processes.ts';
import { markdownTable } from '../report.ts';
import { inSeconds, medianOf } from '../runs.ts';

const ROUNDS = 5;
const NAME = 'Large plan';

/** Every item has its own id, so no two bins are alike. Some three go in a bin. */
function order(seed) {
  const random = new Random(seed);
  const sizes = Array.from({ length: 29_000 }, () => random.integer(200, 500));
  return { ...packingInput(sizes, [{ capacity: 1000, cost: 1 }]), model: 'packing' };
}

async function timed(page, act, shown) {
  const start = performance.now();
  await act();
  await shown.first().waitFor();
  await page.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');
  return (performance.now() - start) / 1000;
}

async function round(page) {
  await link(page, 'Home').click();
  await page.reload();
  const study = page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name: NAME });
  await study.waitFor();
  const rowsOf = (name) => region(page, name).getByRole('listitem');
  const open = await timed(page, () => study.click(), rowsOf('What goes in each bin'));
  const adjust = await timed(page, () => button(page, 'Adjust').click(), rowsOf('Bin 1'));
  const targets = region(page, 'Move').getByRole('heading', { name: 'In a new bin' });
  const check = await timed(page, () => rowsOf('Bin 1').first().click(), targets);
  return [open, adjust, check];
}

export async function openPlanReport({ seed }) {
  const scratch = scratchFolder();
  const server = await startServer(scratch.path);
  const browser = await launchChromium();
  try {
    const { page } = await openPage(browser);
    await page.goto(server.url);
    await solveInPage(page, NAME, order(seed), { seconds: 3 });
    await page.getByText('Solved in').waitFor();
    const decision = await region(page, 'Decision').getByRole('heading').innerText();
    const rounds = [];
    while (rounds.length < ROUNDS) rounds.push(await round(page));
    const rows = ['Open the plan', 'Open it to adjust', 'Try a piece in every bin'].map((step, at) => [
      step,
      inSeconds(medianOf(rounds, (times) => times[at])),
      inSeconds(Math.max(...rounds.map((times) => times[at]))),
    ]);
    return `${decision}\n\n${markdownTable(['Step', 'Median', 'Longest'], rows)}`;
  } finally {
    await browser.close();
    await server.stop();
    scratch.remove();
  }
}
