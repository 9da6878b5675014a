/** Capacity booking on the instances of Crainic et al. (2014), and on harder and larger ones. */
import { generate, SETS, SPREADS } from '../../../solver/capacity/generator.ts';
import type { Recipe } from '../../../solver/capacity/generator.ts';
import { largestOf, sumOf } from '../../../solver/core/arithmetic.ts';
import type { Input } from '../../../solver/core/model.ts';
import { Random } from '../../../solver/core/random.ts';
import type { Observed } from '../measure.ts';
import { beside, combinations } from '../papers/comparison.ts';
import { markdownTable, meanOf, percent } from '../report.ts';
import { timeRound } from './crew.ts';
import { inSeconds, medianOf, runModel, withoutAnalysis } from '../runs.ts';
import type { ReportFlags } from '../runs.ts';

/** Tables 2 and 4, in %, for SP1 to SP4. */
const PUBLISHED = {
  T3: {
    gap: [0.88, 0.72, 0.68, 1.21],
    evpi: [5.66, 4.35, 5.42, 6.18],
    vss: [5.63, 5.28, 4.21, 8.1],
  },
  T5: {
    gap: [1.57, 1.45, 1.03, 2.03],
    evpi: [5.72, 6.28, 5.51, 5.35],
    vss: [5.98, 4.18, 4.47, 12.34],
  },
  T10: {
    gap: [0.81, 0.79, 0.76, 0.86],
    evpi: [11.73, 11.52, 10.87, 11.17],
    vss: [8.09, 6.66, 7.25, 9.67],
  },
};

const MOSTLY_BIG = { capacities: [50, 80], shares: [0.05, 0.05, 0.9] };
const AUTO_COLUMNS = ['Proved', 'Mean gap', 'Worst gap', 'Median proof', 'Memory'];

interface Pair {
  readonly auto: Observed;
  readonly hedging: Observed;
}

/** `stream` tells the classes apart, so that they do not share their prices. */
function instancesOf(recipe: Recipe, stream: number, { seed, perClass }: ReportFlags): Input[] {
  return Array.from({ length: perClass }, (_, copy) =>
    generate(new Random(seed, 1000 * stream + copy), recipe),
  );
}

function autoCells(runs: readonly Observed[]): string[] {
  const gapOf = ({ result }: Observed): number => result.gap ?? 1;
  return [
    `${runs.filter(({ result }) => result.status === 'optimal').length}/${runs.length}`,
    percent(meanOf(runs, gapOf)),
    percent(largestOf(runs, gapOf)),
    inSeconds(medianOf(runs, ({ proof }) => proof)),
    `${Math.round(largestOf(runs, ({ megabytes }) => megabytes))} MB`,
  ];
}

async function runBoth(input: Input, flags: ReportFlags): Promise<Pair> {
  const auto = await runModel('capacity', input, flags, { seconds: 20 });
  const hedging = await runModel('capacity', input, flags, { seconds: 60, method: 'hedging' });
  if ((auto.result.bound ?? 0) > (hedging.result.objective ?? Infinity) * (1 + 1e-9)) {
    throw new Error(
      `auto proves ${auto.result.bound}, but hedging finds ${hedging.result.objective}.`,
    );
  }
  return { auto, hedging };
}

/** The mean in % of the cost, over the runs that have it. The average plan may have no cost. */
function shareOfCost(pairs: readonly Pair[], figure: string): number {
  const results = pairs.map(({ auto }) => auto.result).filter(({ figures }) => figure in figures);
  return 100 * meanOf(results, ({ figures, objective }) => figures[figure] / (objective ?? 1));
}

function paperCells(pairs: readonly Pair[], set: keyof typeof SETS, spread: number): string[] {
  const { gap, evpi, vss } = PUBLISHED[set];
  const above = meanOf(
    pairs,
    ({ hedging: { result } }) => (result.objective ?? Infinity) / (result.bound ?? 0) - 1,
  );
  return [
    beside(100 * above, gap[spread]),
    inSeconds(medianOf(pairs, ({ hedging }) => hedging.result.seconds)),
    beside(shareOfCost(pairs, 'evpi'), evpi[spread]),
    beside(shareOfCost(pairs, 'vss'), vss[spread]),
    `${sumOf(pairs, ({ auto }) => Number('averageShort' in auto.result.figures))}/${pairs.length}`,
  ];
}

