import { readFileSync } from 'node:fs';
import { afterAll, describe, expect, it } from 'vitest';
import { ONE_OR_THREE } from '../support/capacity.ts';
import { readBack, scratchFolder } from '../support/files.ts';
import { withTables } from '../support/inputs.ts';
import { DETOUR } from '../support/lanes.ts';
import { BOOM_OR_SLUMP } from '../support/periods.ts';
import { startServer } from '../support/processes.ts';
import { EARLY_OR_TIGHT } from '../support/services.ts';
import { TWO_TOWNS } from '../support/transshipment.ts';
import { SHUTTLE } from '../support/vehicles.ts';
import { seriousFindings } from './axe.ts';
import { button, launchChromium, link, openPage, region } from './browser.ts';
import { solveInPage } from './capacity-studies.ts';
import { hasFocus, runFromPalette, tabTo } from './keyboard.ts';
import { importOrder, solved, weekOrder } from './tour-steps.ts';

const scratch = scratchFolder();
const [server, browser] = await Promise.all([startServer(scratch.path), launchChromium()]);
const { page, complaints } = await openPage(browser);
await page.goto(server.url);

afterAll(async () => {
  await browser.close();
  await server.stop();
  scratch.remove();
  expect(complaints).toEqual([]);
});

const ON_A_MAP = withTables(TWO_TOWNS, {
  facilities: TWO_TOWNS.tables.facilities.map((hub, at) => ({
    ...hub,
    latitude: 53 - 5 * at,
    longitude: 10,
  })),
});

const press = (keys) => page.keyboard.press(keys);
const heading = (name) => page.getByRole('heading', { name, exact: true });
const dialog = (name) => page.getByRole('dialog', { name });

async function open(control, shown) {
  await control.click();
  await shown.waitFor();
}

async function showPlan(name, input) {
  await solveInPage(page, name, input);
  await solved(page);
}

describe('by keyboard alone', () => {
  it('goes from Home to an exported plan', async () => {
    const chooser = page.waitForEvent('filechooser');
    await tabTo(page, button(page, 'Choose files'));
    await press('Enter');
    const file = { name: 'Week 12.xlsx', mimeType: 'application/octet-stream' };
    await (await chooser).setFiles({ ...file, buffer: weekOrder(915) });
    await region(page, 'Items').waitFor();
    await tabTo(page, button(page, 'Create study'));
    await press('Enter');
    await tabTo(page, button(page, 'Solve'));
    await press('Enter');
    await solved(page);

    await tabTo(page, button(page, 'Export'));
    await press('Enter');
    const workbook = page.getByRole('menuitem', { name: 'Workbook' });
    await workbook.waitFor();
    for (let items = 0; items < 20 && !(await hasFocus(workbook)); items++)
      await press('ArrowDown');
    const download = page.waitForEvent('download');
    await press('Enter');
    expect(readBack(readFileSync(await (await download).path())).bins.length).toBeGreaterThan(0);
    await expect.poll(() => hasFocus(button(page, 'Export'))).toBe(true);
  });

  it('keeps the focus in a dialog, and gives it back', async () => {
    await button(page, 'Solve').focus();
    await press('ControlOrMeta+/');
    await dialog('Keyboard shortcuts').waitFor();
    for (const key of ['Tab', 'Tab', 'Shift+Tab', 'ControlOrMeta+1']) {
      await press(key);
      expect(await page.locator(':focus:not(dialog, dialog *)').count()).toBe(0);
    }
    await press('Escape');
    expect(await hasFocus(button(page, 'Solve'))).toBe(true);
  });

  it('skips the sidebar, and names and focuses each new view', async () => {
    const [skip, main] = [button(page, 'Skip to the content'), page.getByRole('main')];
    expect(await page.title()).toBe('Week 12: Plan – Stowage');
    await link(page, 'Home').focus();
    await press('Shift+Tab');
    expect([await hasFocus(skip), (await skip.boundingBox()).y > 0]).toEqual([true, true]);
    await press('Enter');
    expect(await hasFocus(main)).toBe(true);

    await link(page, 'Home').press('Enter');
    await expect.poll(() => page.title()).toBe('Home – Stowage');
    expect(await hasFocus(main)).toBe(true);
  });
});

