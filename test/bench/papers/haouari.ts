import { Random } from '../../../solver/core/random.ts';
import { haouari } from '../../../solver/packing/generators/haouari.ts';
import type { HaouariClass } from '../../../solver/packing/generators/haouari.ts';
import { markdownTable, meanOf } from '../report.ts';
import { beside, legend, planGap, provedShare, runTrials, share } from './comparison.ts';
import type { ReportOptions, Trial } from './comparison.ts';

const METHODS = ['ssp1', 'ssp2', 'ssp3', 'ssp4', 'set-covering', 'genetic'];

/** Tables 1 and 2: by set and number of items, the mean gap of each method. */
const PUBLISHED: Record<HaouariClass['set'], Record<number, number[]>> = {
  A: {
    25: [2.88, 2.88, 2.5, 3.16, 0.54, 0],
    50: [2.28, 2.28, 2.2, 1.87, 0.25, 0.07],
    100: [1, 1, 0.81, 1.25, 0.1, 0.02],
    200: [0.48, 0.48, 0.58, 0.56, 0.06, 0.01],
    500: [0.24, 0.24, 0.24, 0.12, 0.1, 0],
  },
  B1: {
    100: [2.63, 2.65, 1.03, 2.63, 0.85, 0.82],
    200: [2.43, 2.43, 1.12, 2.43, 0.98, 0.95],
    500: [1.49, 1.49, 0.56, 1.49, 0.46, 0.49],
    1000: [1.08, 1.08, 0.45, 1.08, 0.37, 0.41],
    2000: [0.85, 0.85, 0.34, 0.85, 0.32, 0.33],
  },
  B2: {
    100: [4.72, 4.72, 1.27, 4.72, 1.03, 1.08],
    200: [4.99, 4.99, 1.42, 4.99, 1.27, 1.32],
    500: [3.58, 3.58, 0.84, 3.58, 0.71, 0.77],
    1000: [2.56, 2.56, 0.69, 2.56, 0.62, 0.66],
    2000: [1.94, 1.94, 0.49, 1.94, 0.44, 0.47],
  },
  B3: {
    100: [2.81, 11.01, 3.4, 2.86, 2.22, 2.23],
    200: [3.12, 12.22, 3.93, 3.19, 2.43, 2.57],
    500: [3.14, 12.63, 4.37, 3.09, 2.56, 2.71],
    1000: [3.05, 12.54, 4.27, 3.01, 2.51, 2.61],
    2000: [2.98, 12.77, 4.29, 2.94, 2.5, 2.56],
  },
};

const MOST_ITEMS_WHEN_QUICK = 200;

export async function report(options: ReportOptions): Promise<string> {
  const random = new Random(options.seed);
  const quick = options.perClass === 1;
  const rows: string[][] = [];
  const notes = quick ? [`Only up to ${MOST_ITEMS_WHEN_QUICK} items, in both figures.`] : [];
  for (const set of ['A', 'B1', 'B2', 'B3'] as const) {
    const sizes = Object.keys(PUBLISHED[set])
      .map(Number)
      .filter((items) => !quick || items <= MOST_ITEMS_WHEN_QUICK);
    const generate = (items: number) => haouari(random, { set, items });
    const trials = await runTrials(sizes, generate, ['auto', ...METHODS], options);
    const gaps = METHODS.map((method, at) =>
      beside(
        planGap(trials, method),
        meanOf(sizes, (items) => PUBLISHED[set][items][at]),
      ),
    );
    rows.push([set, ...gaps, provedShare(trials)]);
    if (set === 'A') notes.push(optimalPlans(trials));
  }
  return [
    '### Haouari and Serairi (2009)',
    legend(options),
    markdownTable(['Set', ...METHODS, 'Proved'], rows),
    ...notes,
    "The paper's gaps on B1 to B3 are to a weaker bound, so a smaller gap there is no better plan.",
  ].join('\n\n');
}

function optimalPlans(trials: readonly Trial[]): string {
  const optimal = (method: string): string =>
    share(trials, (trial) => trial[method].cost === trial.auto.bound);
  return (
    `Optimal on set A: set-covering ${optimal('set-covering')} (19/50 over all sizes), ` +
    `genetic ${optimal('genetic')} (46/50).`
  );
}
