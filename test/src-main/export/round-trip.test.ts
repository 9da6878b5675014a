import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { describe, expect, it, onTestFinished } from 'vitest';
import { capacity } from '../../../solver/capacity/model.ts';
import { withDefaults } from '../../../solver/core/model.ts';
import { packing } from '../../../solver/packing/model.ts';
import { MODELS } from '../../../solver/registry.ts';
import { transshipment } from '../../../solver/transshipment/model.ts';
import { exportPlan } from '../../../src-main/export/export.ts';
import { guessModel } from '../../../src-main/import/guess-model.ts';
import { ONE_OR_THREE } from '../../support/capacity.ts';
import { readBack, scratchFolder, workbook } from '../../support/files.ts';
import { importFiles, readNamed } from '../../support/imports.ts';
import { withSettings } from '../../support/inputs.ts';
import { packingInput } from '../../support/packing.ts';
import { exampleInput, isInstalled, planOf } from './plans.ts';

const NAMES = ['=1+1', '<b>x</b>', '__proto__', '007', '1.200', 'Größe 箱'];
const awkward = packingInput(
  NAMES.map((item, at) => ({ item, size: 1.125 + at, quantity: 2 })),
  [{ type: '@van', capacity: 1200, cost: 10.5 }],
  { kerf: 0.125, min_fill: 0.01125 },
);

function withResourcesNamed(first, second, key) {
  const input = packingInput(
    [{ size: 2, [`size_${key}`]: 3 }],
    [{ capacity: 10, [`capacity_${key}`]: 4 }],
  );
  return { ...input, resources: [{ name: first }, { name: second }] };
}

const STUDIES = [
  ['freight', packing, exampleInput(packing)],
  ['steel', packing, exampleInput(packing, 1)],
  ['awkward names', packing, awkward],
  ['a weight without a unit', packing, { ...awkward, resources: [{ name: 'weight' }] }],
  ['resources of its own', packing, withResourcesNamed('CPU', 'GPU memory', 'gpu_memory')],
  ['plain resources', packing, withResourcesNamed('size', 'slots', 'slots')],
  ['scenarios', capacity, withSettings(ONE_OR_THREE, { booking: 'truck = 2', risk_weight: 0.005 })],
  ['a history', capacity, withSettings(exampleInput(capacity), { analysis: 'no', growth: -0.1 })],
  ['hubs', transshipment, withSettings(exampleInput(transshipment), { scenario_count: 2 })],
];
const plans = new Map();
for (const [name, model, input] of STUDIES) plans.set(name, await planOf(model, input, 200));

/** Without blank cells and empty tables, which an input may have or leave out. */
function essence(model, { tables, settings, units, resources = [] }) {
  const filled = (row) => Object.entries(row).filter(([, cell]) => cell !== null);
  const rowsOf = ({ name }) => (tables[name] ?? []).map((row) => Object.fromEntries(filled(row)));
  return {
    tables: model.tables.map(rowsOf),
    settings: withDefaults(model, settings),
    units,
    resources,
  };
}

function expectSameStudy(bytes, { model, input }) {
  const again = importFiles({ 'plan.xlsx': bytes }, {}, undefined, model);
  expect(again.problems).toEqual([]);
  expect(essence(model, again.input)).toEqual(essence(model, input));
  expect(again.notes).toContain('plan.xlsx holds a plan, so only its sheets "input …" were read.');
}

describe("a plan's workbook", () => {
  it.each([...plans])('imports again as the same study: %s', async (_, plan) => {
    const bytes = await exportPlan(plan, 'xlsx');
    expectSameStudy(bytes, plan);
    expect(guessModel(MODELS, readNamed({ 'plan.xlsx': bytes }).sheets)).toBe(plan.model);
  });

  it('keeps the sheets of the result, and freezes the header of every table', async () => {
    const plan = plans.get('awkward names');
    const bytes = await exportPlan(plan, 'xlsx');
    expect(readBack(bytes)).toMatchObject(plan.result.tables);
    const sheets = Object.entries(unzipSync(bytes)).filter(([path]) =>
      /sheets\/sheet\d+.xml$/.test(path),
    );
    const frozen = sheets.filter(([, xml]) => Buffer.from(xml).includes('state="frozen"'));
    expect(frozen).toHaveLength(sheets.length - 1);
  });

  it("is not seen in someone else's workbook with such sheet names", () => {
    const bytes = workbook({ 'input settings': [['name', 'value']], orders: [['item', 'size']] });
    expect(readNamed({ 'a.xlsx': bytes }).sheets).toHaveLength(2);
  });
});

it.skipIf(!isInstalled('soffice'))(
  'LibreOffice opens the workbooks and CSV files of each model',
  async () => {
    const scratch = scratchFolder();
    onTestFinished(scratch.remove);
    const names = ['awkward names', 'scenarios', 'hubs'];
    const files = [];
    for (const name of names) {
      files.push(scratch.write(`${name}.xlsx`, await exportPlan(plans.get(name), 'xlsx')));
      files.push(scratch.write(`${name} table.csv`, await exportPlan(plans.get(name), 'csv')));
    }
    const profile = `-env:UserInstallation=${pathToFileURL(scratch.at('profile'))}`;
    const convert = ['--headless', '--convert-to', 'xlsx', '--outdir', scratch.at('saved')];
    execFileSync('soffice', [profile, ...convert, ...files], { stdio: 'ignore' });

    const saved = (name) => readFileSync(scratch.at('saved', `${name}.xlsx`));
    const csvRows = (name) => Object.values(readBack(saved(`${name} table`)))[0];
    for (const name of names) {
      const plan = plans.get(name);
      expectSameStudy(saved(name), plan);
      expect(csvRows(name)).toHaveLength(plan.result.tables[plan.model.mainResultTable].length);
    }
    expect(csvRows('awkward names').map(({ item }) => item)).toContain("'=1+1");
  },
);
