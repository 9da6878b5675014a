/** Probabilities of alternatives, of which some may be blank. */
import { sumOf } from '../../core/arithmetic.ts';
import { withoutNoise } from '../../core/format.ts';

/** Three thirds typed as 33% still pass. */
const SLACK = 0.0101;

type Stated = readonly (number | null)[];

export function totalOf(stated: Stated): number {
  return sumOf(stated, (share) => share ?? 0);
}

export function addsUp(stated: Stated, whole = 1): boolean {
  const excess = totalOf(stated) / whole - 1;
  return Math.abs(excess) <= SLACK || (excess < 0 && stated.includes(null));
}

export function needsScaling(stated: Stated, whole = 1): boolean {
  const excess = totalOf(stated) - whole;
  return excess > 1e-9 || (excess < -1e-9 && !stated.includes(null));
}

/** Blanks share what the others leave, and all are then scaled to make 1. */
export function sharesOf(stated: Stated): number[] {
  const left = 1 - totalOf(stated);
  const each = left < 1e-12 ? 0 : left / stated.filter((share) => share === null).length;
  const filled = stated.map((share) => share ?? each);
  const total = totalOf(filled);
  return filled.map((share) => share / total);
}

export function inPercent(share: number): string {
  return `${withoutNoise(Number((100 * share).toFixed(4)))}%`;
}