/**
 * Each step starts where the one before it ended, less any open menu or dialog, and resolves once
 * its view is shown. To have a new view checked, add a step.
 */
const VIEWS = {
  home: () => open(link(page, 'Home'), region(page, 'Recent studies')),
  'an import with problems': () => importOrder(page, 'Week 13.xlsx', weekOrder('approx. 900')),
  'a packing plan': () => runFromPalette(page, 'Week 12').then(() => solved(page)),
  'the export menu': () => open(button(page, 'Export'), page.getByRole('menu')),
  'adjusting a plan': async () => {
    await open(button(page, 'Adjust'), region(page, 'Bin 1'));
    await open(region(page, 'Bin 1').getByRole('listitem').first(), region(page, 'Move'));
  },
  sweep: () => open(link(page, 'Sweep'), button(page, 'Sweep')),
  'a second plan': async () => {
    await link(page, 'Plan').click();
    await button(page, 'Close').click();
    await open(button(page, 'What-if'), page.getByText('What-if of'));
    await link(page, 'Plan').click();
    await button(page, 'Solve').click();
    await solved(page);
  },
  'the advanced options': () => open(button(page, 'Advanced'), dialog('Advanced options')),
  'the palette': () => press('ControlOrMeta+K').then(() => dialog('Go to a command').waitFor()),
  'the shortcuts': () => runFromPalette(page, 'Keyboard shortcuts'),
  about: () => runFromPalette(page, 'About'),
  backups: async () => {
    await open(button(page, 'Backups'), dialog('Backups'));
    await open(button(page, 'Back up now'), page.getByText('Made by you'));
  },
  data: () => open(link(page, 'Data'), page.getByText('Gearbox').first()),
  history: () => open(link(page, 'History'), page.getByRole('table').first()),
  'a comparison': () => open(link(page, 'Compare with the original'), region(page, 'Figures')),
  catalogs: () => open(link(page, 'All catalogs'), button(page, 'New catalog')),
  'a catalog': () => open(link(page, 'Sea containers').first(), page.getByRole('grid')),
  'a capacity plan': () => showPlan('Trucks', ONE_OR_THREE),
  scenarios: () => open(link(page, 'Scenarios'), page.getByText('Average demand').first()),
  'saving a set': () => open(button(page, 'Save as a set'), dialog('Save as a scenario set')),
  'a scenario set': async () => {
    await button(page, 'Save as a set').click();
    await page.getByRole('dialog').getByLabel('Name').fill('Weeks');
    await press('Enter');
    await open(link(page, 'Weeks').first(), page.getByLabel('Scenario set name'));
    await page.getByText('Average demand').first().waitFor();
  },
  'a hub plan': () => showPlan('Two towns', { ...ON_A_MAP, model: 'transshipment' }),
  'a lane plan': () => showPlan('Detour', { ...DETOUR, model: 'network' }),
  'a timetable': () => showPlan('Early', { ...EARLY_OR_TIGHT, model: 'services' }),
  'vehicle rotations': () => showPlan('Shuttle', { ...SHUTTLE, model: 'vehicles' }),
  'a stochastic program': async () => {
    await link(page, 'Home').click();
    await page.getByRole('button', { name: 'Stock road salt' }).click();
    await solved(page);
  },
  'a plan over periods': () => showPlan('Boom', { ...BOOM_OR_SLUMP, model: 'periods' }),
  help: () => open(link(page, 'Help'), heading('Getting started')),
  'a search of the help': () => page.getByLabel('Search the help').fill('kerf'),
};

describe('axe finds nothing serious, light or dark', () => {
  it.each(Object.keys(VIEWS))('in %s', async (name) => {
    await VIEWS[name]();
    // The view as it settles, and not whatever stage of loading the machine has reached.
    await expect.poll(() => page.locator('[aria-busy=true]').count(), { timeout: 30_000 }).toBe(0);
    const findings = await seriousFindings(page);
    await press('Escape');
    expect(findings).toEqual([]);
  });
});
