/** Hub location on OR-Library's files, on the instances of Tadei et al. (2011), and on large maps. */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { largestOf } from '../../../solver/core/arithmetic.ts';
import type { Input } from '../../../solver/core/model.ts';
import { Random } from '../../../solver/core/random.ts';
import { CLASSES, generate, generateOnMap } from '../../../solver/transshipment/generator.ts';
import { transshipment } from '../../../solver/transshipment/model.ts';
import { loadInput } from '../../../src-main/hosts/cli/inputs.ts';
import { solveInHighs } from '../baselines/highs.ts';
import type { Observed } from '../measure.ts';
import { beside } from '../papers/comparison.ts';
import { readReferences } from '../references.ts';
import { markdownTable, meanOf, percent } from '../report.ts';
import { inSeconds, runModel, withoutAnalysis } from '../runs.ts';
import type { ReportFlags } from '../runs.ts';
import { extensiveForm } from './extensive-form.ts';

const TARGET_GAP = 0.001;
/** The extensive form gets this many times our own time, if that is more than the baselines' limit. */
const PATIENCE = 6;
/** The approximation against the scenario model, in %, by class. */
const PUBLISHED = { I: 0.6, II: 1.05, III: 0.97 };

function run(
  input: Input,
  flags: ReportFlags,
  options: Parameters<typeof runModel>[3],
): Promise<Observed> {
  return runModel('transshipment', withoutAnalysis(input), flags, options);
}

function instancesOf(leastShare: number, { seed, perClass }: ReportFlags): Input[] {
  return Array.from({ length: perClass }, (_, copy) =>
    generate(new Random(seed, copy), leastShare),
  );
}

function countOf<T>(values: readonly T[], test: (value: T) => boolean): string {
  return `${values.filter(test).length}/${values.length}`;
}

function timeCells(runs: readonly Observed[]): string[] {
  const timeOf = ({ result }: Observed): number => result.seconds;
  return [inSeconds(meanOf(runs, timeOf)), inSeconds(largestOf(runs, timeOf))];
}

async function orlib(flags: ReportFlags, dataDir: string): Promise<string> {
  const folder = join(dataDir, 'orlib-cap');
  if (!existsSync(folder)) return 'The data folder has no orlib-cap.';
  const references = readReferences(dataDir, 'best-known-stochastic.csv');
  const rows: string[][] = [];
  for (const method of ['auto', 'benders']) {
    const runs: (Observed & { isPublished: boolean })[] = [];
    for (const file of readdirSync(folder).filter((name) => name.startsWith('cap'))) {
      const { input } = loadInput(transshipment, [join(folder, file)], { format: 'orlib-cap' });
      const observed = await run(input, flags, { seconds: 10, method });
      const published = references.get(`orlib-cap/${file}`)?.objective ?? Number.NaN;
      // The published values have three decimals.
      if ((observed.result.bound ?? 0) > published + 0.001)
        throw new Error(`${file}: our bound is above the optimum.`);
      runs.push({
        ...observed,
        isPublished: Math.abs((observed.result.objective ?? 0) - published) <= 0.001,
      });
    }
    const proved = countOf(runs, ({ result }) => result.status === 'optimal');
    rows.push([
      method,
      proved,
      countOf(runs, ({ isPublished }) => isPublished),
      ...timeCells(runs),
    ]);
  }
  return markdownTable(
    ['Method', 'Proved', 'At the published optimum', 'Mean time', 'Longest'],
    rows,
  );
}

/** How many times our own time the extensive form took, and whether it reached the gap by then. */
async function race(
  input: Input,
  ours: Observed,
  flags: ReportFlags,
): Promise<{ times: number; reached: boolean }> {
  const limit = Math.max(flags.baselineTime, PATIENCE * ours.result.seconds);
  const { objective, proved, seconds } = await solveInHighs(
    extensiveForm(input),
    limit,
    TARGET_GAP,
  );
  if ((objective ?? Infinity) < (ours.result.bound ?? 0) * (1 - 1e-6))
    throw new Error('The extensive form is below our bound.');
  return { times: seconds / ours.result.seconds, reached: proved };
}

