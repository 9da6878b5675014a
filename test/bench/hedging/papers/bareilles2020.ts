/** Bareilles et al. (2020), Figures 3 and 4: the randomised variants on the hydrothermal case. */
import { markdownTable } from '../../report.ts';
import { inSeconds } from '../../runs.ts';
import type { ReportFlags } from '../../runs.ts';
import { hydrothermal } from '../generators/hydrothermal.ts';
import {
  boundOf,
  costOf,
  CUT_SHORT,
  figure,
  marked,
  paragraph,
  refuseContradiction,
  runEach,
  secondsFor,
} from './trials.ts';
import type { Variant } from './trials.ts';

const OPTIMUM = 2396.51875;
/** The paper's μ = 1, and the accuracy that its figures reach. */
const COMMON = { hedging_penalty: 'fixed', hedging_rho: 1, hedging_tolerance: 1e-8 };
const VARIANTS: readonly (Variant & { name: string; paper: string })[] = [
  {
    name: 'All scenarios',
    method: 'randomised',
    settings: { hedging_scheduler: 'all' },
    paper: 'The baseline',
  },
  { name: 'Uniform draws', method: 'randomised', paper: 'As the baseline, for each subproblem' },
  {
    name: 'Draws by probability',
    method: 'randomised',
    settings: { hedging_draws: 'probability' },
    paper: 'Nearer in cost, less feasible',
  },
  { name: 'Parallel', method: 'randomised-parallel', paper: 'Reaches 1e-8; 1.5 times the rate' },
  { name: 'Asynchronous', method: 'randomised-async', paper: '4 times the rate' },
  {
    name: 'Asynchronous, η = 1',
    method: 'randomised-async',
    settings: { hedging_async_step: 'one' },
    paper: 'The step that it tests',
  },
  {
    name: "Asynchronous, the theorem's η",
    method: 'randomised-async',
    settings: { hedging_async_step: 'theorem' },
    paper: 'Slow',
  },
];

function shareOfOptimum(difference: number): string {
  return Number.isFinite(difference) ? (difference / OPTIMUM).toExponential(1) : 'none';
}

export async function bareilles2020(flags: ReportFlags): Promise<string> {
  const variants = VARIANTS.map(({ method, settings }) => ({
    method,
    settings: { ...COMMON, ...settings },
  }));
  const outcomes = await runEach(hydrothermal(), variants, flags, secondsFor(flags, 12));
  refuseContradiction(outcomes, OPTIMUM);
  const rows = outcomes.map((outcome, at) => [
    VARIANTS[at].name,
    figure(costOf(outcome), 5),
    shareOfOptimum(costOf(outcome) - OPTIMUM),
    shareOfOptimum(OPTIMUM - boundOf(outcome)),
    figure(outcome.figures.subproblems, 0),
    figure(outcome.figures.subproblems / outcome.seconds, 0),
    marked(inSeconds(outcome.seconds), outcome),
    VARIANTS[at].paper,
  ]);
  const columns = [
    'Variant',
    'Plan',
    'Above optimum',
    'Bound below',
    'Subproblems',
    'A second',
    'Time',
    'In the paper',
  ];
  const legend = paragraph(
    `20 dams and 6 stages, as in the paper. The optimum is ${OPTIMUM}, and gaps are shares of it.`,
    "The paper's rates are for 7 workers with 0.1 s added to 4 scenarios; ours have no such delay.",
    CUT_SHORT,
  );
  return `${markdownTable(columns, rows)}\n\n${legend}`;
}
