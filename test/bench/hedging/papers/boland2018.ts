/** Boland et al. (2018), Tables 1 to 6: the bounds of plain and of Frank–Wolfe hedging, and its plans. */
import type { Input } from '../../../../solver/core/model.ts';
import { markdownTable } from '../../report.ts';
import type { ReportFlags } from '../../runs.ts';
import { facilityLocation } from '../generators/facility-location.ts';
import {
  boundOf,
  costOf,
  CUT_SHORT,
  figure,
  isFullSize,
  iterationsOf,
  loadSmps,
  marked,
  paragraph,
  percentAbove,
  refuseContradiction,
  runEach,
  secondsFor,
  sizeNote,
  withPublished,
} from './trials.ts';

interface Instance {
  readonly name: string;
  /** Without one, it is the stand-in for CAP. */
  readonly file?: string;
  readonly rho: number;
  readonly reference?: number;
  /** The bounds' gaps in %, plain and by Frank–Wolfe, the latter's iterations, and the gap of H2. */
  readonly published: readonly [
    plain: number,
    frankWolfe: number,
    iterations: number,
    plan: string,
  ];
}

/** The paper's ρ for CAP-101 is 7500. The stand-in's is its mean cost of opening a site. */
const CAP: Instance = { name: 'CAP stand-in', rho: 1000, published: [0.99, 0, 18, '0.00'] };
const DCAP_233 = { rho: 200, published: [2.58, 0.06, 256, '0.36–0.50'] } as const;
const SMALL_SSLP: Instance = {
  name: 'SSLP-5-25-50',
  file: 'sslp/sslp_5_25_50',
  rho: 15,
  reference: -121.6,
  published: [3.15, 0, 16, '0.00'],
};

const REDUCED: readonly Instance[] = [
  SMALL_SSLP,
  { name: 'DCAP-233-200', file: 'dcap/dcap233_200', reference: 1834.57, ...DCAP_233 },
  CAP,
];
const REDUCED_CAP = { sites: 10, customers: 20, scenarios: 20 };
const FULL: readonly Instance[] = [
  SMALL_SSLP,
  {
    name: 'SSLP-5-25-100',
    file: 'sslp/sslp_5_25_100',
    rho: 15,
    reference: -127.37,
    published: [2.96, 0, 15, '0.00'],
  },
  {
    name: 'SSLP-10-50-100',
    file: 'sslp/sslp_10_50_100',
    rho: 30,
    reference: -354.19,
    published: [4.63, 0, 21, '0.00'],
  },
  {
    name: 'SSLP-15-45-15',
    file: 'sslp/sslp_15_45_15',
    rho: 30,
    reference: -253.6,
    published: [7.89, 0, 66, '0.00'],
  },
  { name: 'DCAP-233-500', file: 'dcap/dcap233_500', reference: 1737.73, ...DCAP_233 },
  {
    name: 'DCAP-243-500',
    file: 'dcap/dcap243_500',
    rho: 100,
    reference: 2167.51,
    published: [1.32, 0.09, 393, '0.01'],
  },
  CAP,
];
/** The references have two decimals. */
const ROUNDING = 0.005;

async function rowFor(instance: Instance, input: Input, flags: ReportFlags): Promise<string[]> {
  const { name, rho, published } = instance;
  const penalty = { hedging_penalty: 'fixed', hedging_rho: rho };
  const variants = [
    { method: 'price-bounds', settings: penalty },
    { method: 'frank-wolfe', settings: { ...penalty, hedging_incumbent: 'last' } },
    { method: 'frank-wolfe', settings: { ...penalty, hedging_incumbent: 'proximal' } },
  ];
  const outcomes = await runEach(input, variants, flags, secondsFor(flags, 10));
  const [plain, withH1, withH2] = outcomes;
  const reference = instance.reference ?? Math.min(...outcomes.map(costOf));
  refuseContradiction(outcomes, reference + ROUNDING);
  const below = (value: number): string => figure(-percentAbove(value, reference));
  const above = (value: number): string => figure(percentAbove(value, reference));
  return [
    name,
    String(rho),
    withPublished(marked(below(boundOf(plain)), plain), figure(published[0])),
    withPublished(marked(below(boundOf(withH2)), withH2), figure(published[1])),
    iterationsOf(withH2, published[2]),
    marked(above(costOf(withH1)), withH1),
    withPublished(marked(above(costOf(withH2)), withH2), published[3]),
  ];
}

export async function boland2018(flags: ReportFlags, dataDir: string): Promise<string> {
  const rows: string[][] = [];
  const missing: string[] = [];
  for (const instance of isFullSize(flags) ? FULL : REDUCED) {
    const input = instance.file
      ? loadSmps(dataDir, instance.file)
      : facilityLocation(flags.seed, isFullSize(flags) ? {} : REDUCED_CAP);
    if (input) rows.push(await rowFor(instance, input, flags));
    else missing.push(instance.name);
  }
  const columns = [
    'Instance',
    'ρ',
    'PH bound',
    'FW-PH bound',
    'FW-PH iterations',
    'H1 plan',
    'H2 plan',
  ];
  const legend = paragraph(
    "Gaps in % to the published optimum, or for the stand-in to the best plan of its runs, with the paper's",
    'in brackets (α = 0; for the stand-in, those of CAP-101-250). Its H1 reaches 2.84.',
    'Our plans include the rounded means of the iterations.',
    `Each run has ${secondsFor(flags, 10)} s, where the paper's had two hours.`,
    CUT_SHORT,
    missing.length > 0 ? `The data folder lacks ${missing.join(', ')}.` : '',
    sizeNote(
      flags,
      'DCAP has 200 scenarios of 500, CAP has 10 sites, 20 customers and 20 scenarios, and four instances are left out',
    ),
  );
  return `${markdownTable(columns, rows)}\n\n${legend}`;
}
