import { readFileSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { NumberFormat } from '../../../solver/core/format.ts';
import { transshipment } from '../../../solver/transshipment/model.ts';
import { exportPlan } from '../../../src-main/export/export.ts';
import { writeOutput } from '../../../src-main/hosts/cli/outputs.ts';
import { summarise } from '../../../src-main/hosts/cli/summary.ts';
import { readBack, scratchFolder } from '../../support/files.ts';

const route = { origin: 'Port', facility: 'Venlo', destination: 'Paris' };
const result = {
  model: 'transshipment',
  status: 'optimal',
  objective: 9,
  bound: 9,
  gap: 0,
  seconds: 1,
  method: 'auto',
  seed: 1,
  decision: 'Open Venlo.',
  warnings: [],
  units: { measure: 't' },
  figures: { facilitiesOpen: 1 },
  tables: {
    facilities: [
      { facility: 'Venlo', open: 'yes', throughput: 30 },
      { facility: 'Lyon', open: 'no', throughput: 0 },
    ],
    flows: [{ ...route, quantity: 30, cost: 5 }],
    mean_flows: [{ ...route, quantity: 30 }],
  },
};
const plan = { model: transshipment, title: 'Plan', result, settings: {} };

it('sums up the hubs that are open, and has no word of resources', () => {
  const summary = summarise(transshipment, result, { sources: {} }, new NumberFormat('en'));
  expect(summary).toContain('Open:\n  Venlo  30 t');
  expect(summary).not.toMatch(/Lyon|Resources/);
});

it('names the unit of the quantities in the workbook', async () => {
  const { summary, flows } = readBack(await exportPlan(plan, 'xlsx'));
  expect(summary.map(Object.values)).toContainEqual(['Quantities are in', 't']);
  expect(flows).toEqual(result.tables.flows);
});

it('does not take plan-mean_flows.csv for the flows', async () => {
  const scratch = scratchFolder();
  onTestFinished(scratch.remove);
  const path = scratch.at('plan-mean_flows.csv');
  await writeOutput(plan, { path, format: 'csv' });
  expect(readFileSync(path, 'utf8')).toMatch(/destination,quantity\s+Port,Venlo,Paris,30\s/);
});
