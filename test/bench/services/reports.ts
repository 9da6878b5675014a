/** The experiments of Lanza et al. (2021), on generated instances of their classes. */
import { largestOf } from '../../../solver/core/arithmetic.ts';
import type { Input, Settings } from '../../../solver/core/model.ts';
import { Random } from '../../../solver/core/random.ts';
import type { Result } from '../../../solver/core/result.ts';
import { generateServices, LARGE } from '../../../solver/services/generator.ts';
import type { InstanceClass } from '../../../solver/services/generator.ts';
import { markdownTable, meanOf, percent } from '../report.ts';
import { inSeconds, runModel } from '../runs.ts';
import type { ReportFlags } from '../runs.ts';

type Summary = Omit<Result, 'tables'>;

const USUAL = { shipments: 25, variability: 3, range: 'medium', penalties: 3 } as const;
const NO_ANALYSIS = { analysis: 'no' };

/** Tight and loose windows take turns. */
function instancesOf({ seed, perClass }: ReportFlags, kind: Partial<InstanceClass> = {}): Input[] {
  return Array.from({ length: perClass }, (_, at) => {
    const windows = (seed + at) % 2 === 1 ? 'tight' : 'loose';
    return generateServices(new Random(seed + at), { ...USUAL, windows, ...kind });
  });
}

async function solveAll(
  inputs: readonly Input[],
  flags: ReportFlags,
  settings: Settings,
  options = { method: 'auto', seconds: 60 },
): Promise<Summary[]> {
  const results = [];
  for (const input of inputs) {
    const changed = { ...input, settings: { ...input.settings, ...settings } };
    results.push((await runModel('services', changed, flags, options)).result);
  }
  return results;
}

function meanFigure(results: readonly Summary[], name: string): number {
  return meanOf(results, ({ figures }) => figures[name] ?? Number.NaN);
}

async function exact(flags: ReportFlags): Promise<string> {
  const rows = [];
  for (const kind of [
    { shipments: 15 },
    { shipments: 20 },
    { shipments: 25 },
    { shipments: 50 },
    LARGE,
  ]) {
    const results = await solveAll(instancesOf(flags, kind), flags, NO_ANALYSIS);
    rows.push([
      String(kind.shipments),
      `${results.filter(({ status }) => status === 'optimal').length}/${results.length}`,
      percent(largestOf(results, ({ gap }) => gap ?? 1)),
      inSeconds(meanOf(results, ({ seconds }) => seconds)),
      inSeconds(largestOf(results, ({ seconds }) => seconds)),
    ]);
  }
  return markdownTable(['Shipments', 'Proved', 'Worst gap', 'Mean time', 'Longest'], rows);
}

/** Table 10. The gaps are of the second phase's own plan, above the bound of the exact model. */
async function hedging(flags: ReportFlags): Promise<string> {
  const inputs = instancesOf(flags);
  const optima = await solveAll(inputs, flags, NO_ANALYSIS);
  const rows = [];
  for (const method of ['auto', 'phr', 'phrl']) {
    const isExact = method === 'auto';
    const results = isExact
      ? optima
      : await solveAll(inputs, flags, NO_ANALYSIS, { method, seconds: 600 });
    const gaps = results.map(({ figures, objective }, at) => {
      const cost = (isExact ? objective : figures.hedgedCost) ?? Infinity;
      return Math.max(0, cost / (optima[at].bound ?? 0) - 1);
    });
    rows.push([
      method,
      percent(meanOf(gaps, Number)),
      percent(largestOf(gaps, Number)),
      `${gaps.filter((gap) => gap < 1e-6).length}/${gaps.length}`,
      isExact ? '–' : meanFigure(results, 'iterations').toFixed(1),
      inSeconds(meanOf(results, ({ seconds }) => seconds)),
    ]);
  }
  return markdownTable(['Method', 'Mean gap', 'Worst', 'Optimal', 'Iterations', 'Mean time'], rows);
}

/** Tables 3 to 8. */
async function targets(flags: ReportFlags): Promise<string> {
  const rows = [];
  for (const variability of [1, 2, 3] as const) {
    for (const aim of ['none', 'services', 'deliveries', 'both']) {
      const results = await solveAll(instancesOf(flags, { variability }), flags, { targets: aim });
      const means = ['servicesRun', 'simulatedCost'].map((name) =>
        meanFigure(results, name).toFixed(1),
      );
      rows.push([String(variability), aim, ...means, percent(meanFigure(results, 'onTime'))]);
    }
  }
  return markdownTable(['Variability', 'Targets', 'Services', 'Simulated cost', 'On time'], rows);
}

/** Table 2, with the saving of Table 8. */
async function stability(flags: ReportFlags): Promise<string> {
  const options = { method: 'auto', seconds: 600 };
  const results = await solveAll(instancesOf(flags), flags, { stability_samples: 10 }, options);
  const rows = results.map(({ figures }, at) => [
    String(flags.seed + at),
    percent(figures.inSampleSpread),
    percent(figures.outOfSampleSpread),
    percent(figures.simulatedSaving / (figures.simulatedCost + figures.simulatedSaving)),
  ]);
  return markdownTable(['Seed', 'In sample', 'Out of sample', 'Simulated saving'], rows);
}

export const SERVICES_REPORTS = { exact, hedging, targets, stability };
