/** Investment planning: the targets, and the tables of Munoz, Hobbs and Watson (2016) on our own system. */
import { join } from 'node:path';
import type { Input, Settings } from '../../../solver/core/model.ts';
import { Random } from '../../../solver/core/random.ts';
import type { Result } from '../../../solver/core/result.ts';
import { numberAt } from '../../../solver/core/table.ts';
import type { Row } from '../../../solver/core/table.ts';
import { generateInvestment, LARGE, SIX_NODES } from '../../../solver/investment/generator.ts';
import { LARGE_COLUMNS, largeRow, markdownTable, percent } from '../report.ts';
import { runModel, solveHere } from '../runs.ts';
import type { ReportFlags } from '../runs.ts';
import { loadRts } from './rts-gmlc.ts';

async function rowOf(
  name: string,
  input: Input,
  flags: ReportFlags,
  seconds: number,
  gap: number,
): Promise<string[]> {
  const run = await runModel('investment', { ...input, settings: { target_gap: gap } }, flags, {
    seconds,
  });
  return largeRow({ name: `${name}, to ${percent(gap, 0)}`, reference: undefined, ...run });
}

async function generated(flags: ReportFlags): Promise<string> {
  const rows: string[][] = [];
  for (const at of [0, 1, 2]) {
    const input = generateInvestment(new Random(flags.seed, at), SIX_NODES);
    for (const gap of [0.01, 0])
      rows.push(await rowOf(`6 nodes, draw ${at + 1}`, input, flags, 60, gap));
  }
  rows.push(
    await rowOf('24 nodes', generateInvestment(new Random(flags.seed), LARGE), flags, 120, 0.01),
  );
  return markdownTable(LARGE_COLUMNS, rows);
}

async function rts(flags: ReportFlags, dataDir: string): Promise<string> {
  const input = loadRts(join(dataDir, 'rts-gmlc'));
  return markdownTable(LARGE_COLUMNS, [await rowOf('RTS-GMLC', input, flags, 600, 0.05)]);
}

function gapAt(row: Row): number {
  return 1 - numberAt(row, 'bound') / numberAt(row, 'best');
}

/** With part upgrades and exact evaluation, unless the settings say otherwise. */
function solveRelaxed(flags: ReportFlags, method: string, own: Settings): Promise<Result> {
  const input = generateInvestment(new Random(flags.seed), SIX_NODES);
  const settings = { part_upgrades: 'yes', evaluation: 'exact', ...own };
  return solveHere(
    'investment',
    { ...input, settings },
    { method, seed: flags.seed, seconds: flags.time ?? 30 },
  );
}

async function clusters(flags: ReportFlags): Promise<string> {
  const { tables } = await solveRelaxed(flags, 'clustering', { max_clusters: 256 });
  const rows = tables.iterations.map((row) => [
    String(row.clusters),
    percent(numberAt(row, 'captured'), 1),
    percent(gapAt(row), 1),
  ]);
  return markdownTable(['Clusters', 'Variance captured', 'Gap'], rows);
}

async function cuts(flags: ReportFlags): Promise<string> {
  const rows: string[][] = [];
  for (const count of [0, 1, 10, 33]) {
    const { tables } = await solveRelaxed(flags, 'benders', { embedded_clusters: count });
    const rounds = tables.iterations.filter(({ phase }) => phase === 'cuts');
    const needed = [0.05, 0.03, 0.01].map(
      (gap) => rounds.findIndex((row) => gapAt(row) <= gap) + 1 || `over ${rounds.length}`,
    );
    rows.push([count, ...needed].map(String));
  }
  return markdownTable(['Clusters in the master', 'Cuts to 5%', 'To 3%', 'To 1%'], rows);
}

async function sampling(flags: ReportFlags): Promise<string> {
  const rows: string[][] = [];
  for (const size of [25, 50, 100, 200]) {
    const row = [String(size)];
    for (const evaluation of ['random', 'stratified']) {
      const { figures } = await solveRelaxed(flags, 'clustering', {
        evaluation,
        batch_size: size,
        max_clusters: 1,
      });
      row.push(percent(figures.estimatedCostMargin / figures.estimatedCost, 2));
    }
    rows.push(row);
  }
  return markdownTable(['Periods in a batch', 'Margin, random', 'Margin, stratified'], rows);
}

export const INVESTMENT_REPORTS = { generated, rts, clusters, cuts, sampling };
