/** Photographs every view, light and dark: `npm run screenshots -- FOLDER [TOUR]...`. See tours/. */
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { scratchFolder } from '../support/files.ts';
import { startServer } from '../support/processes.ts';
import { launchChromium, openPage } from './browser.ts';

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

const TOURS = readdirSync(join(import.meta.dirname, 'tours')).map((file) => basename(file, '.ts'));

try {
  await page.goto(server.url);
  await page.getByText('What would you like to plan?').waitFor();
  await shoot('home-empty');

  const tours = process.argv.length > 3 ? process.argv.slice(3) : TOURS;
  for (const name of tours) {
    const { tour } = await import(`./tours/${name}.ts`);
    await tour({ page, shoot, folder });
  }
} finally {
  for (const complaint of new Set(complaints)) console.error(complaint);
  await browser.close();
  await server.stop();
  scratch.remove();
}
