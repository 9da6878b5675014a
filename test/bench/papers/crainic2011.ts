import { Random } from '../../../solver/core/random.ts';
import { crainicSet1, crainicSet3 } from '../../../solver/packing/generators/crainic2011.ts';
import { monaci } from '../../../solver/packing/generators/monaci.ts';
import { markdownTable, meanOf } from '../report.ts';
import {
  beside,
  boundGap,
  combinations,
  legend,
  planGap,
  provedShare,
  runTrials,
  share,
} from './comparison.ts';
import type { ReportOptions } from './comparison.ts';

const BOUNDS = ['lb1', 'lb2', 'lb3'];
const HEURISTICS = ['a-bfd', 'lb-bfd', 'iter-bfd', 'comp-bfd'];

/** Table 3, and LB_M of Table 5 last: by range of sizes and number of items. */
const SET_2: Record<1 | 2 | 3, Record<number, number[]>> = {
  1: {
    25: [0.21, 0.21, 0.21, 1.41, 1.41, 1.88, 1.28, 0.38],
    50: [0.02, 0.02, 0.02, 0.95, 0.95, 1.5, 0.93, 0.19],
    100: [0, 0, 0, 0.49, 0.49, 0.6, 0.45, 0.08],
    200: [0, 0, 0, 0.32, 0.27, 0.39, 0.25, 0.05],
    500: [0, 0, 0, 0.1, 0.1, 0.25, 0.09, 0.02],
  },
  2: {
    25: [1.14, 1.08, 1.08, 2.13, 1.92, 2.66, 1.64, 0.22],
    50: [0.29, 0.29, 0.29, 1.93, 1.81, 2.45, 1.76, 0.14],
    100: [0.05, 0.05, 0.05, 1.84, 1.78, 1.79, 1.59, 0.07],
    200: [0, 0, 0, 1.51, 1.51, 1.94, 1.43, 0.03],
    500: [0, 0, 0, 1.47, 1.26, 2.03, 1.24, 0.02],
  },
  3: {
    25: [3.08, 1.81, 1.65, 0.14, 0.14, 1.1, 0.14, 0.09],
    50: [1.86, 1.43, 1.39, 0.28, 0.28, 1.54, 0.27, 0.1],
    100: [1.57, 1.44, 1.44, 0.2, 0.2, 3.05, 0.2, 0.05],
    200: [0.87, 0.86, 0.86, 0.33, 0.33, 3.72, 0.33, 0.03],
    // The last is printed as 5.02.
    500: [0.85, 0.85, 0.85, 0.09, 0.09, 3.99, 0.09, 0.02],
  },
};

/** Table 6: the gap of comp-bfd to lb1 and to lb-cg. */
const SET_3 = {
  T1: { SC: [0.33, 0.44], LC: [0.78, 1.36], R: [1.17, 1.46] },
  T2: { SC: [0.53, 0.61], LC: [0.58, 1.29], R: [1.35, 1.61] },
  T3: { SC: [0.51, 0.6], LC: [0.49, 1.16], R: [1.31, 1.63] },
};

export async function report(options: ReportOptions): Promise<string> {
  const random = new Random(options.seed);
  const quick = options.perClass === 1;
  const sizes = quick ? [200] : [100, 200, 500, 1000];
  return [
    '### Crainic, Perboli, Rei and Tadei (2011)',
    legend(options),
    await set1(random, sizes, options),
    await set2(random, quick ? [25, 50, 100] : [25, 50, 100, 200, 500], options),
    await set3(random, sizes, options),
  ].join('\n\n');
}

async function set1(random: Random, sizes: number[], options: ReportOptions): Promise<string> {
  const trials = await runTrials(
    combinations(sizes, combinations([1, 3, 6, 12, 55] as const, [0, 1] as const)),
    ([items, [types, extraBins]]) => crainicSet1(random, { items, types, extraBins }),
    ['lb1', 'a-bfd'],
    options,
  );
  const equal = share(trials, (trial) => trial['a-bfd'].cost === trial.lb1.bound);
  const gap = beside(planGap(trials, 'a-bfd', 'lb1'), 0);
  return `Set 1, with ${sizes.join(', ')} items: a-bfd equals lb1 on ${equal} (all), with a gap of ${gap}.`;
}

async function set2(random: Random, sizes: number[], options: ReportOptions): Promise<string> {
  const methods = [...BOUNDS, ...HEURISTICS, 'lb-cg'];
  const rows: string[][] = [];
  for (const range of [1, 2, 3] as const) {
    const trials = await runTrials(
      combinations(sizes, [3, 5] as const),
      ([items, types]) => monaci(random, { items, sizes: range, types }),
      ['auto', ...methods],
      options,
    );
    const gaps = methods.map((method, at) =>
      beside(
        HEURISTICS.includes(method) ? planGap(trials, method) : boundGap(trials, method),
        meanOf(sizes, (items) => SET_2[range][items][at]),
      ),
    );
    rows.push([String(range), ...gaps, provedShare(trials)]);
  }
  return [
    `Set 2, with ${sizes.join(', ')} items in both figures. The published lb3 is not a valid ` +
      'bound, and our lb-cg is rounded up to a cost that bins can have.',
    markdownTable(['Type', ...methods, 'Proved'], rows),
  ].join('\n\n');
}

async function set3(random: Random, sizes: number[], options: ReportOptions): Promise<string> {
  const rows: string[][] = [];
  const classes = combinations(['T1', 'T2', 'T3'] as const, ['SC', 'LC', 'R'] as const);
  for (const [mix, costs] of classes) {
    const trials = await runTrials(
      sizes,
      (items) => crainicSet3(random, { items, mix, costs }),
      ['lb1', 'lb-cg', 'comp-bfd', 'ub-cg'],
      options,
    );
    const [toLb1, toColumns] = SET_3[mix][costs];
    rows.push([
      `${mix} ${costs}`,
      beside(planGap(trials, 'comp-bfd', 'lb1'), toLb1),
      beside(planGap(trials, 'comp-bfd', 'lb-cg'), toColumns),
      planGap(trials, 'ub-cg', 'lb1').toFixed(2),
    ]);
  }
  return [
    `Set 3, with ${sizes.join(', ')} items; the paper's figures are for 100 to 1000. The ` +
      'comparison is approximate, as the paper gives neither bin counts nor the rounding of costs.',
    markdownTable(['Class', 'comp-bfd to lb1', 'comp-bfd to lb-cg', 'ub-cg to lb1'], rows),
  ].join('\n\n');
}
