import { sumOf } from '../../../core/arithmetic.ts';
import { InputError } from '../../../core/problems.ts';
import type { Good } from '../../knapsack/goods.ts';
import type { Problem } from '../../problem.ts';

const MOST_PIECES = 20_000;

/** For the methods that handle pieces one by one, whatever their quantities. */
export function refuseManyPieces(method: string, { classes }: Problem): void {
  if (sumOf(classes, ({ demand }) => demand) <= MOST_PIECES) return;
  const limit = MOST_PIECES.toLocaleString('en');
  throw new InputError([
    { cause: `The method "${method}" cannot handle more than ${limit} pieces. Use "auto".` },
  ]);
}

/** The class of each piece. */
export function piecesOf(goods: readonly Good[]): number[] {
  return goods.flatMap(({ item, available }) => new Array<number>(available).fill(item));
}
