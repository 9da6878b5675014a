/** Han's methods on the paper's classes, beside the mean gaps of its Tables 1 to 3. */
import { Random } from '../../../solver/core/random.ts';
import { solve } from '../../../solver/core/solve.ts';
import { generateHan, HAN_CLASSES, UPDATE_RATES } from '../../../solver/packing/generators/han.ts';
import { packing } from '../../../solver/packing/model.ts';
import { runtime } from '../../support/highs.ts';
import { markdownTable, meanOf } from '../report.ts';

interface Options {
  readonly perClass: number;
  readonly seconds: number;
  readonly seed: number;
}

/** FFOD, SA and LB in percent, in the order of HAN_CLASSES. † is a gap to the bound. */
const PUBLISHED = [
  ['2.72', '0.42', '4.50'],
  ['2.18', '0.64', '4.77'],
  ['1.16', '0.16', '5.66'],
  ['3.16', '0.38', '1.68'],
  ['3.52', '1.26', '1.56'],
  ['5.14', '1.38', '1.86'],
  ['5.54†', '4.62†', '–'],
  ['5.23†', '4.93†', '–'],
  ['3.89', '0.46', '0.49'],
  ['4.14†', '2.34†', '–'],
  ['6.73†', '2.98†', '–'],
];

const GREEDY = ['ffod', 'ffod-lazy', 'ffod-random'];
const ANNEALING = ['han-annealing', 'han-annealing-quick', 'han-annealing-printed'];
const BOUNDS = ['han-lp-bound', 'han-bound'];
const METHODS = [...GREEDY, ...ANNEALING, ...BOUNDS, 'han-cg'];

/** What each method made of one instance. */
type Runs = Record<string, { readonly objective: number; readonly bound: number }>;

const bestPlan = (runs: Runs): number => Math.min(...METHODS.map((name) => runs[name].objective));
const bestBound = (runs: Runs): number => Math.max(...METHODS.map((name) => runs[name].bound));

async function runClass(index: number, { perClass, seconds, seed }: Options): Promise<Runs[]> {
  const random = new Random(seed, index);
  const instances: Runs[] = [];
  for (let instance = 0; instance < perClass; instance++) {
    const updateRate = UPDATE_RATES[(index + instance) % UPDATE_RATES.length];
    const input = generateHan(random, HAN_CLASSES[index], updateRate);
    const runs: Runs = {};
    for (const method of METHODS) {
      const { objective, bound } = await solve(packing, input, { runtime, method, seconds, seed });
      runs[method] = { objective: objective ?? Infinity, bound: bound ?? 0 };
    }
    if (bestBound(runs) > bestPlan(runs)) throw new Error("One of Han's bounds is above a plan.");
    instances.push(runs);
  }
  return instances;
}

function meanGap(instances: readonly Runs[], gap: (runs: Runs) => number): string {
  return (100 * meanOf(instances, gap)).toFixed(2);
}

function planRow(instances: readonly Runs[], index: number): string[] {
  const gapOf = (method: string): string =>
    meanGap(instances, (runs) => runs[method].objective / bestBound(runs) - 1);
  const [ffod, annealing] = PUBLISHED[index];
  return [ffod, ...GREEDY.map(gapOf), annealing, ...ANNEALING.map(gapOf), gapOf('han-cg')];
}

function boundRow(instances: readonly Runs[], index: number): string[] {
  const gapOf = (method: string): string =>
    meanGap(instances, (runs) => 1 - runs[method].bound / bestPlan(runs));
  const proved = instances.filter((runs) => runs['han-cg'].bound >= runs['han-cg'].objective);
  return [
    PUBLISHED[index][2],
    ...BOUNDS.map(gapOf),
    gapOf('han-cg'),
    `${proved.length}/${instances.length}`,
  ];
}

export async function report(options: Options): Promise<string> {
  const classes: Runs[][] = [];
  for (const index of HAN_CLASSES.keys()) classes.push(await runClass(index, options));
  const table = (columns: readonly string[], row: typeof planRow): string =>
    markdownTable(
      ['Mean size', 'Files', ...columns],
      HAN_CLASSES.map(({ mean, files }, at) => [`${mean}`, `${files}`, ...row(classes[at], at)]),
    );
  return [
    'Plans: mean % above the best bound of any method. The paper measures from the optimum, or from its bound (†). Its instances are not published, and ours complete its description, so the gaps compare only loosely.',
    table(['Paper FFOD', ...GREEDY, 'Paper SA', ...ANNEALING, 'han-cg'], planRow),
    'Bounds: mean % below the best plan of any method.',
    table(['Paper LB', ...BOUNDS, 'han-cg', 'Proved by han-cg'], boundRow),
  ].join('\n\n');
}