async function sets(flags: ReportFlags): Promise<string> {
  const rows = { auto: [] as string[][], paper: [] as string[][] };
  const runs = new Map<string, Observed[]>();
  const classes = combinations(Object.keys(SETS) as (keyof typeof SETS)[], [
    ...Object.entries(SPREADS).entries(),
  ]);
  for (const [stream, [set, [spread, [name, shares]]]] of classes.entries()) {
    const pairs: Pair[] = [];
    for (const input of instancesOf({ ...SETS[set], shares }, stream, flags))
      pairs.push(await runBoth(input, flags));
    runs.set(set, [...(runs.get(set) ?? []), ...pairs.map(({ auto }) => auto)]);
    rows.paper.push([`${set} ${name}`, ...paperCells(pairs, set, spread)]);
  }
  rows.auto = [...runs].map(([set, own]) => [set, ...autoCells(own)]);
  const paperColumns = [
    'Class',
    'Hedging, % above the bound',
    'Median time',
    'EVPI, %',
    'VSS, %',
    'Average plan short',
  ];
  return [
    markdownTable(['Set', ...AUTO_COLUMNS], rows.auto),
    "The paper's figures are in brackets.",
    markdownTable(paperColumns, rows.paper),
  ].join('\n\n');
}

async function bigItems(flags: ReportFlags): Promise<string> {
  const rows: string[][] = [];
  for (const [stream, { items }] of [SETS.T3, SETS.T10].entries()) {
    const runs: Observed[] = [];
    for (const input of instancesOf({ ...MOSTLY_BIG, items }, stream, flags)) {
      runs.push(await runModel('capacity', withoutAnalysis(input), flags, { seconds: 60 }));
    }
    rows.push([items.join('–'), ...autoCells(runs)]);
  }
  return markdownTable(['Items', ...AUTO_COLUMNS], rows);
}

/** Each instance has the same prices at both sizes, and takes the same steps on any number of threads. */
async function scaling(flags: ReportFlags): Promise<string> {
  const recipes = {
    'T10 SP1': { ...SETS.T10, shares: SPREADS.SP1 },
    'Big items': { ...MOSTLY_BIG, items: SETS.T10.items },
  };
  const rows: string[][] = [];
  for (const [name, recipe] of Object.entries(recipes)) {
    for (const [scenarios, threads] of [
      [100, 2],
      [1000, 2],
      [1000, 1],
    ]) {
      const runs: Observed[] = [];
      for (const input of instancesOf({ ...recipe, scenarios }, 0, flags)) {
        runs.push(
          await runModel('capacity', withoutAnalysis(input), flags, { seconds: 120, threads }),
        );
      }
      const total = inSeconds(medianOf(runs, ({ result }) => result.seconds));
      rows.push([name, String(scenarios), String(threads), ...autoCells(runs), total]);
    }
  }
  return markdownTable(['Class', 'Scenarios', 'Threads', ...AUTO_COLUMNS, 'Median run'], rows);
}

async function threads(flags: ReportFlags): Promise<string> {
  const recipe = { ...MOSTLY_BIG, items: SETS.T10.items, scenarios: 1000 };
  const times = { one: 0, two: 0 };
  for (const input of instancesOf(recipe, 0, flags).map(withoutAnalysis)) {
    times.one += (await timeRound(input, 1)) / flags.perClass;
    times.two += (await timeRound(input, 2)) / flags.perClass;
  }
  const row = [inSeconds(times.one), inSeconds(times.two), (times.one / times.two).toFixed(2)];
  return markdownTable(['One thread', 'Two threads', 'Speed-up'], [row]);
}

export const CAPACITY_REPORTS = { sets, 'big-items': bigItems, scaling, threads };
