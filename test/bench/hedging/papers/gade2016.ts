/** Gade et al. (2016): bounds from prices on SSLP (Table 1), with bundles (Figure 3), and on unit commitment. */
import { markdownTable } from '../../report.ts';
import { inSeconds } from '../../runs.ts';
import type { ReportFlags } from '../../runs.ts';
import { unitCommitment } from '../generators/unit-commitment.ts';
import {
  boundOf,
  costOf,
  CUT_SHORT,
  EXTENSIVE,
  figure,
  isFullSize,
  iterationsOf,
  loadSmps,
  marked,
  paragraph,
  percentAbove,
  runEach,
  secondsFor,
  sizeNote,
  withPublished,
} from './trials.ts';
import type { Variant } from './trials.ts';

const RULES = {
  'ρ = 1': { hedging_penalty: 'fixed', hedging_rho: 1 },
  SEP: { hedging_penalty: 'sep' },
};
/** For each rule. The first two instances are the quick ones. */
const SSLP = [
  { name: '5_25_50', plans: [-121.6, -121.6], bounds: [-122.25, -128.36], iterations: [98, 11] },
  { name: '15_45_5', plans: [-262.4, -261.2], bounds: [-262.52, -269.2], iterations: [31, 6] },
  { name: '5_25_100', plans: [-127.37, -127.37], bounds: [-127.78, -134.8], iterations: [76, 20] },
  { name: '5_50_50', plans: [-337.12, -337.12], bounds: [-337.3, -341.98], iterations: [40, 2] },
  { name: '5_50_100', plans: [-323.7, -323.7], bounds: [-323.91, -327.84], iterations: [45, 2] },
  {
    name: '10_50_50',
    plans: [-364.64, -364.64],
    bounds: [-365.22, -378.92],
    iterations: [373, 15],
  },
  {
    name: '10_50_100',
    plans: [-354.19, -354.19],
    bounds: [-354.94, -370.67],
    iterations: [515, 19],
  },
  {
    name: '10_50_500',
    plans: [-349.14, -349.14],
    bounds: [-349.97, -364.88],
    iterations: [939, 32],
  },
];
const BUNDLE_SIZES = [1, 2, 5];
const BUNDLE_ITERATIONS = 3;

function bundled(size: number): Variant['settings'] {
  return { hedging_partition: 'bundles', hedging_bundle_size: size };
}

async function serverLocation(flags: ReportFlags, dataDir: string): Promise<string> {
  const variants = Object.values(RULES).map((settings) => ({ method: 'price-bounds', settings }));
  const rows: string[][] = [];
  const missing: string[] = [];
  for (const { name, plans, bounds, iterations } of isFullSize(flags) ? SSLP : SSLP.slice(0, 2)) {
    const input = loadSmps(dataDir, `sslp/sslp_${name}`);
    if (!input) missing.push(name);
    const outcomes = input ? await runEach(input, variants, flags, secondsFor(flags, 13)) : [];
    outcomes.forEach((outcome, at) => {
      rows.push([
        name,
        Object.keys(RULES)[at],
        withPublished(figure(costOf(outcome)), figure(plans[at])),
        withPublished(figure(boundOf(outcome)), figure(bounds[at])),
        iterationsOf(outcome, iterations[at]),
        inSeconds(outcome.seconds),
      ]);
    });
  }
  const legend = paragraph(
    "The paper's figures are in brackets.",
    CUT_SHORT,
    missing.length > 0 ? `The data folder lacks ${missing.join(', ')}.` : '',
    sizeNote(flags, 'Six larger instances are left out'),
  );
  const columns = ['SSLP', 'Penalty', 'Plan', 'Bound', 'Iterations', 'Time'];
  return `${markdownTable(columns, rows)}\n\n${legend}`;
}

async function bundles(flags: ReportFlags, dataDir: string): Promise<string> {
  const input = loadSmps(dataDir, 'sslp/sslp_5_25_50');
  if (!input) return 'The data folder lacks sslp_5_25_50, so bundles are not compared.';
  const common = {
    hedging_penalty: 'fixed',
    hedging_rho: 2,
    hedging_iterations: BUNDLE_ITERATIONS,
  };
  const variants = BUNDLE_SIZES.map((size) => ({
    method: 'price-bounds',
    settings: { ...common, ...bundled(size) },
  }));
  const outcomes = await runEach(input, variants, flags, secondsFor(flags, 6));
  const rows = outcomes.map((outcome, at) => [
    String(BUNDLE_SIZES[at]),
    figure(boundOf(outcome)),
    iterationsOf(outcome),
    inSeconds(outcome.seconds),
  ]);
  const legend =
    'SSLP 5_25_50 at ρ = 2. In the paper, on 5_25_100, larger bundles give tighter bounds.';
  return `${markdownTable(['Bundle size', 'Bound', 'Iterations', 'Time'], rows)}\n\n${legend}`;
}

/** The gaps in % are those of Tables 2 and 3, reading the bundled bound of 62373 as 61373. */
const COMMITMENTS = [
  { scenarios: 10, name: 'Extensive form', variant: EXTENSIVE },
  { scenarios: 10, name: 'Fast', variant: { method: 'price-bounds-fast' }, gap: 0.07 },
  {
    scenarios: 10,
    name: 'Fast, in pairs',
    variant: { method: 'price-bounds-fast', settings: bundled(2) },
    gap: 0.02,
  },
  { scenarios: 50, name: 'Extensive form', variant: EXTENSIVE },
  { scenarios: 50, name: 'Fast', variant: { method: 'price-bounds-fast' }, gap: 0.24 },
];

async function commitment(flags: ReportFlags): Promise<string> {
  const rows: string[][] = [];
  for (const scenarios of isFullSize(flags) ? [10, 50] : [10]) {
    const cases = COMMITMENTS.filter((line) => line.scenarios === scenarios);
    const variants = cases.map(({ variant }) => variant);
    const input = unitCommitment(flags.seed, { scenarios });
    const outcomes = await runEach(input, variants, flags, secondsFor(flags, 10));
    outcomes.forEach((outcome, at) => {
      const gap = -percentAbove(boundOf(outcome), costOf(outcome));
      rows.push([
        String(scenarios),
        cases[at].name,
        figure(costOf(outcome), 0),
        figure(boundOf(outcome), 0),
        withPublished(figure(gap), cases[at].gap),
        marked(inSeconds(outcome.seconds), outcome),
      ]);
    });
  }
  const legend = paragraph(
    "Unit commitment on a stand-in of 5 units. The gaps in brackets are the paper's, on WECC-240.",
    sizeNote(flags, '50 scenarios are left out'),
  );
  const columns = ['Scenarios', 'Method', 'Plan', 'Bound', 'Gap, %', 'Time'];
  return `${markdownTable(columns, rows)}\n\n${legend}`;
}

export async function gade2016(flags: ReportFlags, dataDir: string): Promise<string> {
  const parts = [
    await serverLocation(flags, dataDir),
    await bundles(flags, dataDir),
    await commitment(flags),
  ];
  return parts.join('\n\n');
}
