import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { Command } from 'commander';
import type { RunOptions } from '../../solver/core/result.ts';
import { packing } from '../../solver/packing/model.ts';
import { defaultOptions } from '../../src-main/runs/run.ts';
import { BALANCING_REPORTS } from './balancing/reports.ts';
import { BASELINE_COLUMNS, baselineRows } from './baselines/compare.ts';
import { CAPACITY_REPORTS } from './capacity/reports.ts';
import { COVERING_REPORTS } from './covering/reports.ts';
import { FAMILIES } from './families.ts';
import type { Family, Instance } from './families.ts';
import { HEDGING_PAPER_REPORTS } from './hedging/papers/reports.ts';
import { PROGRAM_REPORTS } from './hedging/reports.ts';
import { INVESTMENT_REPORTS } from './investment/reports.ts';
import { tenfold } from './limits/tenfold.ts';
import { contradiction, solveInProcess } from './measure.ts';
import type { Measurement } from './measure.ts';
import { NETWORK_REPORTS } from './network/reports.ts';
import { report as baldacci } from './papers/baldacci.ts';
import { report as baldi } from './papers/baldi.ts';
import { report as crainic2007 } from './papers/crainic2007.ts';
import { report as crainic2011 } from './papers/crainic2011.ts';
import { report as han } from './papers/han.ts';
import { report as haouari } from './papers/haouari.ts';
import { PERIODS_REPORTS } from './periods/reports.ts';
import type { Report } from './runs.ts';
import { SERVICES_REPORTS } from './services/reports.ts';
import { TRANSSHIPMENT_REPORTS } from './transshipment/reports.ts';
import { VEHICLES_REPORTS } from './vehicles/reports.ts';
import { readReferences } from './references.ts';
import type { Reference } from './references.ts';
import {
  FAMILY_COLUMNS,
  familyRow,
  instanceLine,
  LARGE_COLUMNS,
  largeRow,
  markdownTable,
} from './report.ts';

const PAPERS = { haouari, crainic2011, crainic2007, baldi, baldacci, han };
const MODEL_REPORTS: Record<string, Record<string, Report>> = {
  capacity: CAPACITY_REPORTS,
  transshipment: TRANSSHIPMENT_REPORTS,
  program: PROGRAM_REPORTS,
  hedging: HEDGING_PAPER_REPORTS,
  periods: PERIODS_REPORTS,
  network: NETWORK_REPORTS,
  services: SERVICES_REPORTS,
  vehicles: VEHICLES_REPORTS,
  covering: COVERING_REPORTS,
  balancing: BALANCING_REPORTS,
  investment: INVESTMENT_REPORTS,
  workbench: { import: onDemand('workbench/import'), 'open-plan': onDemand('workbench/open-plan') },
  limits: { tenfold, refusals: onDemand('limits/refusals') },
};

/** For those that drive the product through the untyped helpers of the tests. */
function onDemand(name: string): Report {
  return async (flags, dataDir) => {
    const { report } = (await import(`./${name}.ts`)) as { report: Report };
    return report(flags, dataDir);
  };
}

interface Flags {
  readonly family: string;
  readonly time?: number;
  readonly threads?: number;
  readonly seed: number;
  readonly baselineTime: number;
  readonly perClass: number;
  readonly verbose?: boolean;
}

function optionsFor(family: Family, flags: Flags): RunOptions {
  const defaults = defaultOptions(packing);
  return {
    ...defaults,
    seconds: flags.time ?? family.seconds,
    threads: flags.threads ?? defaults.threads,
    seed: flags.seed,
  };
}

async function measure(
  family: Family,
  instances: readonly Instance[],
  references: Map<string, Reference>,
  flags: Flags,
): Promise<Measurement[]> {
  const runs: Measurement[] = [];
  for (const { name, load } of instances) {
    const observed = await solveInProcess(load(), optionsFor(family, flags), family);
    const run = { name, ...observed, reference: references.get(name) };
    runs.push(run);
    if (flags.verbose) console.error(instanceLine(run));
    const fault = contradiction(run);
    if (fault) {
      console.error(`WRONG: ${name}: ${fault}.`);
      process.exitCode = 1;
    }
  }
  return runs;
}

async function benchmarkFamilies(dataDir: string, flags: Flags): Promise<void> {
  const references = readReferences(dataDir);
  const rows = { families: [] as string[][], large: [] as string[][], baselines: [] as string[][] };
  for (const family of FAMILIES.filter(({ name }) => new RegExp(flags.family).test(name))) {
    const instances = family.instances(dataDir, flags.seed);
    if (instances.length === 0) continue;
    const runs = await measure(family, instances, references, flags);
    const summary = familyRow(family.name, optionsFor(family, flags).seconds, runs);
    console.error(summary.join('  '));
    if (family.large) rows.large.push(...runs.map(largeRow));
    else rows.families.push(summary);
    if (family.compared && flags.baselineTime > 0) {
      rows.baselines.push(
        ...(await baselineRows(family.name, instances, runs, flags.baselineTime)),
      );
    }
  }
  print(FAMILY_COLUMNS, rows.families);
  print(LARGE_COLUMNS, rows.large);
  print(BASELINE_COLUMNS, rows.baselines);
}

function print(columns: readonly string[], rows: readonly string[][]): void {
  if (rows.length > 0) console.log(`${markdownTable(columns, rows)}\n`);
}

async function benchmark(folder: string, flags: Flags): Promise<void> {
  // npm runs scripts in the project's folder, but the user typed the path in their own.
  const dataDir = resolve(process.env.INIT_CWD ?? '.', folder);
  if (!existsSync(dataDir)) return program.error(`There is no folder ${dataDir}.`);
  await benchmarkFamilies(dataDir, flags);
  const options = { perClass: flags.perClass, seconds: flags.time ?? 2, seed: flags.seed };
  for (const [name, report] of Object.entries(PAPERS)) {
    if (new RegExp(flags.family).test(`paper-${name}`))
      console.log(`${await report(options, dataDir)}\n`);
  }
  for (const [model, reports] of Object.entries(MODEL_REPORTS)) {
    for (const [name, report] of Object.entries(reports)) {
      if (new RegExp(flags.family).test(`${model}-${name}`))
        console.log(`${await report(flags, dataDir)}\n`);
    }
  }
}

const program = new Command('npm run bench --')
  .argument('<data>', 'a folder with a subfolder for each family')
  .option(
    '--family <pattern>',
    'only the families that match; the papers are paper-haouari and so on',
    '',
  )
  .option('--time <seconds>', "instead of each family's own limit", Number)
  .option('--threads <n>', 'search threads', Number)
  .option('--seed <n>', 'for the search and for generated instances', Number, 1)
  .option('--baseline-time <seconds>', 'the limit for each baseline; 0 leaves them out', Number, 10)
  .option(
    '--per-class <n>',
    "instances of each class in the papers' tables; 1 also leaves out large ones",
    Number,
    1,
  )
  .option('--verbose', 'print a line for each instance')
  .action(benchmark);

await program.parseAsync();
