/** Covering, on OR-Library and on the correlated families of Brusco, Jacobs and Thompson (1999). */
import { Random } from '../../../solver/core/random.ts';
import { generateCovering } from '../../../solver/covering/generator.ts';
import type { Family } from '../../../solver/covering/generator.ts';
import { againstPublished } from '../published.ts';
import { markdownTable, meanOf, percent } from '../report.ts';
import { solveHere } from '../runs.ts';
import type { ReportFlags } from '../runs.ts';

const METHODS = ['sahnm', 'sahwm', 'auto'];
const SIZES = [400, 800].flatMap((rows) =>
  [0.02, 0.06, 0.1].map((density) => ({ rows, columns: 10 * rows, density })),
);

const orlib = againstPublished({
  name: 'scp-orlib',
  model: 'covering',
  format: 'orlib-scp',
  seconds: 20,
  groupOf(file) {
    if (/^scp\d/.test(file)) return 'Sets 4 to 6';
    return file.startsWith('scpnr') ? 'Sets E to H' : 'Sets A to D';
  },
});

/** For each instance, the cost by each method. */
async function costsIn(costs: Family['costs'], flags: ReportFlags): Promise<number[][]> {
  const all: number[][] = [];
  for (let at = 0; at < flags.perClass * SIZES.length; at++) {
    const input = generateCovering(new Random(flags.seed, at), {
      ...SIZES[at % SIZES.length],
      costs,
    });
    const own: number[] = [];
    for (const method of METHODS) {
      const options = { method, seed: flags.seed, seconds: flags.time ?? 4 };
      own.push((await solveHere('covering', input, options)).objective ?? Infinity);
    }
    if (flags.verbose) console.error(costs, ...own);
    all.push(own);
  }
  return all;
}

async function morphing(flags: ReportFlags): Promise<string> {
  const rows: string[][] = [];
  for (const costs of ['unicost', 'pscp', 'nscp'] as const) {
    const runs = await costsIn(costs, flags);
    const against = (method: number): string[] => [
      percent(
        meanOf(runs, (own) => 1 - own[method] / own[0]),
        2,
      ),
      [-1, 0, 1]
        .map((sign) => runs.filter((own) => Math.sign(own[method] - own[0]) === sign).length)
        .join('/'),
    ];
    rows.push([costs, ...against(1), ...against(2)]);
  }
  return markdownTable(
    ['Costs', 'Saved by morphing', 'Won/tied/lost', 'Saved by auto', 'Won/tied/lost'],
    rows,
  );
}

export const COVERING_REPORTS = { orlib, morphing };
