import { button, chooseFile, link, region } from '../browser.ts';
import { solveAgain } from '../capacity-studies.ts';
import { importOrder, solved, weekOrder } from '../tour-steps.ts';

const studyIdOf = (page) => Number(/study\/(\d+)/.exec(page.url())[1]);

async function startWhatIf(page) {
  await button(page, 'What-if').click();
  await page.getByText('What-if of').waitFor();
}

async function compareWith(page, settings) {
  await solveAgain(page, studyIdOf(page), settings, { seconds: 5 });
  await solved(page);
  await link(page, 'History').click();
  await link(page, 'Compare with the original').click();
  await region(page, 'Figures').waitFor();
}

export async function tour({ page, shoot }) {
  await importOrder(page, 'Week 12.xlsx', weekOrder(760));
  await button(page, 'Create study').click();
  await button(page, 'Solve').click();
  await solved(page);
  await button(page, 'Tags').click();
  await page.getByLabel('Tags, with commas').fill('Rotterdam, Q3 tender');
  await shoot('studies-tags');
  await button(page, 'Save').click();
  await page.getByRole('list', { name: 'Tags' }).waitFor();

  await startWhatIf(page);
  await chooseFile(page, 'Week 12, heavier.xlsx', weekOrder(910), 'Replace data');
  await region(page, 'Items').waitFor();
  await page.locator('main .primary').click();
  await page.getByText('What-if of').waitFor();
  await compareWith(page, { max_items: 20 });
  await shoot('studies-comparison-first-screen');
  await shoot('studies-comparison', 1900);
  await solveAgain(page, studyIdOf(page), { even_loads: 'yes' }, { seconds: 2, seed: 4 });
  await solved(page);
  await link(page, 'History').click();
  await shoot('studies-history');
  await link(page, 'Inputs of plan 1').click();
  await region(page, 'Input tables').waitFor();
  await shoot('studies-inputs');
  await button(page, 'Restore into this study').click();
  await shoot('studies-restore');
  await button(page, 'Cancel').click();

  const whatIfs = {
    hubs: [/Choose European hubs/, { inbound_rate: 0.045, outbound_rate: 0.2, detour: 1.25 }],
    capacity: [/Book weekly containers/, { service_level: 0.9, growth: 0.2 }],
  };
  for (const [name, [example, settings]] of Object.entries(whatIfs)) {
    await link(page, 'Home').click();
    await page.getByRole('button', { name: example }).click();
    await solved(page);
    await startWhatIf(page);
    await compareWith(page, settings);
    await shoot(`studies-comparison-${name}`, 1600);
  }

  await button(page, 'Delete study').click();
  await region(page, 'Recently deleted').waitFor();
  await shoot('studies-home', 1500);
}
