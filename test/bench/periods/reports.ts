/** Capacity over several periods, on generated trees of growing size. */
import { Random } from '../../../solver/core/random.ts';
import { generatePeriods } from '../../../solver/periods/generator.ts';
import type { Size } from '../../../solver/periods/generator.ts';
import { markdownTable } from '../report.ts';
import { inSeconds, runModel } from '../runs.ts';
import type { ReportFlags } from '../runs.ts';

const SIZES: readonly Size[] = [
  { periods: 6, paths: 120, branching: '3 x 2 x 2 x 1' },
  { periods: 6, paths: 3000, branching: '5 x 4 x 3 x 2' },
  { periods: 12, paths: 1000, branching: null },
];
const METHODS = ['auto', 'extensive'];

async function trees(flags: ReportFlags): Promise<string> {
  const rows: string[][] = [];
  for (const size of SIZES) {
    const input = generatePeriods(new Random(flags.seed), size);
    for (const method of METHODS) {
      const { result } = await runModel('periods', input, flags, { method, seconds: 20 });
      const { objective, gap, figures, seconds } = result;
      rows.push([
        String(size.periods),
        String(figures.nodes ?? '–'),
        method,
        objective?.toFixed(0) ?? '–',
        gap === null ? '–' : `${(100 * gap).toFixed(2)}%`,
        inSeconds(seconds),
      ]);
    }
  }
  return markdownTable(['Periods', 'Nodes', 'Method', 'Cost', 'Gap', 'Time'], rows);
}

export const PERIODS_REPORTS = { trees };
