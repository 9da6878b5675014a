/** Watson, Wets and Woodruff (2010), Tables 1 to 5: which scenarios to cover under a service level. */
import type { Input } from '../../../../solver/core/model.ts';
import { solve } from '../../../../solver/core/solve.ts';
import type { Row } from '../../../../solver/core/table.ts';
import { program } from '../../../../solver/program/model.ts';
import { runtime } from '../../../support/highs.ts';
import { markdownTable } from '../../report.ts';
import { inSeconds } from '../../runs.ts';
import type { ReportFlags } from '../../runs.ts';
import { aircraft } from '../generators/aircraft.ts';
import { budgetedNetwork, chanceNetwork } from '../generators/network-flow.ts';
import { serviceLevelsOn } from './fresh-scenarios.ts';
import {
  costOf,
  CUT_SHORT,
  EXTENSIVE,
  figure,
  isFullSize,
  marked,
  outcomeOf,
  paragraph,
  percentAbove,
  refuseContradiction,
  secondsFor,
  sizeNote,
  withPublished,
  withVariant,
} from './trials.ts';
import type { Outcome, Variant } from './trials.ts';

interface Entry extends Variant {
  readonly name: string;
  /** The % above the first entry. */
  readonly published?: string;
}

interface Experiment {
  readonly name: string;
  readonly input: Input;
  readonly fresh: Input;
  readonly entries: readonly Entry[];
}

const FRESH = { scenarios: 200 };
/** Keeps the fresh draws of a network apart from those of any small seed. */
const FRESH_SEED = 1e6;
const SECONDS = 6;

function selecting(
  name: string,
  selection: string,
  published: string,
  incumbent = 'restricted',
): Entry {
  const settings = { hedging_selection: selection, hedging_incumbent: incumbent };
  return { name, published, method: 'scenario-selection', settings };
}

const NETWORKS = [
  {
    name: 'NF',
    generate: chanceNetwork,
    scenarios: 100,
    reduced: 20,
    gaps: ['0.185', '0.081', '0.049'],
  },
  { name: 'NF', generate: chanceNetwork, scenarios: 400, gaps: ['0.73', '0.60', '0.22'] },
  {
    name: 'BNF',
    generate: budgetedNetwork,
    scenarios: 100,
    reduced: 10,
    gaps: ['-0.184', '-0.787', '-0.960'],
  },
  { name: 'BNF', generate: budgetedNetwork, scenarios: 400, gaps: ['-14.59', '-31.96', '-33.94'] },
];

function networks(flags: ReportFlags): Experiment[] {
  return NETWORKS.flatMap(({ name, generate, gaps, ...sizes }) => {
    const scenarios = isFullSize(flags) ? sizes.scenarios : sizes.reduced;
    if (scenarios === undefined) return [];
    return {
      name: `${name}, ${scenarios}`,
      input: generate(flags.seed, { scenarios }),
      fresh: generate(FRESH_SEED + flags.seed, FRESH),
      entries: [
        { name: 'Extensive form', ...EXTENSIVE },
        selecting('Greedy', 'greedy', gaps[0]),
        selecting('SSPH, quick', 'smooth-quick', gaps[1]),
        selecting('SSPH, full', 'smooth', gaps[2]),
      ],
    };
  });
}

function spares(flags: ReportFlags): Experiment {
  const size = isFullSize(flags) ? {} : { stocks: 12, needs: 25 };
  return {
    name: 'Aircraft, 30',
    input: aircraft(flags.seed, size),
    fresh: aircraft(flags.seed, { ...size, ...FRESH, sample: 1 }),
    entries: [
      { name: 'Cover all', ...EXTENSIVE, settings: { service_level: 1 } },
      selecting('Greedy', 'greedy', '-3.2 to -5.8', 'mean'),
      selecting('λ search', 'threshold', '-3.4 to -6.4', 'mean'),
      selecting('SSPH+', 'smooth', '-4.0 to -6.3', 'mean'),
    ],
  };
}

/** On this thread, since the fresh scenarios need each plan's decisions. */
async function rowsFor(
  { name, input, fresh, entries }: Experiment,
  flags: ReportFlags,
): Promise<string[][]> {
  const seconds = secondsFor(flags, SECONDS);
  const outcomes: Outcome[] = [];
  const plans: (readonly Row[] | undefined)[] = [];
  for (const entry of entries) {
    const options = { runtime, method: entry.method, seconds, seed: flags.seed };
    const result = await solve(program, withVariant(input, entry), options);
    outcomes.push(outcomeOf(result, seconds));
    plans.push(result.objective === null ? undefined : result.tables.decisions);
  }
  // A bound for covering all is none for covering some.
  refuseContradiction(outcomes.filter((_, at) => entries[at].settings?.service_level !== 1));
  const freshLevels = await serviceLevelsOn(fresh, plans);
  return outcomes.map((outcome, at) => [
    name,
    entries[at].name,
    figure(costOf(outcome), 0),
    withPublished(
      figure(percentAbove(costOf(outcome), costOf(outcomes[0])), 3),
      entries[at].published,
    ),
    figure(100 * (outcome.figures.serviceLevel ?? Number(outcome.objective !== null)), 1),
    figure(100 * freshLevels[at], 1),
    marked(inSeconds(outcome.seconds), outcome),
  ]);
}

export async function watson2010(flags: ReportFlags): Promise<string> {
  const rows: string[][] = [];
  for (const experiment of [...networks(flags), spares(flags)]) {
    rows.push(...(await rowsFor(experiment, flags)));
  }
  const columns = [
    'Problem, scenarios',
    'Method',
    'Cost',
    'Above the first, %',
    'Covered, %',
    'Fresh scenarios covered, %',
    'Time',
  ];
  const legend = paragraph(
    "One instance of each, on one thread, with the paper's figures in brackets: against the optimum for",
    'NF, and against a day of the extensive form for BNF. The aircraft data is a stand-in. The service level',
    `is 90% for the networks and 80% for the aircraft, and each plan is tried on ${FRESH.scenarios} fresh scenarios.`,
    CUT_SHORT,
    sizeNote(
      flags,
      'The networks have fewer scenarios than 100 and 400, and the aircraft 12 stocks of 144',
    ),
  );
  return `${markdownTable(columns, rows)}\n\n${legend}`;
}
