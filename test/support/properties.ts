import * as fc from 'fast-check';
import { Random } from '../../solver/core/random.ts';

/** Options for a seeded property. A soak sets PROPERTY_SEED and PROPERTY_SCALE to look further. */
export function seeded(runs) {
  return {
    seed: Number(process.env.PROPERTY_SEED ?? 1),
    numRuns: runs * Number(process.env.PROPERTY_SCALE ?? 1),
  };
}

/** For cases that are drawn by hand from a seeded source, and so cannot be shrunk. */
export function forSeeds(runs, test) {
  const property = fc.asyncProperty(fc.noShrink(fc.noBias(fc.nat())), async (seed) => {
    await test(new Random(seed));
  });
  return fc.assert(property, seeded(runs));
}

/** Every vector of counts from zero up to the given limits. */
export function allCounts(limits) {
  if (limits.length === 0) return [[]];
  const tails = allCounts(limits.slice(1));
  const heads = Array.from({ length: limits[0] + 1 }, (_, count) => count);
  return heads.flatMap((count) => tails.map((tail) => [count, ...tail]));
}
