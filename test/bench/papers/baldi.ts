import { Random } from '../../../solver/core/random.ts';
import { baldi } from '../../../solver/packing/generators/baldi.ts';
import type { BaldiClass } from '../../../solver/packing/generators/baldi.ts';
import { markdownTable, meanOf } from '../report.ts';
import { beside, combinations, runTrials } from './comparison.ts';
import type { ReportOptions, Trial } from './comparison.ts';

/** Tables 1 to 3, by class: the gap and the share proved, at the root, at the end, and for beam 4. */
const PUBLISHED = [
  { root: 0.17, final: 0.04, proved: 247 / 300, beam: 0.26 },
  { root: 0.13, final: 0.03, proved: 226 / 300, beam: 0.98 },
  { root: 0.09, final: 0.03, proved: 229 / 300, beam: 0.74 },
  { root: 0.65, final: 0.57, proved: 19 / 60, beam: 4.68 },
];

function gap(trials: readonly Trial[], method: string): number {
  return (
    100 *
    meanOf(trials, (trial) =>
      Math.abs((trial[method].cost - trial[method].bound) / trial[method].bound),
    )
  );
}

function provedPercent(trials: readonly Trial[], method: string): number {
  return 100 * meanOf(trials, (trial) => Number(trial[method].cost === trial[method].bound));
}

function classesOf(number: number, quick: boolean): BaldiClass[] {
  if (number === 3) {
    const shares = quick ? [0.25, 0.75] : [0, 0.25, 0.5, 0.75, 1];
    return shares.map((compulsoryShare) => ({
      items: quick ? 100 : 500,
      sizes: 2,
      types: 3,
      profits: 1,
      compulsoryShare,
    }));
  }
  const shapes = combinations([1, 2, 3] as const, quick ? ([3] as const) : ([3, 5] as const));
  const profits = number as BaldiClass['profits'];
  return combinations(quick ? [50] : [25, 50, 100, 200, 500], shapes).map(
    ([items, [sizes, types]]) => ({ items, sizes, types, profits }),
  );
}

export async function report(options: ReportOptions): Promise<string> {
  const random = new Random(options.seed);
  const quick = options.perClass === 1;
  const rows: string[][] = [];
  for (const [number, published] of PUBLISHED.entries()) {
    const methods = ['baldi-sc', 'baldi-bp', 'beam4', 'auto'];
    const trials = await runTrials(
      classesOf(number, quick),
      (kind) => baldi(random, kind),
      methods,
      options,
    );
    rows.push([
      `${number} (${trials.length})`,
      beside(gap(trials, 'baldi-sc'), published.root),
      beside(gap(trials, 'baldi-bp'), published.final),
      beside(provedPercent(trials, 'baldi-bp'), 100 * published.proved, 0),
      beside(gap(trials, 'beam4'), published.beam),
      gap(trials, 'auto').toFixed(2),
    ]);
  }
  return [
    '### Baldi, Crainic, Perboli and Tadei (2014)',
    `Each method's gap to its own bound, in %, with the paper's in brackets. Each run has ${options.seconds} s, ` +
      `where the paper's had up to an hour.${quick ? ' These instances have 50 items, and 100 in class 3; the paper has up to 500.' : ''}`,
    markdownTable(
      ['Class (instances)', 'baldi-sc', 'baldi-bp', 'Proved, %', 'beam4', 'auto'],
      rows,
    ),
  ].join('\n\n');
}
