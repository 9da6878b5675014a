import { read } from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { withDefaults } from '../../../solver/core/model.ts';
import { packing } from '../../../solver/packing/model.ts';
import { exportPlan, fileNameFor } from '../../../src-main/export/export.ts';
import { templateWorkbook } from '../../../src-main/export/template.ts';
import { loadExample } from '../../../src-main/import/examples.ts';
import { installationAt } from '../../../src-main/installation.ts';
import { readBack, ROOT } from '../../support/files.ts';
import { importFiles } from '../../support/imports.ts';
import { packingInput, solvePacking } from '../../support/packing.ts';

const AWKWARD = [
  '=1+1',
  '<b>x</b>',
  '__proto__',
  'constructor',
  '_x0041_',
  '007',
  '-5',
  'a "b", c',
  'Größe 箱',
];
const input = packingInput(
  [...AWKWARD.map((item) => ({ item, size: 1.25 })), { item: 'toString', size: 99 }],
  [{ type: '@van', capacity: 5, cost: 10.5 }],
);
const result = await solvePacking(input);
const plan = { model: packing, title: 'valueOf', result, settings: withDefaults(packing, {}) };

describe('a plan', () => {
  it("has the JSON's tables as the workbook's sheets, and users' text as text", async () => {
    const bytes = await exportPlan(plan, 'xlsx');
    const { summary, ...tables } = readBack(bytes);
    expect(tables).toEqual(result.tables);
    expect(tables.assignments.map((row) => row.item)).toEqual(AWKWARD);
    expect(Object.values(summary[0])).toEqual([result.decision]);
    const cells = Object.values(read(bytes).Sheets).flatMap((sheet) => Object.values(sheet));
    expect(cells.filter((cell) => cell.f)).toEqual([]);
  });

  it('has no live formula in CSV, and a mark for Excel where one is needed', async () => {
    const lines = (await exportPlan(plan, 'csv')).toString().split('\r\n');
    expect(lines.slice(0, 2)).toEqual([
      '\ufeffbin,item,quantity,size,type',
      `1,"'=1+1",1,1.25,"'@van"`,
    ]);
    expect((await exportPlan(plan, 'csv', 'unpacked')).toString()).toMatch(/^item,quantity,reason/);
  });

  it('is the result itself in JSON', async () => {
    expect(JSON.parse(await exportPlan(plan, 'json'))).toEqual(result);
  });

  it('gets a file name that stays in its folder', () => {
    expect(fileNameFor('../a/b: "c"?', 'plan.csv')).toBe('a b   c plan.csv');
  });
});

describe('a template', () => {
  it.each(packing.examples)(
    'imports again as the example "$name" that filled it',
    async (example) => {
      const original = loadExample(installationAt(ROOT).examples, packing, example);
      const again = importFiles({ 'a.xlsx': await templateWorkbook(packing, original) });
      expect(again).toMatchObject({ problems: [], notes: [] });
      const complete = (some) => ({ ...some, settings: withDefaults(packing, some.settings) });
      expect(complete(again.input)).toEqual(complete(original));
    },
  );

  it('says that its tables are empty while it is blank', async () => {
    expect(importFiles({ 'a.xlsx': await templateWorkbook(packing) }).problems).toEqual([
      'a.xlsx, sheet "items": The items table has no rows.',
      'a.xlsx, sheet "bins": The bins table has no rows.',
    ]);
  });
});
