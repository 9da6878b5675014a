import type { Input } from '../../core/model.ts';
import type { Random } from '../../core/random.ts';
import { numberAt } from '../../core/table.ts';
import { monaci } from './monaci.ts';
import type { MonaciClass } from './monaci.ts';

/** The most that an optional item earns for each unit of its size. The least is 0.5. */
const TOP_RATE = { 1: 3, 2: 4 } as const;

export interface BaldiClass extends MonaciClass {
  /** 0 is Monaci's set as it is. */
  readonly profits: 0 | keyof typeof TOP_RATE;
  /** The paper's class 3 has 500 items, and 0, 25, 50, 75 or 100% here. */
  readonly compulsoryShare?: number;
}

/** Baldi, Crainic, Perboli and Tadei (2014): Monaci's items, made optional. */
export function baldi(
  random: Random,
  { profits, compulsoryShare = 0, ...base }: BaldiClass,
): Input {
  const input = monaci(random, base);
  if (profits === 0) return input;
  const items = input.tables.items.map((row, index) => {
    const rate = 0.5 + random.fraction() * (TOP_RATE[profits] - 0.5);
    return {
      ...row,
      profit: index < compulsoryShare * base.items ? null : Math.ceil(rate * numberAt(row, 'size')),
    };
  });
  return { ...input, tables: { ...input.tables, items } };
}
