import { expect, it } from 'vitest';
import { CLASSES, generateBalancing } from '../../../solver/balancing/generator.ts';
import { balancing } from '../../../solver/balancing/model.ts';
import { describeGuarantee, NumberFormat } from '../../../solver/core/format.ts';
import { Random } from '../../../solver/core/random.ts';
import { prepareValid } from '../../../solver/core/referee.ts';
import { withTables } from '../../support/inputs.ts';
import { balancingOf, solveBalancing } from '../../support/planning.ts';

const FOUR_JOBS = balancingOf([5, 4, 3, 1], 3);

it('has the bound of 2/3, where the printed formula gives 2/9', async () => {
  const result = await solveBalancing(FOUR_JOBS, { method: 'largest-first' });
  expect(result.status).toBe('optimal');
  expect(result.bound).toBeCloseTo(2 / 3, 9);
  expect(describeGuarantee(result, new NumberFormat('en'))).toBe(
    'No plan can have a lower squared deviation.',
  );
});

it.each([
  ['sizes of zero', [0, 0, 0], 2, [0, 0]],
  ['more bins than pieces', [2, 1], 4, [0, 0, 1, 2]],
  ['one bin', [2, 1], 1, [3]],
  ['decimals', [0.1, 0.2, 0.3], 2, [0.3, 0.3]],
])('shares out %s by every method', async (_, sizes, bins, loads) => {
  for (const { name } of balancing.methods) {
    const { tables } = await solveBalancing(balancingOf(sizes, bins), { method: name, work: 3 });
    expect(tables.bins.map(({ load }) => load).sort()).toEqual(loads);
  }
});

it('splits a quantity, and keeps the names of the bins', async () => {
  const tables = {
    items: [{ item: 'Crate', size: 2, quantity: 6 }],
    bins: [{ bin: 'Red' }, { bin: 'Blue' }],
  };
  const result = await solveBalancing({ tables, settings: {}, units: {} });
  expect(result.tables.assignments).toEqual(
    ['Red', 'Blue'].map((bin) => ({ bin, item: 'Crate', quantity: 3, size: 2 })),
  );
});

it('asks for the number of bins, and refuses too many pieces', async () => {
  await expect(solveBalancing({ ...FOUR_JOBS, settings: {} })).rejects.toThrow('Say how many');
  const items = [1, 2].map((size) => ({ item: 'Screw', size, quantity: 600_000 }));
  await expect(solveBalancing(withTables(FOUR_JOBS, { items }))).rejects.toThrow(
    'at most 1,000,000',
  );
});

it('stops at a perfect pack', async () => {
  const input = generateBalancing(new Random(1), { items: 1000, bins: 100, largest: 10_000 });
  const { status, figures } = await solveBalancing(input, { work: undefined });
  expect(status).toBe('optimal');
  expect(figures.spread).toBeLessThanOrEqual(1);
  expect(CLASSES).toHaveLength(54);
});

it.each(['sawm', 'ri-m'])('%s improves on its start', async (method) => {
  const input = generateBalancing(new Random(2), { items: 100, bins: 20, largest: 10_000 });
  const start = await solveBalancing(input, { method: 'largest-first' });
  expect((await solveBalancing(input, { method, work: 1e5 })).objective).toBeLessThan(
    start.objective / 2,
  );
});

it.each([
  ['a lost piece', ({ assignments }) => ({ assignments: assignments.slice(1) }), 'do not add up'],
  [
    'a false load',
    ({ bins }) => ({ bins: bins.with(0, { ...bins[0], load: 1 }) }),
    'is not that of its pieces',
  ],
  ['a bin too many', ({ bins }) => ({ bins: [...bins, { bin: '4', load: 0 }] }), 'other bins'],
  [
    'half a piece',
    ({ assignments }) => ({
      assignments: assignments.with(0, { ...assignments[0], quantity: 0.5 }),
    }),
    'no whole quantity',
  ],
])('the checker rejects %s', async (_, change, message) => {
  const { tables } = await solveBalancing(FOUR_JOBS);
  const { violations } = balancing.check(prepareValid(balancing, FOUR_JOBS).problem, {
    ...tables,
    ...change(tables),
  });
  expect(violations.join()).toContain(message);
});
