/** Vehicle rotations, on the classes of Jiang et al. (2022). */
import type { Input } from '../../../solver/core/model.ts';
import { Random } from '../../../solver/core/random.ts';
import type { Result } from '../../../solver/core/result.ts';
import { generateVehicles } from '../../../solver/vehicles/generator.ts';
import type { Size } from '../../../solver/vehicles/generator.ts';
import { markdownTable, percent } from '../report.ts';
import { inSeconds, runModel } from '../runs.ts';
import type { ReportFlags } from '../runs.ts';

const FULL: readonly Size[] = [
  { correlation: 'C', scenarios: 20, costs: 2 },
  { correlation: 'U', scenarios: 40, costs: 3 },
  { correlation: 'M', scenarios: 100, costs: 2 },
];
const REDUCED = (['C', 'M', 'U'] as const).flatMap((correlation) =>
  ([2, 3] as const).map((costs): Size => ({
    correlation,
    costs,
    scenarios: 16,
    terminals: 4,
    periods: 3,
    commodities: 12,
  })),
);
const ITERATIONS = 3;
/** Bounds that differ by less than this share are the same. */
const TIE = 1e-6;

function nameOf({ correlation, scenarios, costs }: Size): string {
  return `${correlation}, ${scenarios} scenarios, type ${costs}`;
}

async function sizes(flags: ReportFlags): Promise<string> {
  const rows: string[][] = [];
  for (const [at, size] of FULL.entries()) {
    const input = generateVehicles(new Random(flags.seed, at), size);
    for (const method of flags.baselineTime > 0 ? ['auto', 'extensive'] : ['auto']) {
      const { result } = await runModel('vehicles', input, flags, { method, seconds: 20 });
      const { objective, bound, gap, seconds } = result;
      const amounts = [objective, bound].map((amount) => amount?.toFixed(1) ?? '–');
      rows.push([nameOf(size), method, ...amounts, percent(gap, 2), inSeconds(seconds)]);
    }
  }
  return markdownTable(['Class', 'Method', 'Cost', 'Bound', 'Gap', 'Time'], rows);
}

/** The optimum, and how far the bounds of single scenarios and of bundles are below it. */
async function gapsOn(
  input: Input,
  flags: ReportFlags,
): Promise<{ optimum: number; gaps: number[] }> {
  const own = { analysis: 'no', hedging_iterations: ITERATIONS, hedging_incumbent: 'mean' };
  const settings = { ...input.settings, ...own };
  // The iterations must end the run, so no shorter time is passed on.
  const run = async (method: string): Promise<Omit<Result, 'tables'>> =>
    (
      await runModel(
        'vehicles',
        { ...input, settings },
        { ...flags, time: undefined },
        { method, seconds: 600 },
      )
    ).result;
  const { objective: optimum, status } = await run('auto');
  if (status !== 'optimal' || optimum === null) throw new Error('The optimum is not proved.');
  const gaps = [];
  for (const method of ['fw-ph', 'gmm-fw-ph']) {
    const gap = 1 - ((await run(method)).bound ?? 0) / optimum;
    if (gap < -TIE) throw new Error(`The bound of ${method} exceeds the optimum.`);
    gaps.push(Math.max(0, gap));
  }
  return { optimum, gaps };
}

function tighterOf([single, bundled]: readonly number[]): string {
  if (Math.abs(single - bundled) <= TIE) return 'the same';
  return bundled < single ? 'bundles' : 'single scenarios';
}

async function bundles(flags: ReportFlags): Promise<string> {
  const rows: string[][] = [];
  for (const [at, size] of REDUCED.entries()) {
    const { optimum, gaps } = await gapsOn(
      generateVehicles(new Random(flags.seed, at), size),
      flags,
    );
    rows.push([nameOf(size), optimum.toFixed(1), ...gaps.map(percent), tighterOf(gaps)]);
  }
  const columns = ['Class', 'Optimum', 'Single scenarios', 'Bundles', 'Tighter'];
  return `The bound's gap to the optimum after ${ITERATIONS} iterations:\n\n${markdownTable(columns, rows)}`;
}

export const VEHICLES_REPORTS = { sizes, bundles };
