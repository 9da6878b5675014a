/** Something that can be bought, up to `most` times, towards a need. */
export interface Offer {
  readonly cost: bigint;
  readonly value: bigint;
  readonly most: bigint;
  /** A divisible offer is never branched on. */
  readonly divisible?: boolean;
}

/**
 * A lower bound on the cheapest way to buy at least `need` of value, as a multiple of `step`; null
 * if the need cannot be met. It is the optimum if the branch and bound ends within `nodeLimit`, and
 * the fractional bound otherwise. All arithmetic is exact.
 */
export function cheapestCover(
  offers: readonly Offer[],
  need: bigint,
  step: bigint,
  nodeLimit: number,
): bigint | null {
  const sorted = offers.filter(({ value, most }) => value > 0n && most > 0n).sort(byRisingPrice);
  const fractional = fractionalCost(sorted, need);
  if (fractional === null) return null;
  const floor = roundUp(fractional, step);
  let best: bigint | null = null;
  let nodes = 0;

  function branch(open: readonly Offer[], spent: bigint, missing: bigint): void {
    const offer = open.find((candidate) => !candidate.divisible);
    if (!offer || missing <= 0n) {
      best = roundUp(spent + (fractionalCost(open, missing) ?? 0n), step);
      return;
    }
    const rest = open.filter((other) => other !== offer);
    let previous: bigint | null = null;
    for (let count = least(offer.most, divideUp(missing, offer.value)); count >= 0n; count--) {
      if (best === floor || ++nodes > nodeLimit) return;
      const stillMissing = missing - count * offer.value;
      const restCost = fractionalCost(rest, stillMissing);
      if (restCost === null) return;
      const estimate = spent + count * offer.cost + restCost;
      if (best === null || roundUp(estimate, step) < best) {
        branch(rest, spent + count * offer.cost, stillMissing);
      } else if (previous !== null && estimate > previous) {
        // The estimate is convex in the count: once it rises, it goes on rising.
        return;
      }
      previous = estimate;
    }
  }

  branch(sorted, 0n, need);
  return nodes > nodeLimit ? floor : (best ?? floor);
}

/** The cost if offers could be bought in fractions, rounded up. They must be in rising price. */
function fractionalCost(offers: readonly Offer[], need: bigint): bigint | null {
  if (need <= 0n) return 0n;
  let total = 0n;
  for (const { cost, value, most } of offers) {
    if (value * most >= need) return total + divideUp(need * cost, value);
    total += cost * most;
    need -= value * most;
  }
  return null;
}

function byRisingPrice(a: Offer, b: Offer): number {
  return Math.sign(Number(a.cost * b.value - b.cost * a.value));
}

function least(a: bigint, b: bigint): bigint {
  return a < b ? a : b;
}

/** For a numerator that is not negative. */
export function divideUp(numerator: bigint, denominator: bigint): bigint {
  return (numerator + denominator - 1n) / denominator;
}

function roundUp(value: bigint, step: bigint): bigint {
  return divideUp(value, step) * step;
}
