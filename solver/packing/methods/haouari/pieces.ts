import type { Good } from '../../knapsack/goods.ts';

/** The class of each piece. */
export function piecesOf(goods: readonly Good[]): number[] {
  return goods.flatMap(({ item, available }) => new Array<number>(available).fill(item));
}
