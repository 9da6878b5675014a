/** Vehicle rotations, on the classes of Jiang et al. (2022). */
import { Random } from '../../../solver/core/random.ts';
import type { Result } from '../../../solver/core/result.ts';
import { generateVehicles } from '../../../solver/vehicles/generator.ts';
import type { Size } from '../../../solver/vehicles/generator.ts';
import { markdownTable } from '../report.ts';
import { inSeconds, runModel } from '../runs.ts';
import type { ReportFlags } from '../runs.ts';

const FULL: readonly Size[] = [
  { correlation: 'C', scenarios: 20, costs: 2 },
  { correlation: 'U', scenarios: 40, costs: 3 },
  { correlation: 'M', scenarios: 100, costs: 2 },
];
const REDUCED = (['C', 'M', 'U'] as const).map((correlation): Size => ({
  correlation,
  scenarios: 9,
  costs: 3,
  terminals: 4,
  periods: 3,
  commodities: 8,
}));
const ITERATIONS = 3;

function nameOf({ correlation, scenarios, costs }: Size): string {
  return `${correlation}, ${scenarios} scenarios, type ${costs}`;
}

function percent(share: number | null): string {
  return share === null ? '–' : `${(100 * share).toFixed(2)}%`;
}

async function sizes(flags: ReportFlags): Promise<string> {
  const rows: string[][] = [];
  for (const [at, size] of FULL.entries()) {
    const input = generateVehicles(new Random(flags.seed, at), size);
    for (const method of flags.baselineTime > 0 ? ['auto', 'extensive'] : ['auto']) {
      const { result } = await runModel('vehicles', input, flags, { method, seconds: 60 });
      const { objective, bound, gap, seconds } = result;
      const amounts = [objective, bound].map((amount) => amount?.toFixed(1) ?? '–');
      rows.push([nameOf(size), method, ...amounts, percent(gap), inSeconds(seconds)]);
    }
  }
  return markdownTable(['Class', 'Method', 'Cost', 'Bound', 'Gap', 'Time'], rows);
}

/** How far each bound is below the optimum, after the same number of iterations. */
async function bundles(flags: ReportFlags): Promise<string> {
  const rows: string[][] = [];
  for (const [at, size] of REDUCED.entries()) {
    const input = generateVehicles(new Random(flags.seed, at), size);
    const settings = { ...input.settings, analysis: 'no', hedging_iterations: ITERATIONS };
    const run = async (method: string): Promise<Omit<Result, 'tables'>> =>
      (await runModel('vehicles', { ...input, settings }, flags, { method, seconds: 120 })).result;
    const { objective: optimum, status } = await run('extensive');
    if (status !== 'optimal' || optimum === null) throw new Error(`${nameOf(size)} is unproved.`);
    const row = [nameOf(size), optimum.toFixed(1)];
    for (const method of ['fw-ph', 'gmm-fw-ph']) {
      const { bound, figures } = await run(method);
      const gap = 1 - (bound ?? 0) / optimum;
      if (gap < -1e-6) throw new Error(`${method} has a wrong bound on ${nameOf(size)}.`);
      row.push(`${percent(Math.max(0, gap))} after ${figures.iterations}`);
    }
    rows.push(row);
  }
  return markdownTable(['Class', 'Optimum', 'Single scenarios', 'Bundles'], rows);
}

export const VEHICLES_REPORTS = { sizes, bundles };
