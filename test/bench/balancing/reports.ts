/** Balancing, on the classes of Brusco, Thompson and Jacobs (1997) and on published makespans. */
import { CLASSES, generateBalancing } from '../../../solver/balancing/generator.ts';
import { balancing } from '../../../solver/balancing/model.ts';
import { largestOf } from '../../../solver/core/arithmetic.ts';
import type { Input } from '../../../solver/core/model.ts';
import { Random } from '../../../solver/core/random.ts';
import { againstPublished } from '../published.ts';
import { markdownTable } from '../report.ts';
import { inSeconds, runModel, solveHere } from '../runs.ts';
import type { ReportFlags } from '../runs.ts';

const NAMED = balancing.methods
  .map(({ name }) => name)
  .filter((name) => /^(sawm-\d|ri-)/.test(name));

interface Outcome {
  readonly deviation: number;
  readonly isPerfect: boolean;
  readonly isProved: boolean;
  readonly seconds: number;
}

type Outcomes = Record<string, Outcome>;

/** The named methods run their schedules to the end, and auto gets as long as the slowest variant took. */
async function outcomesOn(input: Input, seed: number): Promise<Outcomes> {
  const run = async (method: string, limit?: number): Promise<Outcome> => {
    const { objective, figures, status, seconds } = await solveHere('balancing', input, {
      method,
      seed,
      seconds: limit,
    });
    return {
      deviation: objective ?? Infinity,
      isPerfect: figures.spread <= 1,
      isProved: status === 'optimal',
      seconds,
    };
  };
  const outcomes: Outcomes = {};
  for (const method of NAMED) outcomes[method] = await run(method);
  const variants = NAMED.filter((name) => name.startsWith('sawm'));
  return {
    ...outcomes,
    auto: await run(
      'auto',
      largestOf(variants, (name) => outcomes[name].seconds),
    ),
  };
}

async function paper(flags: ReportFlags): Promise<string> {
  const all: Outcomes[] = [];
  for (let at = 0; at < flags.perClass * CLASSES.length; at++) {
    const size = CLASSES[at % CLASSES.length];
    const outcomes = await outcomesOn(
      generateBalancing(new Random(flags.seed, at), size),
      flags.seed,
    );
    if (flags.verbose)
      console.error(
        JSON.stringify(size),
        outcomes.auto.deviation,
        bestNamed(outcomes),
        outcomes.auto.seconds,
      );
    all.push(outcomes);
  }
  const tally = (method: string, rival: (outcomes: Outcomes) => number): string =>
    [-1, 0, 1]
      .map(
        (sign) =>
          all.filter((own) => Math.sign(own[method].deviation - rival(own)) === sign).length,
      )
      .join('/');
  const rows = ['auto', ...NAMED].map((method) => [
    method,
    String(all.filter((own) => own[method].isPerfect).length),
    String(all.filter((own) => own[method].isProved).length),
    tally(method, (own) => own['ri-m'].deviation),
    tally(method, bestNamed),
    inSeconds(largestOf(all, (own) => own[method].seconds)),
  ]);
  const columns = [
    'Method',
    'Perfect packs',
    'Proved',
    'Against ri-m',
    'Against the best named',
    'Longest',
  ];
  return `${all.length} instances; better/equal/worse:\n\n${markdownTable(columns, rows)}`;
}

function bestNamed(outcomes: Outcomes): number {
  return Math.min(...NAMED.map((name) => outcomes[name].deviation));
}

async function large(flags: ReportFlags): Promise<string> {
  const rows: string[][] = [];
  for (const size of CLASSES.filter(
    ({ items, bins }) => items === 10_000 && bins % 2000 === 1000,
  )) {
    const input = generateBalancing(new Random(flags.seed), size);
    const { result, firstPlan } = await runModel('balancing', input, flags, { seconds: 5 });
    const amounts = [result.objective, result.bound].map((amount) => amount?.toPrecision(6) ?? '–');
    rows.push([
      String(size.bins),
      String(size.largest),
      result.status,
      ...amounts,
      inSeconds(firstPlan),
      inSeconds(result.seconds),
    ]);
  }
  return markdownTable(
    ['Bins', 'Sizes up to', 'Status', 'Deviation', 'Bound', 'First plan', 'Time'],
    rows,
  );
}

const pcmax = againstPublished({
  name: 'pcmax-mrad-souayah',
  model: 'balancing',
  format: 'pcmax',
  seconds: 10,
  groupOf: () => 'pcmax-mrad-souayah',
});

export const BALANCING_REPORTS = { paper, large, pcmax };
