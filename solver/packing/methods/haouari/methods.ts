import { heuristic } from '../heuristic-run.ts';
import type { PackingMethod } from '../method.ts';
import { solveGenetic } from './genetic.ts';
import { solveSetCovering } from './set-covering.ts';
import { ssp1, ssp2, ssp3, ssp4 } from './subset-sum.ts';

const honours = ['severalTypes', 'maxCounts'] as const;
const mostPieces = 20_000;

export const HAOUARI: readonly PackingMethod[] = [
  {
    name: 'ssp1',
    help: 'Fills a bin of each type by subset sum, keeps the lowest cost per load, and repeats.',
    honours,
    run: heuristic(ssp1),
  },
  {
    name: 'ssp2',
    help: 'As ssp1, among the types that could hold the largest item left.',
    honours,
    run: heuristic(ssp2),
  },
  {
    name: 'ssp3',
    help: 'As ssp1, with the largest item left forced into each bin.',
    honours,
    run: heuristic(ssp3),
  },
  {
    name: 'ssp4',
    help: 'Packs type after type by subset sum, from each starting type, and keeps the best.',
    honours,
    run: heuristic(ssp4),
  },
  {
    name: 'set-covering',
    help: 'Pools the bins of ssp1 to ssp4 and of random first fits, and chooses among them by MIP.',
    honours,
    mostPieces,
    run: solveSetCovering,
  },
  {
    name: 'genetic',
    help: 'Evolves orders of the items, cut into bins by a shortest path and improved by ssp3.',
    honours,
    mostPieces,
    run: solveGenetic,
  },
];
