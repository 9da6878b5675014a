/** The Canad set R, with known and with random demand, and generated networks like the sets R and S. */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Input, Settings } from '../../../solver/core/model.ts';
import type { Result } from '../../../solver/core/result.ts';
import { generateRLike, generateSLike } from '../../../solver/network/generator.ts';
import { loadBenchmark } from '../../../src-main/import/formats/registry.ts';
import { readReferences } from '../references.ts';
import { markdownTable, percent } from '../report.ts';
import { inSeconds, runModel, withoutAnalysis } from '../runs.ts';
import type { Report } from '../runs.ts';

type Outcome = Pick<Result, 'objective' | 'bound' | 'gap'>;

/** Crainic et al. (2009), Table 6: the best plan of either strategy, and the bound of CPLEX. */
const TABLE_6 = {
  'r04.3-0.2-64': { plan: 57_062.9, bound: 57_062.9 },
  'r07.3-0.2-64': { plan: 55_518.2, bound: 55_513.8 },
  'r06.3-0.2-64': { plan: 487_600, bound: 430_373 },
  'r09.3-0.2-64': { plan: 371_875, bound: 310_667 },
  'r10.3-0.2-64': { plan: 451_527, bound: 366_978 },
};
const STRATEGIES: Record<string, { method: string; settings?: Settings }> = {
  '`tabu-ph`': { method: 'tabu-ph' },
  '`tabu-hc`': { method: 'tabu-hc' },
};

function load(dataDir: string, file: string, settings: Settings = {}): Input {
  const input = loadBenchmark('network', 'dow', [join(dataDir, file)]);
  return { ...input, settings: { ...input.settings, analysis: 'no', ...settings } };
}

function rounded(value: number | null): string {
  return value === null ? '–' : Math.round(value).toLocaleString('en');
}

function checkBound(name: string, { bound }: Outcome, known: number, digit = 0.1): void {
  if ((bound ?? -Infinity) <= known + Math.max(digit, 1e-7 * known)) return;
  console.error(`WRONG: ${name}: our bound ${bound} is above ${known}.`);
  process.exitCode = 1;
}

/** Those with a known optimum; with `--per-class` above 1, all. */
function autoOn(family: string): Report {
  return async (flags, dataDir) => {
    const references = ['best-known', 'recomputed'].map((list) =>
      readReferences(dataDir, `${list}-stochastic.csv`),
    );
    const folder = join(dataDir, family);
    const rows = [];
    for (const name of existsSync(folder) ? readdirSync(folder) : []) {
      const [published, recomputed] = references.map((list) => list.get(`${family}/${name}`));
      const isProved =
        published?.objective &&
        published.objective - Number(published.bound) < 1e-4 * published.objective;
      const optimum = isProved ? published.objective : (recomputed?.objective ?? null);
      if (!name.endsWith('.dow') || (optimum === null && flags.perClass === 1)) continue;
      const { result, megabytes } = await runModel(
        'network',
        load(dataDir, join(family, name)),
        flags,
        { seconds: 120 },
      );
      if (optimum !== null) checkBound(name, result, optimum);
      const excess = optimum === null ? null : ((result.objective ?? Infinity) - optimum) / optimum;
      const cost = result.status === 'infeasible' ? 'infeasible' : rounded(result.objective);
      rows.push([
        name,
        cost,
        percent(excess, 2),
        percent(result.gap, 2),
        inSeconds(result.seconds),
        `${Math.round(megabytes)} MB`,
      ]);
    }
    return markdownTable(['Instance', 'Cost', 'Above the optimum', 'Gap', 'Time', 'Memory'], rows);
  };
}

function fileOf(name: string): string {
  return `canad-r-stochastic/${name}.dow`;
}

const large: Report = async (flags, dataDir) => {
  const rows = [];
  for (const [name, paper] of Object.entries(TABLE_6).slice(2)) {
    const input = load(dataDir, fileOf(name));
    const { result, megabytes } = await runModel('network', input, flags, { seconds: 600 });
    const whole = (await runModel('network', input, flags, { method: 'extensive', seconds: 600 }))
      .result;
    for (const own of [result, whole])
      checkBound(name, own, Math.min(paper.plan, result.objective ?? Infinity));
    const figures = [
      result.objective,
      paper.plan,
      whole.objective,
      result.bound,
      paper.bound,
      whole.bound,
    ];
    rows.push([name, ...figures.map(rounded), `${Math.round(megabytes)} MB`]);
  }
  const columns = [
    'Instance',
    'Our plan',
    "The paper's",
    "HiGHS's",
    'Our bound',
    "The paper's",
    "HiGHS's",
    'Memory',
  ];
  return markdownTable(columns, rows);
};

const crainic2009: Report = async (flags, dataDir) => {
  const rows = [];
  for (const [name, paper] of Object.entries(TABLE_6)) {
    const row = [name, rounded(paper.plan)];
    for (const { method, settings } of Object.values(STRATEGIES)) {
      const { result } = await runModel('network', load(dataDir, fileOf(name), settings), flags, {
        method,
        seconds: 60,
      });
      checkBound(name, result, paper.plan);
      row.push(
        rounded(result.objective),
        String(result.figures.iterations),
        inSeconds(result.seconds),
      );
    }
    rows.push(row);
  }
  const columns = Object.keys(STRATEGIES).flatMap((strategy) => [strategy, 'Iterations', 'Time']);
  return markdownTable(['Instance', 'The paper', ...columns], rows);
};

function generatedClasses(seed: number): Record<string, Input> {
  const shape = { scenarios: 32, correlation: 0.2, seed };
  const like = { ...shape, nodes: 20, arcs: 120, commodities: 100 };
  return {
    'R-like, level 3': generateRLike({ ...like, level: 3 }),
    'R-like, level 9': generateRLike({ ...like, level: 9 }),
    'S-like, 16 nodes': generateSLike({ ...shape, nodes: 16, commodities: 40 }),
    'S-like, 30 nodes': generateSLike({ ...shape, nodes: 30, commodities: 80 }),
  };
}

const generated: Report = async (flags) => {
  const rows = [];
  for (const [name, drawn] of Object.entries(generatedClasses(flags.seed))) {
    const input = withoutAnalysis(drawn);
    const { result, megabytes } = await runModel('network', input, flags, { seconds: 60 });
    const memory = `${Math.round(megabytes)} MB`;
    rows.push([name, rounded(result.objective), percent(result.gap, 2), memory]);
  }
  return markdownTable(['Class', 'Cost', 'Gap', 'Memory'], rows);
};

export const NETWORK_REPORTS = {
  canad: autoOn('canad-r'),
  stochastic: autoOn('canad-r-stochastic'),
  large,
  generated,
  crainic2009,
};
