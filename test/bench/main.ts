import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { Command } from 'commander';
import type { RunOptions } from '../../solver/core/result.ts';
import { packing } from '../../solver/packing/model.ts';
import { defaultOptions } from '../../src-main/runs/run.ts';
import { FAMILIES } from './families.ts';
import type { Family } from './families.ts';
import { contradiction, solveInProcess } from './measure.ts';
import type { Measurement } from './measure.ts';
import { readReferences } from './references.ts';
import { FAMILY_COLUMNS, familyRow, instanceLine, markdownTable } from './report.ts';

interface Flags extends Partial<Pick<RunOptions, 'seed' | 'threads'>> {
  readonly family?: string;
  readonly time?: number;
  readonly verbose?: boolean;
}

async function measureFamily(
  family: Family,
  dataDir: string,
  options: RunOptions,
  verbose: boolean,
): Promise<Measurement[]> {
  const references = readReferences(dataDir);
  const runs: Measurement[] = [];
  for (const { name, load } of family.instances(dataDir)) {
    const run = {
      name,
      result: await solveInProcess(load(), options),
      reference: references.get(name),
    };
    runs.push(run);
    if (verbose) console.error(instanceLine(run));
    const fault = contradiction(run);
    if (fault) {
      console.error(`WRONG: ${name}: ${fault}.`);
      process.exitCode = 1;
    }
  }
  return runs;
}

async function benchmark(
  folder: string,
  { family: pattern, time, verbose = false, ...overrides }: Flags,
): Promise<void> {
  // npm runs scripts in the project's folder, but the user typed the path in their own.
  const dataDir = resolve(process.env.INIT_CWD ?? '.', folder);
  if (!existsSync(dataDir)) return program.error(`There is no folder ${dataDir}.`);
  const rows: string[][] = [];
  for (const family of FAMILIES.filter(({ name }) => new RegExp(pattern ?? '').test(name))) {
    const options = { ...defaultOptions(packing), ...overrides, seconds: time ?? family.seconds };
    const runs = await measureFamily(family, dataDir, options, verbose);
    if (runs.length === 0) continue;
    rows.push(familyRow(family.name, options.seconds, runs));
    console.error(rows.at(-1)?.join('  '));
  }
  if (rows.length === 0) return program.error(`No known family was found in ${dataDir}.`);
  console.log(markdownTable(FAMILY_COLUMNS, rows));
}

const program = new Command('npm run bench --')
  .argument('<data>', 'a folder with a subfolder for each family')
  .option('--family <pattern>', 'only the families that match')
  .option('--time <seconds>', "instead of each family's own limit", Number)
  .option('--threads <n>', 'search threads', Number)
  .option('--seed <n>', 'the random seed', Number)
  .option('--verbose', 'print a line for each instance')
  .action(benchmark);

await program.parseAsync();
