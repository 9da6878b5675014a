import type { Instance } from '../families.ts';
import type { Measurement } from '../measure.ts';
import { meanOf } from '../report.ts';
import { BASELINES } from './all.ts';

export const BASELINE_COLUMNS = [
  'Family',
  'Solver',
  'Proved',
  'Time, geometric mean',
  'Times ours',
];

function geometricMean(values: readonly number[]): number {
  return Math.exp(meanOf(values, (value) => Math.log(Math.max(value, 0.001))));
}

/** A run that proves nothing counts with the time that it took, which flatters it. */
export async function baselineRows(
  family: string,
  instances: readonly Instance[],
  ours: readonly Measurement[],
  seconds: number,
): Promise<string[][]> {
  const ourTime = geometricMean(ours.map(({ proof }) => proof));
  const row = (solver: string, proved: number, time: number): string[] => [
    family,
    solver,
    `${proved}/${instances.length}`,
    `${time.toFixed(3)} s`,
    (time / ourTime).toFixed(1),
  ];
  const ourProofs = ours.filter(({ result }) => result.status === 'optimal').length;
  const rows = [
    row('auto', ourProofs, ourTime),
    row('auto, with tidying', ourProofs, geometricMean(ours.map(({ result }) => result.seconds))),
  ];
  for (const baseline of BASELINES.filter((candidate) => candidate.available())) {
    const outcomes = [];
    for (const [index, { name, load }] of instances.entries()) {
      const outcome = await baseline.solve(load(), seconds);
      if ((outcome.objective ?? Infinity) < (ours[index].result.bound ?? -Infinity)) {
        throw new Error(
          `${name}: ${baseline.name} found ${outcome.objective}, which is below our bound.`,
        );
      }
      outcomes.push(outcome);
    }
    const time = geometricMean(outcomes.map((outcome) => outcome.seconds));
    rows.push(row(baseline.name, outcomes.filter(({ proved }) => proved).length, time));
  }
  return rows;
}
