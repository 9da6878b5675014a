import { aBfd } from '../crainic2011/best-fit.ts';
import { offerPlans, proceedOf, proveIfComplete } from '../heuristic-run.ts';
import type { PackingMethod } from '../method.ts';
import { SizeTally } from '../size-tally.ts';
import { feketeSchepers, l1, l2, llm } from './dual-feasible.ts';
import type { CountBound } from './dual-feasible.ts';
import {
  dffrStar,
  l3,
  largePiecesOptimum,
  mappedReduction,
  truncatedReduction,
} from './reduced-bounds.ts';

function bounding(name: string, bound: CountBound, what: string): PackingMethod {
  return {
    name,
    help: `A bound for identical bins: ${what}.`,
    honours: ['maxCounts'],
    run(board) {
      const { problem } = board;
      const [{ capacity, cost }] = problem.types;
      const proceed = proceedOf(board);
      offerPlans(board, aBfd(problem, proceed));
      proveIfComplete(board, () => cost * bound(SizeTally.of(problem), capacity, proceed));
    },
  };
}

export const CRAINIC_2007: readonly PackingMethod[] = [
  bounding('fast-l1', l1, 'the total size over the capacity'),
  bounding('fast-l2', l2, "Martello and Toth's L2, which gives large items a bin each"),
  bounding('fast-llm', llm, 'fast-l2, and a matching of the items above a third of a bin'),
  bounding('fast-fs20', feketeSchepers(20), 'dual feasible functions, with k up to 20'),
  bounding('fast-fs100', feketeSchepers(100), 'dual feasible functions, with k up to 100'),
  bounding('mt-l3', l3, "Martello and Toth's L3, by repeated reduction"),
  bounding('tmtrp', largePiecesOptimum, 'the optimum for the items above a third of a bin'),
  bounding('trlb-l2', truncatedReduction(l2), 'fixed bins of one or two items, then fast-l2'),
  bounding('trlb-llm', truncatedReduction(llm), 'as trlb-l2, with fast-llm'),
  bounding('trlb-fs', truncatedReduction(feketeSchepers(20)), 'as trlb-l2, with fast-fs20'),
  bounding('cppt-red', mappedReduction(20), 'reduction after a dual feasible function'),
  bounding('dffr', dffrStar(20), 'as trlb-l2, with the higher of fast-fs20 and cppt-red'),
];
