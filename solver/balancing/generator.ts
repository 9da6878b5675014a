/** The test problems of Brusco, Thompson and Jacobs (1997). */
import type { Input } from '../core/model.ts';
import type { Random } from '../core/random.ts';

export interface Size {
  readonly items: number;
  readonly bins: number;
  /** Sizes are whole, and uniform from 1 to this. */
  readonly largest: number;
}

/** The paper has three instances of each. */
export const CLASSES: readonly Size[] = [100, 1000, 10_000].flatMap((items) =>
  [0.05, 0.1, 0.2, 0.3, 0.4, 0.5].flatMap((share) =>
    [1e2, 1e4, 1e6].map((largest) => ({ items, bins: Math.round(share * items), largest })),
  ),
);

export function generateBalancing(random: Random, { items, bins, largest }: Size): Input {
  const rows = Array.from({ length: items }, (_, at) => ({
    item: `J${at + 1}`,
    size: random.integer(1, largest),
  }));
  return { tables: { items: rows }, settings: { bins }, units: {} };
}
