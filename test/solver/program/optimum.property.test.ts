import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { solve } from '../../../solver/core/solve.ts';
import { PRESETS } from '../../../solver/hedging/presets.ts';
import { program } from '../../../solver/program/model.ts';
import { runtime } from '../../support/highs.ts';
import { optimumOf, randomProgram } from '../../support/programs.ts';
import { seeded } from '../../support/properties.ts';

const SHAPE = {
  stages: fc.constantFrom(2, 3),
  integers: fc.constantFrom('none', 'first', 'some', 'all'),
  tight: fc.boolean(),
};
const RISK = fc.constantFrom(
  {},
  { constant: -40 },
  { risk_weight: 0.5, risk_level: 0.7 },
  { risk_weight: 1, risk_level: 0.4 },
);
const SERVICE = fc.record({ service_level: fc.constantFrom(0.5, 0.7, 0.9) });

function programs(shape, ...settings) {
  return fc
    .tuple(fc.noBias(fc.nat()), fc.record({ ...SHAPE, ...shape }), ...settings)
    .map(([seed, own, ...chosen]) => ({
      seed,
      shape: own,
      settings: Object.assign({}, ...chosen),
    }));
}

/** Every bound on the way is at most the optimum, and every plan at least. Gives both at the end. */
async function bracket({ seed, shape, settings }, method) {
  const input = { ...randomProgram(seed, shape), settings };
  const optimum = await optimumOf(input);
  const slack = optimum < Infinity ? 1e-5 * (1 + Math.abs(optimum)) : 0;
  const onProgress = ({ objective, bound }) => {
    expect(bound ?? -Infinity).toBeLessThanOrEqual(optimum + slack);
    expect(objective ?? Infinity).toBeGreaterThanOrEqual(optimum - slack);
  };
  const result = await solve(program, input, { runtime, method, work: 5000, onProgress });
  if (result.status === 'infeasible') expect(optimum).toBe(Infinity);
  if (result.status === 'optimal') expect(result.objective).toBeCloseTo(optimum, 3);
  return { result, optimum };
}

function holds(cases, runs, check) {
  return fc.assert(fc.asyncProperty(cases, check), { ...seeded(runs), endOnFailure: true });
}

const proves = (method) => async (one) => {
  const { result, optimum } = await bracket(one, method);
  expect(result.status).toBe(optimum < Infinity ? 'optimal' : 'infeasible');
};

describe('the exact methods prove the optimum of an extensive form that was written apart', () => {
  it.each(['auto', 'extensive'])('%s', (method) => holds(programs({}, RISK), 40, proves(method)));

  it.each(['auto', 'extensive'])('%s, under a service level', (method) =>
    holds(programs({ stages: fc.constant(2) }, SERVICE), 12, proves(method)),
  );

  it('benders, where the later stages are continuous', () =>
    holds(programs({ integers: fc.constantFrom('none', 'first') }, RISK), 80, proves('benders')));

  it('benders, where all is whole', () =>
    holds(programs({ integers: fc.constant('all') }), 40, proves('benders')));
});

describe('bound ≤ optimum ≤ plan', () => {
  const FEW_ITERATIONS = fc.constant({ hedging_iterations: 8 });
  const BLOCKS = fc.record({
    hedging_partition: fc.constantFrom(null, 'bundles', 'subtrees', 'random'),
    hedging_bundle_size: fc.integer({ min: 2, max: 4 }),
    hedging_mip_gap: fc.constantFrom(null, 'shrinking'),
    hedging_incumbent: fc.constantFrom(null, 'last', 'proximal', 'restricted'),
  });
  const brackets = (method) => async (one) => {
    const { result } = await bracket(one, method);
    if (!one.shape.tight) expect(result.objective).not.toBeNull();
  };

  it.each(
    ['benders', 'hedging', ...PRESETS.map(({ name }) => name)].filter(
      (name) => name !== 'scenario-selection',
    ),
  )('for %s', (method) => holds(programs({}, RISK, FEW_ITERATIONS, BLOCKS), 14, brackets(method)));

  it('with fixings and loose gaps in force', () => {
    const fixers = fc.record({
      hedging_fixing: fc.constantFrom('lag', 'zeros'),
      hedging_slamming: fc.constant('yes'),
      hedging_cycles: fc.constant('yes'),
      hedging_tolerance: fc.constant(10),
      hedging_mip_gap: fc.constant('shrinking'),
      hedging_bound: fc.constantFrom('prices', 'frank-wolfe'),
      hedging_penalty: fc.constantFrom(
        'cost',
        'geometric',
        'mulvey-drop',
        'mulvey-steep',
        'hvattum',
      ),
    });
    return holds(programs({}, FEW_ITERATIONS, fixers), 25, brackets('slamming'));
  });

  it('for each way to select scenarios', () => {
    const selection = fc.record({
      hedging_selection: fc.constantFrom('greedy', 'threshold', 'smooth', 'smooth-quick'),
      hedging_smoothing: fc.constantFrom('scaled', 'literal'),
      hedging_incumbent: fc.constantFrom('restricted', 'maximum'),
    });
    const shapes = fc.boolean().chain((covering) => {
      const shape = {
        stages: fc.constant(2),
        covering: fc.constant(covering),
        tight: fc.constant(covering),
      };
      return programs(shape, SERVICE, FEW_ITERATIONS, selection);
    });
    return holds(shapes, 25, brackets('scenario-selection'));
  });
});

describe('hedging converges', () => {
  const CONVEX = { integers: fc.constant('none'), tight: fc.constant(false) };

  it.each([
    'hedging',
    'adaptive',
    'frank-wolfe',
    'randomised',
    'randomised-parallel',
    'randomised-async',
  ])('to the optimum of a linear program, by %s', (method) =>
    holds(programs(CONVEX, fc.constant({ hedging_tolerance: 1e-6 })), 4, async (one) => {
      const { result, optimum } = await bracket(one, method);
      expect(result.objective - optimum).toBeLessThan(2e-3 * (1 + Math.abs(optimum)));
    }),
  );

  it('at once, with all scenarios in one block', () => {
    const whole = fc.constant({ hedging_partition: 'bundles', hedging_bundle_size: 100 });
    return holds(programs({ tight: fc.constant(false) }, whole), 10, async (one) => {
      const { result } = await bracket(one, 'price-bounds');
      expect([result.status, result.figures.iterations]).toEqual(['optimal', 0]);
    });
  });

  it('as plain hedging does, when a selection must cover every scenario', () =>
    holds(programs({ ...CONVEX, stages: fc.constant(2) }), 4, async (one) => {
      const withSelection = async (selection) => {
        const settings = { hedging_selection: selection, hedging_iterations: 10 };
        return (await bracket({ ...one, settings }, 'price-bounds')).result.tables;
      };
      expect(await withSelection('smooth')).toEqual(await withSelection('none'));
    }));
});
