/** What signing a contract in some period means. The checker has its own account of this. */
import type { Contract, Terms } from './problem.ts';

export function discount({ discountRate }: Terms, period: number): number {
  return (1 + discountRate) ** -period;
}

/** One that would start after the last period is of no use, and is not offered. */
export function canSign({ periods }: Terms, contract: Contract, period: number): boolean {
  const isOffered = period === 0 || !contract.nowOnly;
  return isOffered && period + contract.leadTime < periods.length;
}

/** The periods of signing from which a contract runs in the given one. */
export function signedFor(terms: Terms, contract: Contract, period: number): number[] {
  const latest = period - contract.leadTime;
  const window = Array.from(
    { length: Math.min(contract.duration, latest + 1) },
    (_, back) => latest - back,
  );
  return window.filter((signed) => canSign(terms, contract, signed));
}

/** All that signing one commits to, at its value now. */
export function commitment(terms: Terms, contract: Contract, signed: number): number {
  const start = signed + contract.leadTime;
  let cost = contract.fee * discount(terms, signed);
  for (let period = start; period < start + contract.duration; period++) {
    const share = period < terms.periods.length ? 1 : terms.pastHorizon;
    cost += share * contract.cost * discount(terms, period);
  }
  return cost;
}
