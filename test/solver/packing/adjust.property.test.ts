import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { prepareValid } from '../../../solver/core/referee.ts';
import { packing } from '../../../solver/packing/model.ts';
import { solvePacking } from '../../support/packing.ts';
import { seeded } from '../../support/properties.ts';
import { bruteForce } from './brute-force.ts';
import { smallOrdersWithRules } from './orders.ts';

const pick = (values, index) => values[index % values.length];
const total = (rows, term) => rows.reduce((sum, row) => sum + term(row), 0);

function rowsOfBins({ bins, assignments }, names) {
  const isNamed = ({ bin }) => names.includes(bin);
  return { bins: bins.filter(isNamed), assignments: assignments.filter(isNamed) };
}

/** The order without the locked bins, written apart from the solver's way of doing so. */
function remainderOf(input, locked) {
  const { items, bins } = input.tables;
  const taken = ({ item }) =>
    total(locked.assignments, (row) => (row.item === item ? row.quantity : 0));
  const used = ({ type }) => locked.bins.filter((row) => row.type === type).length;
  const tables = {
    ...input.tables,
    items: items.map((row) => ({ ...row, quantity: (row.quantity ?? 1) - taken(row) })),
    bins: bins.map((row) => ({
      ...row,
      min: Math.max(0, (row.min ?? 0) - used(row)),
      max: (row.max ?? Infinity) - used(row),
    })),
  };
  const max_bins = (input.settings.max_bins ?? Infinity) - locked.bins.length;
  const profitOf = ({ item, quantity }) =>
    (items.find((row) => row.item === item).profit ?? 0) * quantity;
  const cost = total(locked.bins, (row) => row.cost) - total(locked.assignments, profitOf);
  return { rest: { ...input, tables, settings: { ...input.settings, max_bins } }, cost };
}

describe('a plan that is worked on by hand', () => {
  it('keeps its locked bins, and proves the optimum of the rest', async () => {
    const flags = fc.array(fc.boolean(), { minLength: 3, maxLength: 3 });
    const property = fc.asyncProperty(smallOrdersWithRules(), flags, async (input, locks) => {
      // A poor first plan, so that the locks cost something.
      const first = await solvePacking(input, { work: 0 });
      const names = first.tables.bins.filter((_, at) => pick(locks, at)).map(({ bin }) => bin);
      fc.pre(names.length > 0);
      const locked = rowsOfBins(first.tables, names);
      const bounds = [];
      const result = await solvePacking(input, {
        locked,
        onProgress: ({ bound }) => bounds.push(bound),
      });

      const { rest, cost } = remainderOf(input, locked);
      expect(result.objective).toBe(cost + bruteForce(rest).objective);
      expect(result.bound).toBe(result.objective);
      expect(result.scope).toBe('with these bins locked');
      expect(Math.max(...bounds.map((bound) => bound ?? -Infinity))).toBeLessThanOrEqual(
        result.objective,
      );
      expect(rowsOfBins(result.tables, names).assignments).toEqual(locked.assignments);
    });
    await fc.assert(property, seeded(250));
  });

  it('shows a fault exactly when the checker finds one, at the cost that it finds', async () => {
    const moves = fc.array(fc.tuple(fc.nat(50), fc.nat(50)), { minLength: 1, maxLength: 4 });
    const property = fc.asyncProperty(smallOrdersWithRules(), moves, async (input, choices) => {
      const { problem } = prepareValid(packing, input);
      let { draft } = packing.adjuster.open(
        problem,
        (await solvePacking(input, { work: 0 })).tables,
      );
      for (const [what, where] of choices) {
        const { assignments, unpacked } = draft.tables();
        const line = pick([...assignments, ...unpacked], what);
        if (!line) return;
        const pieces = { item: line.item, quantity: 1, from: line.bin ?? null };
        const to = pick([...draft.destinations(pieces), null], where);
        const opening = to?.isNew ? [{ kind: 'type', bin: to.bin, type: to.type }] : [];
        draft = draft.after([...opening, { ...pieces, kind: 'move', to: to?.bin ?? null }]);

        const verdict = packing.check(problem, draft.tables());
        expect(draft.faults().length > 0).toBe(verdict.violations.length > 0);
        expect(draft.objective).toBe(verdict.objective);
        if (to?.obstacle) expect(verdict.violations).not.toEqual([]);
        else if (to) expect(draft.faults().map(({ bin }) => bin)).not.toContain(to.bin);
      }
    });
    await fc.assert(property, seeded(300));
  });
});
