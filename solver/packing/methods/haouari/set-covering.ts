/** The set-covering heuristic of Haouari and Serairi (2009), §3. */
import { keyOf } from '../../pattern.ts';
import type { Packing, Pattern } from '../../pattern.ts';
import type { Board } from '../../search/board.ts';
import { coverByMip } from '../../search/pattern-mip.ts';
import { offerPlans, proceedOf, proveByVolume } from '../heuristic-run.ts';
import { randomFirstFitPlans } from './random-first-fit.ts';
import { subsetSumPlans } from './subset-sum.ts';

const RANDOM_PASSES = 20;
const MIP_SECONDS = 30;

export async function solveSetCovering(board: Board): Promise<void> {
  const { problem, random } = board;
  const proceed = proceedOf(board);
  // By contents: the paper's three labels would merge columns that differ.
  const pool = new Map<string, Pattern>();
  const collect = (plan: Packing): void => {
    for (const { pattern } of plan) pool.set(keyOf(pattern), pattern);
  };

  offerPlans(board, subsetSumPlans(problem, proceed), collect);
  proveByVolume(board);
  for (let pass = 0; pass < RANDOM_PASSES && board.proceed(); pass++) {
    offerPlans(board, randomFirstFitPlans(problem, random, proceed), collect);
  }
  if (board.proceed()) await coverByMip(board, [...pool.values()], MIP_SECONDS);
}
