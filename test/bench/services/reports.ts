/** The experiments of Lanza et al. (2021), on generated instances of their classes. */
import { largestOf } from '../../../solver/core/arithmetic.ts';
import type { Input, Settings } from '../../../solver/core/model.ts';
import { Random } from '../../../solver/core/random.ts';
import type { Result } from '../../../solver/core/result.ts';
import { generateServices, LARGE } from '../../../solver/services/generator.ts';
import type { InstanceClass } from '../../../solver/services/generator.ts';
import { markdownTable, meanOf, percent } from '../report.ts';
import { inSeconds, runModel } from '../runs.ts';
import type { Report, ReportFlags } from '../runs.ts';

type Summary = Omit<Result, 'tables'>;

const LEVELS = [1, 2, 3] as const;
const RANGES = ['tight', 'medium', 'loose'] as const;
const NO_ANALYSIS = { analysis: 'no' };

/** With 25 shipments. Windows, variability, range and penalties take turns, unless `kind` settles them. */
function instancesOf({ seed, perClass }: ReportFlags, kind: Partial<InstanceClass> = {}): Input[] {
  return Array.from({ length: perClass }, (_, at) => {
    const turn = seed + at;
    return generateServices(new Random(turn), {
      shipments: 25,
      windows: turn % 2 === 1 ? 'tight' : 'loose',
      variability: LEVELS[turn % 3],
      range: RANGES[(turn + Math.floor(turn / 3)) % 3],
      penalties: LEVELS[Math.floor(turn / 2) % 3],
      ...kind,
    });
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

async function exact(
  flags: ReportFlags,
  kinds: readonly Partial<InstanceClass>[],
): Promise<string> {
  const rows = [];
  for (const kind of kinds) {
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

/** Table 10. Gaps are above the exact model's bound: of the second phase's own plan, and of the plan returned. */
async function hedging(flags: ReportFlags): Promise<string> {
  const inputs = instancesOf(flags);
  const optima = await solveAll(inputs, flags, NO_ANALYSIS);
  const rows = [];
  for (const method of ['auto', 'phr', 'phrl']) {
    const isExact = method === 'auto';
    const results = isExact
      ? optima
      : await solveAll(inputs, flags, NO_ANALYSIS, { method, seconds: 600 });
    const gapsOf = (costOf: (result: Summary) => number | null | undefined): number[] =>
      results.map((result, at) =>
        Math.max(0, (costOf(result) ?? Infinity) / (optima[at].bound ?? 0) - 1),
      );
    const gaps = gapsOf(({ objective }) => objective);
    rows.push([
      method,
      isExact
        ? '–'
        : percent(
            meanOf(
              gapsOf(({ figures }) => figures.hedgedCost),
              Number,
            ),
          ),
      percent(meanOf(gaps, Number)),
      percent(largestOf(gaps, Number)),
      `${gaps.filter((gap) => gap < 1e-6).length}/${gaps.length}`,
      isExact ? '–' : meanFigure(results, 'iterations').toFixed(1),
      inSeconds(meanOf(results, ({ seconds }) => seconds)),
    ]);
  }
  return markdownTable(
    ['Method', 'Second phase', 'Mean gap', 'Worst', 'Optimal', 'Iterations', 'Mean time'],
    rows,
  );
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

export const SERVICES_REPORTS: Record<string, Report> = {
  exact: (flags) => exact(flags, [{ shipments: 25 }]),
  sizes: (flags) => exact(flags, [{ shipments: 15 }, { shipments: 20 }, { shipments: 50 }, LARGE]),
  hedging,
  targets,
  stability,
};
