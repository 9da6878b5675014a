import type { Board } from '../../search/board.ts';
import { heuristic, offerPlans, proceedOf, proveIfComplete } from '../heuristic-run.ts';
import type { PackingMethod } from '../method.ts';
import { aBfd, compBfd, iterBfd, lbBfd } from './best-fit.ts';
import { l4, lb1, lb2, lb3 } from './bounds.ts';
import type { CostBound } from './bounds.ts';
import { solveLbCg, solveUbCg } from './columns.ts';

const honours = ['severalTypes', 'maxCounts'] as const;

function bounding(bound: CostBound): (board: Board) => void {
  return (board) => {
    const proceed = proceedOf(board);
    offerPlans(board, aBfd(board.problem, proceed));
    proveIfComplete(board, () => bound(board.problem, proceed));
  };
}

export const CRAINIC_2011: readonly PackingMethod[] = [
  {
    name: 'a-bfd',
    help: 'Best fit decreasing, opening bins by cost per volume, then moving loads to cheaper bins.',
    honours,
    run: heuristic(aBfd),
  },
  {
    name: 'lb-bfd',
    help: 'As a-bfd, with a share of the bins of lb1 open from the start.',
    honours,
    run: heuristic(lbBfd),
  },
  {
    name: 'iter-bfd',
    help: 'As a-bfd, with lb1 choosing more bins whenever an item does not fit.',
    honours,
    run: heuristic(iterBfd),
  },
  {
    name: 'comp-bfd',
    help: 'The best of a-bfd, lb-bfd and iter-bfd.',
    honours,
    run: heuristic(compBfd),
  },
  {
    name: 'lb1',
    help: 'A bound: the cheapest bins that have the volume of all items.',
    honours,
    run: bounding(lb1),
  },
  {
    name: 'lb2',
    help: 'A bound: lb1 with each capacity cut to its best fill.',
    honours,
    run: bounding(lb2),
  },
  {
    name: 'lb3',
    help: 'A bound: lb1 with large items enlarged by the room they must waste.',
    honours,
    run: bounding(lb3),
  },
  { name: 'l4', help: 'A bound: the higher of lb2 and lb3.', honours, run: bounding(l4) },
  {
    name: 'lb-cg',
    help: 'A bound: the pattern LP, by column generation.',
    honours,
    run: solveLbCg,
  },
  { name: 'ub-cg', help: 'Chooses among the patterns of lb-cg by MIP.', honours, run: solveUbCg },
];
