/** The adaptive penalty and its rivals, on the paper's public problems. */
import type { Settings } from '../../../../solver/core/model.ts';
import { markdownTable } from '../../report.ts';
import { runModel } from '../../runs.ts';
import type { Report } from '../../runs.ts';
import { referenceOf } from '../auto.ts';
import { loadProgram } from '../instances.ts';

const ZETAS = [0.01, 0.1, 0.5];
/** The paper's iterations for each ζ. */
const PUBLISHED = {
  KandW3R: [25, 24, 39],
  app0110R: [108, 83, 67],
  sgpf3y3: [10, 62, 88],
  sgpf5y4: [46, 32, 24],
  'wati-10-16': [48, 41, 56],
  wat_10_C_32: [73, 62, 95],
};
const RIVALS = ['mulvey', 'mulvey-steep', 'hvattum'];

/** The rivals run to their limit on iterations, so they are left out unless `--per-class` is above 1. */
export const zehtabian2016: Report = async (flags, dataDir) => {
  const rivals = flags.perClass > 1 ? RIVALS : [];
  const rows = [];
  for (const [problem, published] of Object.entries(PUBLISHED)) {
    const name = `smps-multistage/${problem}`;
    const optimum = Number(referenceOf(dataDir, name)?.objective);
    const cellFor = async (settings: Settings, paper = ''): Promise<string> => {
      const input = loadProgram(dataDir, name, settings);
      const { result } = await runModel('program', input, flags, {
        method: 'adaptive',
        seconds: 120,
      });
      const excess = (100 * ((result.objective ?? Infinity) - optimum)) / Math.abs(optimum);
      return `${result.figures.iterations}${paper}, ${Math.abs(excess).toFixed(3)}%`;
    };
    const row = [problem];
    for (const [at, zeta] of ZETAS.entries())
      row.push(await cellFor({ hedging_rho: zeta }, ` (${published[at]})`));
    for (const rival of rivals) row.push(await cellFor({ hedging_penalty: rival }));
    rows.push(row);
  }
  const table = markdownTable(['Problem', ...ZETAS.map((zeta) => `ζ = ${zeta}`), ...rivals], rows);
  return `Iterations (the paper's), and the plan's distance from the optimum.\n\n${table}`;
};
