import { expect, it } from 'vitest';
import { NumberFormat } from '../../../solver/core/format.ts';
import { network } from '../../../solver/network/model.ts';
import { exportPlan } from '../../../src-main/export/export.ts';
import { summarise } from '../../../src-main/hosts/cli/summary.ts';
import { importFiles } from '../../support/imports.ts';
import { withTables } from '../../support/inputs.ts';
import { DETOUR, mustCarry, withRow } from '../../support/lanes.ts';
import { planOf, write } from './plans.ts';

const summaryOf = ({ result }) =>
  summarise(network, result, { sources: {} }, new NumberFormat('en'));
const pageOf = async (plan) => Buffer.from((await write(plan, 'html')).bytes).toString();
const detour = await planOf(network, DETOUR);

it('lists the lanes to contract in the summary', () => {
  expect(summaryOf(detour)).toContain(
    'Contract:\n  South  Lyon → Basel    10\n  North  Basel → Berlin  13',
  );
});

it('says in the summary and in the report why no plan can carry the demand', async () => {
  const plan = await planOf(network, mustCarry(27));
  expect(summaryOf(plan)).toContain('The bottleneck is "Direct" and "North"');
  expect(await pageOf(plan)).toContain('The bottleneck is');
});

it('reports the network, the outsourcing and the saving', async () => {
  const page = await pageOf(detour);
  for (const text of ['The network', 'Lane utilisation', 'What is outsourced', 'cost 61 more']) {
    expect(page).toContain(text);
  }
});

it.each([
  ['certain demand', withTables(DETOUR, { demand: [{ commodity: 'Toys', quantity: 30 }] })],
  ['no demand', withTables(DETOUR, { demand: [{ commodity: 'Toys', quantity: 0 }] })],
  ['a lane without a limit', withRow(DETOUR, 'arcs', 0, { capacity: null })],
  ['markup in a name', JSON.parse(JSON.stringify(DETOUR).replaceAll('Basel', '<script>'))],
])('reports a plan with %s', async (_, input) => {
  const page = await pageOf(await planOf(network, input));
  expect(page).toContain('The network');
  expect(page).not.toMatch(/NaN|undefined|Infinity|<script>/);
});

it('imports its workbook again as the same study', async () => {
  const bytes = await exportPlan(detour, 'xlsx');
  expect(importFiles({ 'plan.xlsx': bytes }, {}, undefined, network)).toMatchObject({
    problems: [],
    ...DETOUR.tables,
  });
});
