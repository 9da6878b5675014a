/** From a click on a study to its painted plan, in Chromium against the browser host. */
import { Random } from '../../../solver/core/random.ts';
import { button, launchChromium, link, openPage, region } from '../../e2e/browser.ts';
import { solveInPage } from '../../e2e/capacity-studies.ts';
import { scratchFolder } from '../../support/files.ts';
import { packingInput } from '../../support/packing.ts';
import { startServer } from '../../support/processes.ts';
import { markdownTable } from '../report.ts';
import { inSeconds, medianOf } from '../runs.ts';
import { openBarePage } from './bare-page.ts';

const ROUNDS = 5;
const NAME = 'Large plan';

/** Every item has its own id, so no two bins are alike. Some three go in a bin. */
function order(seed) {
  const random = new Random(seed);
  const sizes = Array.from({ length: 29_000 }, () => random.integer(200, 500));
  return { ...packingInput(sizes, [{ capacity: 1000, cost: 1 }]), model: 'packing' };
}

/** Runs in the page. */
async function round(name) {
  const { until } = globalThis;
  const rowsOf = (list) => `[aria-label="${list}"] [role=listitem] button`;
  async function timeClick(target, awaited) {
    const element = await target;
    const start = performance.now();
    element.click();
    await until(awaited);
    return (performance.now() - start) / 1000;
  }
  const times = [
    await timeClick(until('nav a', name), rowsOf('What goes in each bin')),
    await timeClick(until('main button', 'Adjust'), rowsOf('Bin 1')),
    await timeClick(until(rowsOf('Bin 1')), '[aria-label=Move] h3'),
  ];
  // The application opens at the last view.
  await timeClick(until('nav a', 'Home'), 'main input[type=file]');
  return times;
}

/** Gives the decision, and leaves the application at Home. */
async function storePlan(url, seed) {
  const browser = await launchChromium();
  try {
    const { page } = await openPage(browser);
    await page.goto(url);
    await solveInPage(page, NAME, order(seed), { seconds: 3 });
    await page.getByText('Solved in').waitFor();
    const decision = await region(page, 'Decision').getByRole('heading').innerText();
    await link(page, 'Home').click();
    await button(page, 'Choose files').waitFor();
    return decision;
  } finally {
    await browser.close();
  }
}

export async function report({ seed }) {
  const scratch = scratchFolder();
  const server = await startServer(scratch.at('data'));
  const page = await openBarePage(scratch.at('profile'));
  try {
    const decision = await storePlan(server.url, seed);
    const rounds = [];
    while (rounds.length < ROUNDS) {
      await page.load(server.url);
      rounds.push(await page.evaluate(round, NAME));
    }
    const rows = ['Open the plan', 'Open it to adjust', 'Try a piece in every bin'].map(
      (step, at) => [
        step,
        inSeconds(medianOf(rounds, (times) => times[at])),
        inSeconds(Math.max(...rounds.map((times) => times[at]))),
      ],
    );
    return `${decision}\n\n${markdownTable(['Step', 'Median', 'Longest'], rows)}`;
  } finally {
    await page.close();
    await server.stop();
    scratch.remove();
  }
}
