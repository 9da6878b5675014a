/** Watson and Woodruff (2011), Tables 1 and 2: penalty rules and fixing lags on the network flow. */
import { markdownTable, meanOf } from '../../report.ts';
import type { ReportFlags } from '../../runs.ts';
import { networkFlow } from '../generators/network-flow.ts';
import {
  costOf,
  CUT_SHORT,
  EXTENSIVE,
  figure,
  isFullSize,
  marked,
  paragraph,
  percentAbove,
  runEach,
  secondsFor,
  sizeNote,
  withPublished,
} from './trials.ts';
import type { Outcome } from './trials.ts';

const REDUCED = { nodes: 4, scenarios: 5 };
const PENALTIES = {
  'FX(1000)': { hedging_penalty: 'fixed', hedging_rho: 1000 },
  'FX(250)': { hedging_penalty: 'fixed', hedging_rho: 250 },
  'CP(1)': { hedging_penalty: 'cost', hedging_rho: 1 },
  SEP: { hedging_penalty: 'sep' },
};
/** For each penalty: the % by which it beat two days of the extensive form, and its iterations. */
const PUBLISHED = [
  { scenarios: 10, lag: 0, gains: [-14, -4.75, -1.81, -1.27], iterations: [20, 64, 41, 87] },
  { scenarios: 10, lag: 1, gains: [-10.87, -2.85, -0.72, -0.68], iterations: [23, 117, 62, 153] },
  { scenarios: 50, lag: 0, gains: [-3.58, 6.06, 8.16, 6.92], iterations: [163, 186, 99, 485] },
];

type Line = (typeof PUBLISHED)[number];

async function rowsFor(lines: readonly Line[], flags: ReportFlags): Promise<string[][]> {
  const size = isFullSize(flags) ? { scenarios: lines[0].scenarios } : REDUCED;
  const cases = lines.flatMap((line) =>
    Object.entries(PENALTIES).map(([name, penalty], at) => ({
      name,
      lag: line.lag,
      gain: line.gains[at],
      iterations: line.iterations[at],
      variant: { method: 'slamming', settings: { ...penalty, hedging_lag: line.lag } },
    })),
  );
  const variants = [EXTENSIVE, ...cases.map(({ variant }) => variant)];
  const trials: Outcome[][] = [];
  for (let copy = 0; copy < flags.perClass; copy++) {
    const input = networkFlow(flags.seed + copy, size);
    trials.push(await runEach(input, variants, flags, secondsFor(flags, 10)));
  }
  return cases.map(({ name, lag, gain, iterations }, at) => {
    const own = trials.map((trial) => trial[at + 1]);
    const above = (referenceOf: (trial: Outcome[]) => number): number =>
      meanOf(trials, (trial) => percentAbove(costOf(trial[at + 1]), referenceOf(trial)));
    const baselines = trials.map(([extensive]) => extensive);
    const ourGain = figure(-above(([extensive]) => costOf(extensive)));
    const ourIterations = figure(
      meanOf(own, ({ figures }) => figures.iterations),
      0,
    );
    return [
      String(size.scenarios),
      String(lag),
      name,
      withPublished(marked(ourGain, ...baselines), figure(gain)),
      figure(above((trial) => Math.min(...trial.map(costOf)))),
      withPublished(marked(ourIterations, ...own), iterations),
    ];
  });
}

export async function watson2011(flags: ReportFlags): Promise<string> {
  const rows: string[][] = [];
  for (const count of isFullSize(flags) ? [10, 50] : [10]) {
    const lines = PUBLISHED.filter(({ scenarios }) => scenarios === count);
    rows.push(...(await rowsFor(lines, flags)));
  }
  const columns = [
    'Scenarios',
    'Lag',
    'Penalty',
    'Better than extensive, %',
    'Above the best plan, %',
    'Iterations',
  ];
  const legend = paragraph(
    `Means over regenerated instances, ${flags.perClass} of each size, with the paper's in brackets.`,
    `Each run has ${secondsFor(flags, 10)} s, where the paper's extensive form had two days.`,
    CUT_SHORT,
    sizeNote(
      flags,
      `The network has ${REDUCED.nodes} nodes of 10 and ${REDUCED.scenarios} scenarios of 10, and Table 2 is left out`,
    ),
  );
  return `${markdownTable(columns, rows)}\n\n${legend}`;
}
