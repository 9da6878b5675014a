/** Carpentier, Gendreau and Bastin (2013), Tables 3 and 4: hedging between subtrees of reservoirs. */
import { markdownTable } from '../../report.ts';
import type { ReportFlags } from '../../runs.ts';
import { reservoirs } from '../generators/reservoirs.ts';
import {
  costOf,
  CUT_SHORT,
  EXTENSIVE,
  figure,
  isFullSize,
  iterationsOf,
  paragraph,
  percentAbove,
  runEach,
  secondsFor,
  sizeNote,
  withPublished,
} from './trials.ts';

const REDUCED_WEEKS = 8;
const SCHEMES = [
  { partition: 'subtrees', most: 1, clusters: 500, pairs: 13_174, iterations: 51, seconds: 11_361 },
  { partition: 'subtrees', most: 10, clusters: 84, pairs: 666, iterations: 34, seconds: 1498 },
  { partition: 'subtrees', most: 25, clusters: 32, pairs: 147, iterations: 21, seconds: 468 },
  { partition: 'subtrees', most: 50, clusters: 17, pairs: 53, iterations: 1, seconds: 16.3 },
  { partition: 'subtrees', most: 100, clusters: 12, pairs: 30, iterations: 1, seconds: 17.4 },
  { partition: 'subtrees', most: 250, clusters: 3, pairs: 3, iterations: 1, seconds: 24.7 },
  { partition: 'random', most: 25 },
];

export async function carpentier2013(flags: ReportFlags): Promise<string> {
  const input = reservoirs(flags.seed, isFullSize(flags) ? {} : { weeks: REDUCED_WEEKS });
  const variants = SCHEMES.map(({ partition, most }) => ({
    method: 'partitioned',
    settings: { hedging_partition: partition, hedging_bundle_size: most },
  }));
  const [extensive, ...outcomes] = await runEach(
    input,
    [EXTENSIVE, ...variants],
    flags,
    secondsFor(flags, 12),
  );
  const rows = outcomes.map((outcome, at) => {
    const { partition, most, clusters, pairs, iterations, seconds } = SCHEMES[at];
    return [
      partition,
      String(most),
      withPublished(figure(outcome.figures.blocks, 0), clusters),
      withPublished(figure(outcome.figures.sharedPairs, 0), pairs),
      iterationsOf(outcome, iterations),
      withPublished(figure(outcome.seconds, 1), seconds),
      figure(percentAbove(costOf(outcome), costOf(extensive)), 4),
    ];
  });
  const columns = [
    'Partition',
    'Most scenarios',
    'Clusters',
    'Shared pairs',
    'Iterations',
    'Seconds',
    'Above extensive, %',
  ];
  const legend = paragraph(
    "500 scenarios on a stand-in tree, with the paper's figures in brackets; it gives no costs.",
    `The extensive form is ${extensive.status} at ${figure(costOf(extensive), 0)} after ${figure(extensive.seconds, 1)} s.`,
    CUT_SHORT,
    sizeNote(flags, `There are ${REDUCED_WEEKS} weeks of 52`),
  );
  return `${markdownTable(columns, rows)}\n\n${legend}`;
}