async function classes(flags: ReportFlags): Promise<string> {
  const rows: string[][] = [];
  for (const [name, leastShare] of Object.entries(CLASSES)) {
    const runs: Observed[] = [];
    const races: Awaited<ReturnType<typeof race>>[] = [];
    for (const input of instancesOf(leastShare, flags)) {
      const ours = await run(input, flags, { seconds: 30, enough: TARGET_GAP });
      runs.push(ours);
      if (flags.baselineTime > 0) races.push(await race(input, ours, flags));
    }
    const least = races.length > 0 ? Math.min(...races.map(({ times }) => times)).toFixed(1) : '–';
    const within = countOf(runs, ({ result }) => (result.gap ?? 1) <= TARGET_GAP);
    rows.push([name, within, ...timeCells(runs), countOf(races, ({ reached }) => reached), least]);
  }
  return markdownTable(
    [
      'Class',
      'Within 0.1%',
      'Mean time',
      'Longest',
      'Extensive form within 0.1%',
      'Times ours, at least',
    ],
    rows,
  );
}

const METHODS = ['auto', 'logit', 'logit-closing', 'logit-heuristic', 'hedging'];

async function paper(flags: ReportFlags): Promise<string> {
  const rows: string[][] = [];
  for (const [name, leastShare] of Object.entries(CLASSES)) {
    const trials: Record<string, Observed['result']>[] = [];
    for (const input of instancesOf(leastShare, flags)) {
      const trial: (typeof trials)[number] = {};
      for (const method of METHODS)
        trial[method] = (
          await run(input, flags, { seconds: method === 'hedging' ? 10 : 30, method })
        ).result;
      trials.push(trial);
    }
    const costAbove = (method: string): number =>
      100 *
      meanOf(
        trials,
        (trial) => (trial[method].objective ?? Infinity) / (trial.auto.objective ?? 0) - 1,
      );
    const valueAbove = (method: string): number =>
      100 *
      meanOf(
        trials,
        ({ [method]: own, logit }) =>
          (own.figures.approximateCost - logit.figures.approximateCost) /
          Math.abs(logit.figures.approximateCost),
      );
    rows.push([
      name,
      beside(costAbove('logit'), PUBLISHED[name as keyof typeof PUBLISHED]),
      beside(valueAbove('logit-closing'), 3.12),
      beside(valueAbove('logit-heuristic'), 0.82),
      costAbove('logit-heuristic').toFixed(2),
      costAbove('hedging').toFixed(2),
    ]);
  }
  const columns = [
    'Class',
    'logit, cost',
    'logit-closing, value',
    'logit-heuristic, value',
    'logit-heuristic, cost',
    'hedging, cost',
  ];
  const legend =
    "Mean gaps in %, with the paper's in brackets; its mean for the approximation is 0.87. A cost is the expected " +
    "cost on the scenarios, against auto's. A value is the approximation's own, against its exact solution.";
  return `${legend}\n\n${markdownTable(columns, rows)}`;
}

const MAPS = {
  'Roomy hubs': { spareFactor: 10, leastShare: 0, fixedRate: 2 },
  'Tight hubs': { spareFactor: 3, leastShare: 0, fixedRate: 6 },
  'Least throughput of 60%': { spareFactor: 5, leastShare: 0.6, fixedRate: 3 },
};

async function large(flags: ReportFlags): Promise<string> {
  const rows: string[][] = [];
  for (const [name, recipe] of Object.entries(MAPS)) {
    const size = { origins: 10, facilities: 100, destinations: 1000, scenarios: 50 };
    const input = generateOnMap(new Random(flags.seed), { ...size, ...recipe });
    const { result, megabytes } = await run(input, flags, { seconds: 120, enough: 0.01 });
    rows.push([
      name,
      String(result.figures.facilitiesOpen),
      percent(result.gap ?? 1),
      inSeconds(result.seconds),
      `${Math.round(megabytes)} MB`,
    ]);
  }
  return markdownTable(['Map', 'Open', 'Gap', 'Time', 'Memory'], rows);
}

export const TRANSSHIPMENT_REPORTS = { orlib, classes, paper, large };
