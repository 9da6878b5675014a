import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { withDefaults } from '../../../solver/core/model.ts';
import { validateInput } from '../../../solver/core/validate.ts';
import { holds, isFullEnough } from '../../../solver/packing/fit.ts';
import { packing } from '../../../solver/packing/model.ts';
import { patternOf } from '../../../solver/packing/pattern.ts';
import { seeded } from '../../support/properties.ts';
import { bruteForce, shortfallIn } from './brute-force.ts';
import { smallOrders, smallOrdersWithRules } from './orders.ts';

/** The best packing of a problem, read as the searches read it. */
function exhaust(problem) {
  const { classes, types, maxBins } = problem;
  const pieces = classes.flatMap(({ compulsory, tiers }, item) => [
    ...Array(compulsory).fill({ item, profit: null }),
    ...tiers.flatMap(({ profit, count }) => Array(count).fill({ item, profit })),
  ]);
  const open = [];
  const used = (type) => open.filter((pattern) => pattern.type === type).length;
  let best = { shortfall: Infinity, objective: Infinity };

  function record(shortfall, profit) {
    const empty = types.flatMap(({ min }, type) =>
      Array(Math.max(0, min - used(type))).fill(patternOf(type, [])),
    );
    const patterns = [...open, ...empty];
    const objective = patterns.reduce((total, { type }) => total + types[type].cost, 0) - profit;
    if (shortfall === best.shortfall && objective >= best.objective) return;
    if (patterns.length > maxBins || !open.every((bin) => isFullEnough(problem, bin))) return;
    best = { shortfall, objective, packing: patterns.map((pattern) => ({ pattern, bins: 1 })) };
  }

  function place(index, shortfall, earned) {
    if (shortfall > best.shortfall) return;
    if (index === pieces.length) return record(shortfall, earned);
    const { item, profit } = pieces[index];
    const tryIn = (at) => {
      const before = open[at];
      open[at] = patternOf(before.type, [...before.portions, { item, count: 1 }]);
      if (holds(problem, open[at])) place(index + 1, shortfall, earned + (profit ?? 0));
      open[at] = before;
    };
    for (let at = 0; at < open.length; at++) tryIn(at);
    types.forEach(({ max }, type) => {
      if (used(type) >= max) return;
      tryIn(open.push(patternOf(type, [])) - 1);
      open.pop();
    });
    place(index + 1, shortfall + (profit === null ? classes[item].shortfall : 0), earned);
  }

  place(0, 0, 0);
  return best;
}

function expectSameOptimum(input) {
  expect(validateInput(packing, input)).toEqual([]);
  const settings = withDefaults(packing, input.settings);
  const instance = packing.prepare({ ...input, settings }).problem;
  const best = exhaust(instance.problem);
  const { tables, warnings } = packing.tabulate(instance, best.packing, best.shortfall);
  const { violations, objective } = packing.check(instance, tables);

  expect([...violations, ...warnings]).toEqual([]);
  expect(objective).toBe(best.objective);
  expect({ shortfall: shortfallIn({ tables }, input), objective }).toEqual(bruteForce(input));
  expect(tables.unpacked.map((row) => row.reason).join()).not.toMatch(/time given/);
}

it.each([
  ['without rules', smallOrders(), 50],
  ['with rules', smallOrdersWithRules(), 300],
])('gives the search a problem with the optimum of the order, %s', async (_, orders, runs) => {
  await fc.assert(fc.property(orders, expectSameOptimum), seeded(runs));
});
