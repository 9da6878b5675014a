import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DEFAULT_PRESET, PRESETS } from '../../../solver/hedging/presets.ts';
import { HUB_PRESETS } from '../../../solver/transshipment/hedging-parts.ts';
import { solveCapacity } from '../../support/capacity.ts';
import { withSettings } from '../../support/inputs.ts';
import { seeded } from '../../support/properties.ts';
import { optimumOf, solveHubs } from '../../support/transshipment.ts';
import { bruteForce } from '../capacity/brute-force.ts';
import { smallStudies } from '../capacity/studies.ts';
import { contestedNetworks, contestedStudies } from './instances.ts';

const oneOf = (...values) => fc.noBias(fc.constantFrom(...values));

const blocks = fc.record({
  hedging_partition: oneOf(null, null, 'bundles', 'random'),
  hedging_bundle_size: fc.constant(2),
});
const common = fc.record({
  hedging_iterations: oneOf(2, 6),
  hedging_mip_gap: oneOf(null, 'shrinking'),
  hedging_incumbent: oneOf(null, 'maximum', 'last', 'proximal', 'restricted'),
  hedging_rho: oneOf(null, null, 0.5, 20),
});
const fixings = fc.record({
  hedging_fixing: oneOf(null, 'lag', 'zeros'),
  hedging_cycles: oneOf(null, 'yes'),
  hedging_bound: oneOf('final', 'prices', 'frank-wolfe'),
});
const merged = (...records) => fc.tuple(...records).map((all) => Object.assign({}, ...all));
const mayFix = (method) => !/^(frank-wolfe|randomised)/.test(method);
const choicesFor = (method) => merged(common, blocks, ...(mayFix(method) ? [fixings] : []));
const namesOf = (presets) => [DEFAULT_PRESET, ...presets].map(({ name }) => name);

/** bound ≤ optimum ≤ plan, at every moment of the run. */
async function expectBracketed(solve, input, method, optimum) {
  fc.pre(optimum < Infinity);
  const noise = 1e-7 * (1 + Math.abs(optimum));
  const onProgress = ({ objective, bound }) => {
    expect(bound ?? -Infinity).toBeLessThanOrEqual(optimum + noise);
    expect(objective ?? Infinity).toBeGreaterThanOrEqual(optimum - noise);
  };
  const result = await solve(input, { method, onProgress });
  expect([result.objective, result.bound]).not.toContain(null);
  return result;
}

describe('capacity booking against brute force', () => {
  const risks = fc.record({ risk_weight: oneOf(0, 0.4, 1), risk_level: oneOf(0.9, 0.6, 0.25) });
  const check = (method, studies, settings, runs) => {
    const property = fc.asyncProperty(studies, settings, async (study, chosen) => {
      const input = withSettings(study, chosen);
      await expectBracketed(solveCapacity, input, method, bruteForce(input).optimum);
    });
    return fc.assert(property, seeded(runs));
  };

  it.each(namesOf(PRESETS))('%s brackets the optimum, with and without risk aversion', (method) =>
    check(method, contestedStudies(), merged(choicesFor(method), risks), 7),
  );

  it("brackets it under packing's rules", () => {
    const studies = smallStudies({ rules: true, attitude: false });
    return check('hedging', studies, merged(choicesFor('hedging'), risks), 15);
  });

  it.each([
    ['with a spot market', true],
    ['without one, by the quantile bound', false],
  ])('scenario selection brackets it under a service level, %s', (_, hasSpot) => {
    const selections = fc.record({
      service_level: oneOf(0.8, 0.5, 0.3),
      hedging_selection: oneOf('greedy', 'threshold', 'smooth', 'smooth-quick'),
      hedging_fixing: oneOf(null, 'lag'),
    });
    const settings = merged(common, risks, selections);
    return check('scenario-selection', contestedStudies({ hasSpot }), settings, 10);
  });
});

describe('hub location against the extensive form', () => {
  it.each(namesOf(HUB_PRESETS))('%s brackets the optimum', async (method) => {
    const property = fc.asyncProperty(
      contestedNetworks(),
      choicesFor(method),
      async (network, chosen) => {
        const input = withSettings(network, chosen);
        await expectBracketed(solveHubs, input, method, await optimumOf(input));
      },
    );
    await fc.assert(property, seeded(7));
  });
});
