/** Photographs every view, light and dark: `npm run screenshots -- FOLDER [packing|capacity|hubs|import]...`. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { generate, SETS, SPREADS } from '../../solver/capacity/generator.ts';
import { Random } from '../../solver/core/random.ts';
import * as hubs from '../../solver/transshipment/generator.ts';
import { ONE_OR_THREE } from '../support/capacity.ts';
import { scratchFolder, workbook, workbookOf } from '../support/files.ts';
import { hardOrder } from '../support/packing.ts';
import { startServer } from '../support/processes.ts';
import { TWO_TOWNS } from '../support/transshipment.ts';
import {
  button,
  chooseFile,
  launchChromium,
  link,
  openPage,
  region,
  waitForStatus,
} from './browser.ts';
import { solveAgain, solveInPage } from './capacity-studies.ts';

const folder = process.argv[2] ?? join('out', 'screenshots');
const scratch = scratchFolder();
const server = await startServer(scratch.path);
const browser = await launchChromium();
const { page, complaints } = await openPage(browser, { deviceScaleFactor: 1.5 });

async function shoot(name, height = 720) {
  await page.setViewportSize({ width: 1280, height });
  await page.mouse.move(0, 0);
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    await page.waitForTimeout(250);
    await page.screenshot({ path: join(folder, `${name}-${colorScheme}.png`) });
  }
}

const solved = () => page.getByText('Solved in').waitFor({ timeout: 130_000 });

async function importOrder(name, bytes) {
  await link(page, 'Home').click();
  await chooseFile(page, name, bytes);
  await region(page, 'Items').waitFor();
}

function weekOrder(weightOfPumps) {
  return workbook({
    Orders: [
      ['Outbound orders, week 12'],
      [],
      ['SKU', 'Customer', 'Weight (kg)', 'Qty'],
      ['Gearbox', 'North depot', 1840, 9],
      ['Pump set', 'Harbour yard', weightOfPumps, 14],
      ['Press frame', 'North depot', 26500, 1],
      ['Valve crate', 'East works', 620, 25],
      ['Generator', 'East works', 4300, 6],
      ['Total', null, null, 55],
    ],
    Fleet: [
      ['Vehicle', 'Max weight (t)', 'Price (€)', 'Available'],
      ['Semi-trailer', 24, 1180, 2],
      ['18 t rigid', 9.8, 565, 2],
    ],
  });
}

async function shootCapacity() {
  await link(page, 'Home').click();
  await page.getByRole('button', { name: 'Book weekly containers' }).click();
  await region(page, 'What to book').waitFor();
  await shoot('capacity-running', 2300);
  await solved();
  // A slow machine needs longer for the proof and the whole analysis.
  await page.getByRole('radio', { name: 'Thorough' }).check();
  await button(page, 'Solve').click();
  await waitForStatus(page, 'Solving');
  await solved();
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
    await solved();
    await shoot(`capacity-${name}`, 2400);
  }

  const many = generate(new Random(1), { ...SETS.T3, shares: SPREADS.SP1, scenarios: 1000 });
  for (const [name, input] of Object.entries({ two: ONE_OR_THREE, thousand: many })) {
    await solveInPage(page, `Scenarios, ${name}`, input, { seconds: 20 });
    await solved();
    await shoot(`capacity-${name}`, 2400);
  }
}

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

async function shootHubs() {
  await link(page, 'Home').click();
  await page.getByRole('button', { name: 'Choose European hubs' }).click();
  await solved();
  await shoot('hubs-first-screen');
  await shoot('hubs', 800);
  await shoot('hubs-whole', 2600);
  await region(page, 'Map').getByLabel('Scenario').selectOption({ index: 1 });
  await button(page, 'Zoom in').click();
  await shoot('hubs-scenario', 1400);

  const example = Number(/study\/(\d+)/.exec(page.url())[1]);
  const rates = { inbound_rate: 0.045, outbound_rate: 0.13, detour: 1.25 };
  await solveAgain(page, example, { ...rates, max_open: 5 }, { seconds: 10 });
  await solved();
  await shoot('hubs-limited', 2600);
  await solveAgain(page, example, rates, { seconds: 10, method: 'logit-closing' });
  await solved();
  await button(page, 'Advanced: logit-closing').click();
  await shoot('hubs-logit', 2300);
  await page.keyboard.press('Escape');

  const paper = hubs.generate(new Random(1), hubs.CLASSES.II);
  for (const [name, input] of Object.entries({ two: TWO_TOWNS, paper, large: largeNetwork() })) {
    await solveInPage(page, `Hubs, ${name}`, { ...input, model: 'transshipment' }, { seconds: 20 });
    await solved();
    await shoot(`hubs-${name}`, name === 'two' ? 1400 : 2600);
  }
}

async function shootPacking() {
  await importOrder('Week 12.xlsx', weekOrder('approx. 900'));
  await shoot('import-problems');
  await importOrder('Week 12.xlsx', weekOrder(915));
  await shoot('import', 800);
  await button(page, 'Create study').click();
  await button(page, 'Advanced').click();
  await shoot('plan-empty');
  await page.keyboard.press('Escape');
  await button(page, 'Solve').click();
  await waitForStatus(page, 'Partial plan');
  await shoot('plan-partial');
  await link(page, 'Data').click();
  await shoot('data');

  await importOrder('Large order.xlsx', workbookOf(hardOrder()));
  await button(page, 'Create study').click();
  await button(page, 'Solve').click();
  await waitForStatus(page, 'Solving');
  await page.waitForTimeout(2500);
  await shoot('plan-running');
  await button(page, 'Stop').click();
  await page.getByText('Quick').locator('input').check();
  await button(page, 'Solve').click();
  await page.getByText('Solved in').waitFor();
  await link(page, 'History').click();
  await shoot('history');

  for (const [name, title] of [
    ['steel', 'Cut steel to order'],
    ['freight', 'Load a week of freight'],
  ]) {
    await link(page, 'Home').click();
    await page.getByRole('button', { name: title }).click();
    await page.getByText('Solved in').waitFor();
    await shoot(`plan-${name}`, 800);
  }
  await link(page, 'Data').click();
  await shoot('data-rules', 840);
  await link(page, 'Plan').click();
  await page.getByRole('radio', { name: 'Weight' }).check();
  await page.getByRole('button', { name: 'Export' }).click();
  await shoot('plan-whole', 1300);
  await page.keyboard.press('Escape');
  await button(page, 'Advanced').click();
  await page.getByLabel('Method').selectOption('han-annealing-printed');
  await shoot('method');
  await page.keyboard.press('Escape');
  await button(page, 'Solve').click();
  await page.getByText('does not suit this study').waitFor();
  await shoot('method-refused');
}

async function shootImport() {
  await link(page, 'Home').click();
  await shoot('home');

  const freight = join('resources', 'examples', 'packing', 'freight');
  const files = readdirSync(freight).map((name) => join(freight, name));
  await page.locator('input[type=file]').first().setInputFiles(files);
  await region(page, 'Conflicts').getByRole('cell', { name: 'Food' }).waitFor();
  await shoot('import-rules', 1200);
  await page.locator('input[type=file]').first().setInputFiles(files[0]);
  await page.getByText('has replaced the earlier file').waitFor();
  await button(page, 'Add a resource').click();
  await shoot('import-resources');
}

const TOURS = {
  packing: shootPacking,
  capacity: shootCapacity,
  hubs: shootHubs,
  import: shootImport,
};

try {
  await page.goto(server.url);
  await page.getByText('What would you like to plan?').waitFor();
  await shoot('home-empty');

  const tours = process.argv.length > 3 ? process.argv.slice(3) : Object.keys(TOURS);
  for (const name of tours) await TOURS[name]();
} finally {
  for (const complaint of new Set(complaints)) console.error(complaint);
  await browser.close();
  await server.stop();
  scratch.remove();
}
