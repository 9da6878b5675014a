import { expect, it } from 'vitest';
import { prepareValid } from '../../../solver/core/referee.ts';
import { covering } from '../../../solver/covering/model.ts';
import { withTables } from '../../support/inputs.ts';
import { coveringOf, DEPOTS, solveCovering } from '../../support/planning.ts';

it('passes over the option that greed would take, and says what each alone covers', async () => {
  const { objective, tables, decision } = await solveCovering(DEPOTS);
  expect(objective).toBe(8);
  expect(tables.chosen).toEqual([
    { option: 'North', cost: 4, covers: 3, alone: 3 },
    { option: 'South', cost: 4, covers: 3, alone: 3 },
  ]);
  expect(decision).toBe('Choose 2 of 3 options to cover all 6 requirements, at a cost of 8.');
});

it.each(covering.methods.map(({ name }) => name))(
  '%s names a requirement that nothing covers, and covers the rest',
  async (method) => {
    const input = coveringOf({ North: [3, 'Arras'], South: [5, 'Nice'] }, ['Arras', 'Brest']);
    const result = await solveCovering(input, { method });
    expect(result).toMatchObject({
      status: 'partial',
      objective: 3,
      tables: { uncovered: [{ requirement: 'Brest' }] },
    });
    expect(result.decision).toContain('No option covers "Brest".');
    expect(result.warnings.join()).toContain('"Nice"');
  },
);

it('chooses nothing where nothing can be covered', async () => {
  const result = await solveCovering(coveringOf({ North: [3, 'Arras'] }, ['Brest']));
  expect(result).toMatchObject({ status: 'partial', objective: 0, tables: { chosen: [] } });
});

it('counts options that have no costs', async () => {
  const options = DEPOTS.tables.options.map(({ option }) => ({ option }));
  expect((await solveCovering(withTables(DEPOTS, { options }))).objective).toBe(2);
});

it('tells apart costs that differ by a cent in a billion', async () => {
  const input = coveringOf({
    A: [1e9 + 0.01, 'x', 'y'],
    B: [1e9, 'y', 'z'],
    C: [1e9 + 0.02, 'x', 'z'],
  });
  expect(await solveCovering(input)).toMatchObject({ status: 'optimal', objective: 2e9 + 0.01 });
});

it('refuses an option that is not on offer', async () => {
  const input = withTables(DEPOTS, { coverage: [{ option: 'West', requirement: 'Brest' }] });
  await expect(solveCovering(input)).rejects.toThrow('"West" is not in the options table');
});

it.each([
  ['a missing option', ({ chosen }) => ({ chosen: chosen.slice(1) }), 'could be covered'],
  ['an option taken twice', ({ chosen }) => ({ chosen: [...chosen, chosen[0]] }), 'chosen twice'],
  [
    'a false cost',
    ({ chosen }) => ({ chosen: chosen.with(0, { ...chosen[0], cost: 1 }) }),
    'are wrong',
  ],
  ['a false gap', () => ({ uncovered: [{ requirement: 'Nice' }] }), 'list of uncovered'],
])('the checker rejects %s', async (_, change, message) => {
  const { tables } = await solveCovering(DEPOTS);
  const { violations } = covering.check(prepareValid(covering, DEPOTS).problem, {
    ...tables,
    ...change(tables),
  });
  expect(violations.join()).toContain(message);
});
