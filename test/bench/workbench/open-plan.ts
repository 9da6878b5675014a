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

/** Timed in the page, since the driver looks for an element only every so often. */
function timeClick(target, awaited) {
  return target.first().evaluate(async (element, selector) => {
    const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const start = performance.now();
    element.click();
    while (!document.querySelector(selector)) await frame();
    await frame();
    return (performance.now() - start) / 1000;
  }, awaited);
}

async function round(page) {
  await link(page, 'Home').click();
  await page.reload();
  const study = page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name: NAME });
  const rowsOf = (name) => `[aria-label="${name}"] [role=listitem] button`;
  return [
    await timeClick(study, rowsOf('What goes in each bin')),
    await timeClick(button(page, 'Adjust'), rowsOf('Bin 1')),
    await timeClick(page.locator(rowsOf('Bin 1')), '[aria-label=Move] h3'),
  ];
}

export async function report({ seed }) {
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
    const rows = ['Open the plan', 'Open it to adjust', 'Try a piece in every bin'].map(
      (step, at) => [
        step,
        inSeconds(medianOf(rounds, (times) => times[at])),
        inSeconds(Math.max(...rounds.map((times) => times[at]))),
      ],
    );
    return `${decision}\n\n${markdownTable(['Step', 'Median', 'Longest'], rows)}`;
  } finally {
    await browser.close();
    await server.stop();
    scratch.remove();
  }
}
