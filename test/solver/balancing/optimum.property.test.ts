import { expect, it } from 'vitest';
import { balancing } from '../../../solver/balancing/model.ts';
import { balancingOf, solveBalancing } from '../../support/planning.ts';
import { forSeeds } from '../../support/properties.ts';

function tinyCase(random) {
  const drawSize = random.pick([
    () => random.integer(0, 6),
    () => random.integer(20, 50),
    () => random.integer(1, 1e6),
    () => random.integer(1, 400) / 4,
    () => random.pick([1, 2, 3, 70]),
  ]);
  const sizes = Array.from({ length: random.integer(1, 10) }, drawSize);
  return { sizes, bins: random.integer(1, 5), objective: random.pick(['deviation', 'largest']) };
}

/** Over every multiset of loads that can be reached. */
function optimumOf({ sizes, bins, objective }) {
  let states = [new Array(bins).fill(0)];
  for (const size of sizes) {
    const next = states.flatMap((loads) =>
      loads.map((load, bin) => loads.with(bin, load + size).sort((a, b) => a - b)),
    );
    states = [...new Map(next.map((loads) => [String(loads), loads])).values()];
  }
  const mean = sizes.reduce((sum, size) => sum + size, 0) / bins;
  const valueOf = (loads) =>
    objective === 'largest'
      ? loads.at(-1)
      : loads.reduce((sum, load) => sum + (load - mean) ** 2, 0);
  return states.reduce((least, loads) => Math.min(least, valueOf(loads)), Infinity);
}

function solveCase({ sizes, bins, objective }, options, settings = {}) {
  return solveBalancing(balancingOf(sizes, bins, { objective, ...settings }), options);
}

const slackOf = (optimum) => 1e-7 + 1e-9 * optimum;

it('auto proves the optimum of either objective', () =>
  forSeeds(100, async (random) => {
    const drawn = tinyCase(random);
    const [{ status, objective }, optimum] = [await solveCase(drawn), optimumOf(drawn)];
    expect(status).toBe('optimal');
    expect(Math.abs(objective - optimum)).toBeLessThanOrEqual(slackOf(optimum));
  }));

it('auto never proves too much where there are too many pieces to enumerate', () =>
  forSeeds(5, async (random) => {
    const kinds = Array.from({ length: random.integer(2, 4) }, () => random.integer(5, 19));
    const sizes = Array.from({ length: random.integer(41, 46) }, () => random.pick(kinds));
    const drawn = { sizes, bins: 3, objective: random.pick(['deviation', 'largest']) };
    const [{ bound, objective }, optimum] = [
      await solveCase(drawn, { work: 300 }),
      optimumOf(drawn),
    ];
    expect(bound).toBeLessThanOrEqual(optimum + slackOf(optimum));
    expect(Math.abs(objective - optimum)).toBeLessThanOrEqual(slackOf(optimum));
  }));

it.each(balancing.methods.slice(1).map(({ name }) => name))(
  '%s has the optimum between its bound and its plan',
  (method) =>
    forSeeds(12, async (random) => {
      const drawn = tinyCase(random);
      const settings = { single_moves: random.pick(['yes', 'no']) };
      const [{ bound, objective }, optimum] = [
        await solveCase(drawn, { method, work: 8 }, settings),
        optimumOf(drawn),
      ];
      expect(bound).toBeLessThanOrEqual(optimum + slackOf(optimum));
      expect(objective).toBeGreaterThanOrEqual(optimum - slackOf(optimum));
    }),
);
