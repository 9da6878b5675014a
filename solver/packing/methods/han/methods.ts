/** Han, Diehr and Cook (1994): bins of several types, with two resources whose use depends on the type. */
import type { Board } from '../../search/board.ts';
import { branchAndPrice } from '../../search/branch-and-price.ts';
import type { PackingMethod } from '../method.ts';
import { anneal, OUR_ANNEALING, PRINTED_ANNEALING } from './annealing.ts';
import { proveBounds } from './bounds.ts';
import { shareBound } from './cut.ts';
import { ffod } from './ffod.ts';
import type { FfodOptions } from './ffod.ts';
import { sharesOf } from './shares.ts';

const RANDOM_ORDERS = 500;

function greedy(board: Board, options: FfodOptions = {}): void {
  board.proveCost(shareBound(board.problem, sharesOf(board.problem)));
  ffod(board, options);
}

async function ourAnnealing(board: Board, closeEnough: number): Promise<void> {
  greedy(board);
  if (board.proceed()) ffod(board, { lazy: true });
  anneal(board, await proveBounds(board, 'configurations'), { ...OUR_ANNEALING, closeEnough });
}

const METHODS: readonly Omit<PackingMethod, 'honours'>[] = [
  {
    name: 'ffod',
    help: "Han's first fit by ordered deviation, which charges a new bin only for the share used.",
    run: (board) => greedy(board),
  },
  {
    name: 'ffod-lazy',
    help: 'FFOD that opens a bin only when no open one fits, then gives each its cheapest type.',
    run: (board) => greedy(board, { lazy: true }),
  },
  {
    name: 'ffod-random',
    help: `FFOD in its sorted orders and ${RANDOM_ORDERS} random ones.`,
    run: (board) => greedy(board, { randomOrders: RANDOM_ORDERS }),
  },
  {
    name: 'han-lp-bound',
    help: "FFOD's plan, with Han's limits on the bins of each type and the LP bound under them.",
    async run(board) {
      greedy(board);
      await proveBounds(board, 'counts');
    },
  },
  {
    name: 'han-bound',
    help: "FFOD's plan, with the cheapest mix of bins that could hold the items if they were split.",
    async run(board) {
      greedy(board);
      await proveBounds(board, 'configurations');
    },
  },
  {
    name: 'han-annealing',
    help: "Han's simulated annealing from the better FFOD plan, with a higher overload penalty and slower cooling.",
    run: (board) => ourAnnealing(board, 0),
  },
  {
    name: 'han-annealing-quick',
    help: "The same annealing, stopped within 5% of Han's bound.",
    run: (board) => ourAnnealing(board, PRINTED_ANNEALING.closeEnough),
  },
  {
    name: 'han-annealing-printed',
    help: "The annealing with the paper's start, overload penalty and cooling, and its stop within 5% of the bound.",
    async run(board) {
      greedy(board);
      anneal(board, await proveBounds(board, 'configurations'), PRINTED_ANNEALING);
    },
  },
  {
    name: 'han-cg',
    help: "Column generation from FFOD's plan, with branching until the plan is proved.",
    async run(board) {
      greedy(board);
      await proveBounds(board, 'configurations');
      if (board.proceed()) await branchAndPrice(board, {});
    },
  },
];

export const HAN: readonly PackingMethod[] = METHODS.map((method) => ({
  ...method,
  honours: ['severalTypes', 'twoResources', 'moreResources', 'needsByType'],
}));
