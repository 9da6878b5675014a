import { Random } from '../../../solver/core/random.ts';
import { crainic2007, SIZE_RANGES } from '../../../solver/packing/generators/crainic2007.ts';
import { markdownTable } from '../report.ts';
import {
  beside,
  bestBound,
  boundGap,
  combinations,
  legend,
  provedShare,
  runTrials,
} from './comparison.ts';
import type { ReportOptions } from './comparison.ts';

const BOUNDS = [
  'fast-l1',
  'fast-l2',
  'fast-llm',
  'mt-l3',
  'fast-fs20',
  'fast-fs100',
  'trlb-fs',
  'dffr',
];
const METHODS = ['auto', ...BOUNDS];

/** Tables 1 and 2: by number of items and range of sizes, the mean gap of each bound. */
const PUBLISHED: Record<number, Record<string, number[]>> = {
  100: {
    '1,100': [3.954, 0.55, 0.55, 0.195, 0.335, 0.335, 0.333, 0.325],
    '1,90': [3.392, 0.54, 0.54, 0.196, 0.315, 0.315, 0.315, 0.292],
    '1,80': [1.377, 0.411, 0.411, 0.312, 0.325, 0.325, 0.325, 0.323],
    '10,100': [4.701, 0.485, 0.485, 0.185, 0.302, 0.3, 0.302, 0.295],
    '20,100': [7.252, 0.496, 0.496, 0.1, 0.255, 0.253, 0.255, 0.234],
    '20,80': [4.513, 0.74, 0.74, 0.209, 0.38, 0.378, 0.38, 0.332],
    '20,70': [2.399, 2.162, 2.162, 1.558, 1.724, 1.724, 1.721, 1.621],
    '20,60': [2.621, 2.621, 2.621, 2.609, 2.614, 2.614, 2.614, 2.591],
    '20,50': [5.982, 5.982, 5.982, 5.982, 5.982, 5.982, 5.982, 5.378],
    '20,40': [3.834, 3.834, 3.834, 3.834, 3.834, 3.834, 3.834, 3.572],
    '20,35': [6.8, 6.8, 6.8, 6.8, 6.8, 6.8, 6.8, 6.8],
    '20,30': [0.49, 0.49, 0.49, 0.49, 0.354, 0.354, 0.354, 0.354],
  },
  1000: {
    '1,100': [1.444, 0.207, 0.207, 0.07, 0.118, 0.117, 0.118, 0.111],
    '1,90': [0.633, 0.099, 0.099, 0.032, 0.043, 0.043, 0.043, 0.041],
    '1,80': [0.038, 0.037, 0.037, 0.037, 0.037, 0.037, 0.037, 0.037],
    '10,100': [2.281, 0.215, 0.215, 0.077, 0.121, 0.12, 0.121, 0.114],
    '20,100': [5.032, 0.201, 0.201, 0.049, 0.102, 0.101, 0.102, 0.092],
    '20,80': [1.324, 0.31, 0.31, 0.105, 0.165, 0.164, 0.165, 0.15],
    '20,70': [1.633, 1.633, 1.633, 1.468, 1.536, 1.536, 1.536, 1.536],
    '20,60': [1.907, 1.907, 1.907, 1.907, 1.907, 1.907, 1.907, 1.907],
    '20,50': [6.38, 6.38, 6.38, 6.38, 6.38, 6.38, 6.38, 5.932],
    '20,40': [4.145, 4.145, 4.145, 4.145, 4.145, 4.145, 4.145, 4.139],
    '20,35': [7.2, 7.2, 7.2, 7.2, 7.2, 7.2, 7.2, 7.2],
    '20,30': [1.596, 1.596, 1.596, 1.596, 1.487, 1.487, 1.487, 1.487],
  },
};

/** Table 6: how many of the 720 instances of Scholl's first set each bound closes. */
const TIGHT_ON_SCHOLL = [65, 244, 244, 525, 296, 297, 296, 298];

export async function report(options: ReportOptions): Promise<string> {
  const random = new Random(options.seed);
  const quick = options.perClass === 1;
  const sections = ['### Crainic, Perboli, Pezzuto and Tadei (2007)', legend(options)];
  for (const items of quick ? [1000] : [100, 1000]) {
    sections.push(await uniform(random, items, options));
  }
  sections.push(
    await scholl(random, quick ? [50, 100] : [50, 100, 200, 500], options),
    "The paper's reference plans are not all optimal, which widens its gaps, most of all on the " +
      'narrow ranges. Compare the differences between bounds.',
  );
  return sections.join('\n\n');
}

async function uniform(random: Random, items: number, options: ReportOptions): Promise<string> {
  const rows: string[][] = [];
  for (const sizes of SIZE_RANGES) {
    const generate = () => crainic2007(random, { items, sizes });
    const trials = await runTrials([sizes], generate, METHODS, options);
    const published = PUBLISHED[items][sizes.join()];
    const gaps = BOUNDS.map((bound, at) => beside(boundGap(trials, bound), published[at]));
    rows.push([sizes.join('–'), ...gaps, provedShare(trials)]);
  }
  const table = markdownTable(['Sizes', ...BOUNDS, 'Proved'], rows);
  return `Uniform sizes, with ${items} items only.\n\n${table}`;
}

async function scholl(random: Random, counts: number[], options: ReportOptions): Promise<string> {
  const trials = await runTrials(
    combinations(counts, combinations([100, 120, 150], [1, 20, 30])),
    ([items, [capacity, low]]) => crainic2007(random, { items, sizes: [low, 100], capacity }),
    METHODS,
    options,
  );
  const shares = BOUNDS.map((bound, at) => {
    const tight = trials.filter((trial) => trial[bound].bound === bestBound(trial));
    return beside((100 * tight.length) / trials.length, (100 * TIGHT_ON_SCHOLL[at]) / 720, 0);
  });
  return [
    `The percentage of instances like Scholl's first set, with ${counts.join(', ')} items, on ` +
      "which a bound meets the reference. The paper's figures are for the files, with 50 to 500.",
    markdownTable([...BOUNDS, 'Proved'], [[...shares, provedShare(trials)]]),
  ].join('\n\n');
}
