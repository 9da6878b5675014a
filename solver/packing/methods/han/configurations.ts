export interface Configuration {
  /** The bins of each type. */
  readonly counts: readonly number[];
  readonly cost: number;
}

/** With many types the mixes are past counting, and the scan gives up. */
const MOST_VISITS = 500_000;

/** The mixes of bins within `most` that cost from `low` to below `high`, cheapest first, or null. */
export function configurations(
  costs: readonly number[],
  most: readonly number[],
  low: number,
  high: number,
): Configuration[] | null {
  const found: Configuration[] = [];
  const counts = costs.map(() => 0);
  // The most that each type and those after it can add.
  const reach = [...counts, 0];
  for (let type = costs.length - 1; type >= 0; type--) {
    reach[type] = reach[type + 1] + costs[type] * most[type];
  }
  let visits = 0;

  function extend(type: number, cost: number): void {
    if (cost + reach[type] < low) return;
    if (type === costs.length) {
      found.push({ counts: [...counts], cost });
      return;
    }
    // More free bins never hurt, so only the most of them need be tried.
    const lacking = Math.max(0, low - cost - reach[type + 1]);
    const fewest = costs[type] === 0 ? most[type] : Math.ceil(lacking / costs[type]);
    for (let count = fewest; count <= most[type]; count++) {
      const total = cost + count * costs[type];
      if (total >= high || ++visits > MOST_VISITS) return;
      counts[type] = count;
      extend(type + 1, total);
    }
  }

  extend(0, 0);
  return visits > MOST_VISITS ? null : found.sort((a, b) => a.cost - b.cost);
}
