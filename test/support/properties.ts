/** Options for a seeded property. A soak sets PROPERTY_SEED and PROPERTY_SCALE to look further. */
export function seeded(runs) {
  return {
    seed: Number(process.env.PROPERTY_SEED ?? 1),
    numRuns: runs * Number(process.env.PROPERTY_SCALE ?? 1),
  };
}
