/** `auto` on the public SMPS instances, against their published optima. */
import { sumOf } from '../../../solver/core/arithmetic.ts';
import type { Observed } from '../measure.ts';
import { readReferences } from '../references.ts';
import type { Reference } from '../references.ts';
import { markdownTable, percent } from '../report.ts';
import { inSeconds, medianOf, runModel } from '../runs.ts';
import type { Report } from '../runs.ts';
import { instancesOf, loadProgram } from './instances.ts';

const SECONDS = 60;
const NEAR_OPTIMUM = 2e-4;
const SMALL_GAP = 5e-3;
/** Results have twelve digits, and some published values have more. */
const OUR_DIGIT = 1e-11;

interface Trial extends Observed {
  readonly name: string;
  readonly reference: Reference;
}

export function referenceOf(dataDir: string, name: string): Reference | undefined {
  const [published, recomputed] = ['best-known', 'recomputed'].map((list) =>
    readReferences(dataDir, `${list}-stochastic.csv`).get(`${name}.cor`),
  );
  return typeof published?.objective === 'number' ? published : recomputed;
}

function excessOf({ result, reference: { objective } }: Trial): number {
  return ((result.objective ?? Infinity) - Number(objective)) / Math.abs(Number(objective));
}

function meetsTarget(trial: Trial): boolean {
  return Math.abs(excessOf(trial)) <= NEAR_OPTIMUM && (trial.result.gap ?? 1) <= SMALL_GAP;
}

export function autoOn(family: string, isWanted: (name: string) => boolean = () => true): Report {
  return async (flags, dataDir) => {
    const trials: Trial[] = [];
    for (const name of instancesOf(dataDir, family).filter(isWanted)) {
      const reference = referenceOf(dataDir, name);
      if (typeof reference?.objective !== 'number') continue;
      const run = await runModel('program', loadProgram(dataDir, name), flags, {
        seconds: SECONDS,
      });
      trials.push({ ...run, name, reference });
      const rounding = Math.max(reference.digit ?? 0, OUR_DIGIT * Math.abs(reference.objective));
      if ((run.result.bound ?? -Infinity) <= reference.objective + rounding) continue;
      console.error(
        `WRONG: ${name}: our bound ${run.result.bound} is above ${reference.objective}.`,
      );
      process.exitCode = 1;
    }
    const rows = trials.map((trial) => [
      trial.name,
      String(trial.result.objective),
      percent(excessOf(trial)),
      percent(trial.result.gap),
      inSeconds(trial.proof),
      `${Math.round(trial.megabytes)} MB`,
    ]);
    const proved = sumOf(trials, ({ result }) => Number(result.status === 'optimal'));
    return [
      markdownTable(['Instance', 'Cost', 'Above published', 'Gap', 'Time', 'Memory'], rows),
      `${trials.filter(meetsTarget).length} of ${trials.length} are within 0.02% of the published cost with a gap of ` +
        `0.5% or less, and ${proved} are proved. The median time is ${inSeconds(medianOf(trials, ({ proof }) => proof))}.`,
    ].join('\n\n');
  };
}

export const sampling: Report = async (flags, dataDir) => {
  const rows = [];
  for (const name of instancesOf(dataDir, 'smps-sampling')) {
    const { result } = await runModel('program', loadProgram(dataDir, name), flags, {
      seconds: SECONDS,
    });
    const { estimateHigh, optimumEstimate, optimumMargin } = result.figures;
    const cost = result.objective ?? Number.NaN;
    rows.push([
      name,
      `${cost.toFixed(3)} ± ${(estimateHigh - cost).toFixed(3)}`,
      'optimumEstimate' in result.figures
        ? `${optimumEstimate.toFixed(3)} ± ${optimumMargin.toFixed(3)}`
        : '–',
      String(referenceOf(dataDir, name)?.objective),
      inSeconds(result.seconds),
    ]);
  }
  return markdownTable(
    ['Instance', "The plan's cost", 'Estimated bound', 'Published', 'Time'],
    rows,
  );
};
