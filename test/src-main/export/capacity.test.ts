import { read, utils } from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { capacity } from '../../../solver/capacity/model.ts';
import { NumberFormat } from '../../../solver/core/format.ts';
import { withDefaults } from '../../../solver/core/model.ts';
import { exportPlan } from '../../../src-main/export/export.ts';
import { templateWorkbook } from '../../../src-main/export/template.ts';
import { summarise } from '../../../src-main/hosts/cli/summary.ts';
import { loadExample } from '../../../src-main/import/examples.ts';
import { installationAt } from '../../../src-main/installation.ts';
import { ONE_OR_THREE, solveCapacity } from '../../support/capacity.ts';
import { withSettings, withTables } from '../../support/inputs.ts';
import { ROOT } from '../../support/files.ts';
import { importCapacity } from '../../support/imports.ts';

const items = [1, 1, 2].map((quantity, at) => ({
  date: `2026-01-0${at + 5}`,
  item: 'load',
  size: 10,
  quantity,
}));
const input = withSettings(withTables(ONE_OR_THREE, { items }), { period: 'day', analysis: 'no' });
const solved = await solveCapacity(input);
const ranges = { vss: 5, vssLow: 4, vssHigh: 7, heldBackCost: 20, heldBackMargin: 2 };
const result = { ...solved, figures: { ...solved.figures, ...ranges } };
const plan = {
  model: capacity,
  title: 'Plan',
  result,
  settings: withDefaults(capacity, input.settings),
};

describe('a capacity plan', async () => {
  const { Sheets, SheetNames } = read(await exportPlan(plan, 'xlsx'));

  it('has no sheet for an analysis that was not made, and an empty CSV file', async () => {
    expect(SheetNames).toEqual([
      'summary',
      'booking',
      'scenarios',
      'bins',
      'assignments',
      'unpacked',
    ]);
    expect(String(await exportPlan(plan, 'csv', 'held_back'))).toBe(
      'scenario,demand,cost,carried\r\n',
    );
  });

  it('has days as date cells', () => {
    expect(Sheets.scenarios.A2).toMatchObject({ t: 'n', v: 46027, w: '2026-01-05' });
  });

  it('is summed up with averages in cents, and ranges under their figure', () => {
    const lines = utils.sheet_to_csv(Sheets.summary);
    // One truck at 10, and a spot truck at 25 on one day in three.
    expect(lines).toContain('Total cost,18.33\n');
    expect(lines).toContain('Saved over the average plan,5\nat least,4\nat most,7\n');
    expect(lines).toContain('Period,day\n');
    expect(lines).not.toMatch(/Expected cost|perfect forecast|Seed for the draws/);
  });

  it('has each range on the line of its figure on the command line', () => {
    const text = summarise(capacity, result, { sources: {}, notes: [] }, new NumberFormat('en'));
    expect(text).toMatch(
      /average plan +5 \(between 4 and 7\)\n.*unseen scenarios +20 ± 2\n +Solved/,
    );
  });
});

describe('a capacity template', () => {
  const complete = (some) => ({ ...some, settings: withDefaults(capacity, some.settings) });

  it.each(capacity.examples)('imports again as the example "$name"', async (example) => {
    const loaded = loadExample(installationAt(ROOT).examples, capacity, example);
    const original = withSettings(loaded, { premium_high: 1.5, growth: -0.01 });
    const again = importCapacity({ 'a.xlsx': await templateWorkbook(capacity, original) });
    expect(again).toMatchObject({ problems: [], obstacles: [], notes: [] });
    expect(complete(again.input)).toEqual(complete(original));
  });

  it('has the default settings and nothing else while it is blank', async () => {
    const blank = importCapacity({ 'a.xlsx': await templateWorkbook(capacity) });
    expect(blank.problems).toEqual([
      'a.xlsx, sheet "items": The items table has no rows.',
      'a.xlsx, sheet "bins": The bins table has no rows.',
    ]);
    expect(complete(blank.input).settings).toEqual(withDefaults(capacity, {}));
  });
});
