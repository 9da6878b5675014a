import { timesAvailable } from '../../pattern.ts';
import type { Pattern } from '../../pattern.ts';
import { valueOf } from '../../relaxation/prices.ts';
import type { Pricer } from '../../relaxation/pricing.ts';

const PATTERNS_PER_ROUND = 60;

/**
 * Prices by looking through a list (section 4.2). The list must hold every pattern of every plan
 * that beats the best one; its ceilings, and so its bounds, speak of those plans alone.
 */
export function poolPricer(pool: readonly Pattern[]): Pricer {
  return {
    price(residual, prices, breakEven) {
      const ceilings = breakEven.map(() => 0);
      const improving: { pattern: Pattern; value: number }[] = [];
      const withoutCuts = { ...prices, penalties: [] };
      for (const pattern of pool) {
        const { type } = pattern;
        if (valueOf(withoutCuts, pattern) <= Math.min(ceilings[type], breakEven[type])) continue;
        if (timesAvailable(pattern, residual.demand) === 0 || !residual.respectsPairings(pattern))
          continue;
        const value = valueOf(prices, pattern);
        ceilings[type] = Math.max(ceilings[type], value);
        if (value > breakEven[type]) improving.push({ pattern, value });
      }
      const best = improving.sort((a, b) => b.value - a.value).slice(0, PATTERNS_PER_ROUND);
      return {
        prices,
        ceilings,
        patterns: best.map(({ pattern }) => pattern),
        effort: pool.length / 20,
      };
    },
  };
}
