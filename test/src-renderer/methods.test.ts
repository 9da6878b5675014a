import { expect, it } from 'vitest';
import { capacity } from '../../solver/capacity/model.ts';
import { DEFAULT_PRESET, PRESETS } from '../../solver/hedging/presets.ts';
import { BALDACCI } from '../../solver/packing/methods/baldacci/methods.ts';
import { BALDI } from '../../solver/packing/methods/baldi/methods.ts';
import { CRAINIC_2007 } from '../../solver/packing/methods/crainic2007/methods.ts';
import { CRAINIC_2011 } from '../../solver/packing/methods/crainic2011/methods.ts';
import { HAN } from '../../solver/packing/methods/han/methods.ts';
import { HAOUARI } from '../../solver/packing/methods/haouari/methods.ts';
import { packing } from '../../solver/packing/model.ts';
import { transshipment } from '../../solver/transshipment/model.ts';
import { groupMethods, refusalsIn } from '../../src-renderer/lib/methods.ts';
import { ONE_OR_THREE, solveCapacity } from '../support/capacity.ts';
import { withSettings } from '../support/inputs.ts';
import { packingInput, solvePacking } from '../support/packing.ts';

const namesOf = (methods) => methods.map(({ name }) => name);
const BOUNDING_AND_RANDOMISED = [
  ['Hedging for a bound', ['price-bounds', 'price-bounds-fast', 'frank-wolfe']],
  ['Randomised hedging', ['randomised', 'randomised-parallel', 'randomised-async']],
];

it('lists every method under the paper that it comes from', () => {
  const groups = groupMethods('packing', packing.methods);
  expect(groups.map(({ label, methods }) => [label.split(':')[0], namesOf(methods)])).toEqual([
    ['Recommended', ['auto']],
    ['Haouari and Serairi', namesOf(HAOUARI)],
    ['Crainic et al. 2011', namesOf(CRAINIC_2011)],
    ['Crainic et al. 2007', namesOf(CRAINIC_2007)],
    ['Baldi et al.', namesOf(BALDI)],
    ['Baldacci et al.', namesOf(BALDACCI)],
    ['Han et al.', namesOf(HAN)],
  ]);
});

it("groups capacity's methods, and reads their refusals", async () => {
  const groups = groupMethods('capacity', capacity.methods);
  expect(groups.map(({ label, methods }) => [label.split(':')[0], namesOf(methods)])).toEqual([
    ['Recommended', ['auto']],
    ['Crainic et al. 2014', ['hedging']],
    ['A quick estimate', ['aggregate']],
    ['Progressive hedging', ['slamming', 'adaptive', 'scenario-selection', 'partitioned']],
    ...BOUNDING_AND_RANDOMISED,
  ]);
  const input = withSettings(ONE_OR_THREE, { service_level: 0.5, risk_weight: 0.5 });
  const { message } = await solveCapacity(input, { method: 'hedging' }).catch((error) => error);
  expect(refusalsIn(message)).toEqual([
    'cannot handle a service level below 100%',
    'cannot handle risk aversion',
  ]);
});

it('keeps the exact methods for hubs apart from the approximations', () => {
  const groups = groupMethods('transshipment', transshipment.methods);
  expect(groups.map(({ label, methods }) => [label.split(':')[0], namesOf(methods)])).toEqual([
    ['Recommended', ['auto']],
    ['Exact, on the scenarios', ['benders', 'lagrangian']],
    ['Scenario by scenario', ['hedging']],
    ['Tadei et al. 2011', ['logit', 'logit-heuristic', 'logit-closing']],
    ['Progressive hedging', ['slamming', 'adaptive', 'partitioned']],
    ...BOUNDING_AND_RANDOMISED,
  ]);
});

it("finds each reason in the solver's refusal, and none in another error", async () => {
  const input = packingInput([3, { size: 4, profit: 2 }], [{ capacity: 10, min: 1 }]);
  const { message } = await solvePacking(input, { method: 'ssp1' }).catch((error) => error);
  expect(refusalsIn(message)).toEqual([
    'cannot handle a min on a bin type',
    'cannot handle optional items',
  ]);
  expect(refusalsIn(`${message}\nThe solver ran out of memory.`)).toEqual([]);
  expect(refusalsIn(null)).toEqual([]);
});

it('has a group for every preset of hedging, and reads their refusals', () => {
  const groups = groupMethods('program', [{ name: 'auto' }, DEFAULT_PRESET, ...PRESETS]);
  expect(groups.map(({ label }) => label)).toEqual([
    'Recommended',
    'Progressive hedging',
    'Hedging for a bound',
    'Randomised hedging',
  ]);
  expect(refusalsIn('The method "slamming" cannot run: it needs two stages.')).toEqual([
    'cannot run: it needs two stages',
  ]);
});
