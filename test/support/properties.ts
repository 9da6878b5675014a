/** Options for a seeded property. A soak sets PROPERTY_SEED and PROPERTY_SCALE to look further. */
export function seeded(runs) {
  return {
    seed: Number(process.env.PROPERTY_SEED ?? 1),
    numRuns: runs * Number(process.env.PROPERTY_SCALE ?? 1),
  };
}

/** Every vector of counts from zero up to the given limits. */
export function allCounts(limits) {
  if (limits.length === 0) return [[]];
  const tails = allCounts(limits.slice(1));
  const heads = Array.from({ length: limits[0] + 1 }, (_, count) => count);
  return heads.flatMap((count) => tails.map((tail) => [count, ...tail]));
}
