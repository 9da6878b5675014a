import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { withDefaults } from '../../../solver/core/model.ts';
import { solve } from '../../../solver/core/solve.ts';
import { writeReport } from '../../../src-main/export/report/write.ts';
import { loadExample } from '../../../src-main/import/examples.ts';
import { installationAt } from '../../../src-main/installation.ts';
import { ROOT } from '../../support/files.ts';
import { runtime } from '../../support/highs.ts';

export const FONTS = join(ROOT, 'out', 'main', 'fonts');

export function exampleInput(model, at = 0) {
  return loadExample(installationAt(ROOT).examples, model, model.examples[at]);
}

export async function planOf(model, input, work = 2000) {
  const result = await solve(model, input, { runtime, work });
  const settings = withDefaults(model, input.settings);
  return { model, title: 'Week 12', result, settings, input, locale: 'en-GB' };
}

/** Without the computer's own fonts, so that every computer gives the same. */
export function write(plan, format, request = {}) {
  return writeReport(plan, { format, fontsDir: FONTS, systemFontDirs: [], ...request });
}

export function isInstalled(program) {
  return process.env.PATH.split(delimiter).some((folder) => existsSync(join(folder, program)));
}
