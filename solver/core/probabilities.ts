/** The `scenarios` table, which every stochastic model reads alike. */
import { sumOf } from './arithmetic.ts';
import { withoutNoise } from './format.ts';
import type { CheckedRows } from './model.ts';
import type { InputProblem } from './problems.ts';
import { numberAt, readYesNo, textAt } from './table.ts';
import type { Column, Row } from './table.ts';

/** Three thirds typed as 33.33% still pass. */
const SLACK = 5e-4;

export const probability: Column = {
  name: 'probability',
  label: 'Probability',
  type: 'percent',
  whenBlank: 'an equal share of the rest',
  help: 'Its chance, as 25% or 0.25. Together they make 100%.',
};

export function isHeldBack(row: Row): boolean {
  return readYesNo(row.held_back) ?? false;
}

/** The probabilities that are given, added up, and how many are blank. */
function stated(rows: readonly Row[]): { total: number; blanks: number } {
  const counted = rows.filter((row) => !isHeldBack(row));
  return {
    total: withoutNoise(sumOf(counted, (row) => numberAt(row, 'probability', 0))),
    blanks: sumOf(counted, (row) => Number(typeof row.probability !== 'number')),
  };
}

/** Blank probabilities share what the others leave. A scenario that is held back weighs 1. */
export function weightsOf(rows: readonly Row[]): { weights: number[]; warnings: string[] } {
  const { total, blanks } = stated(rows);
  const weights = rows.map((row) =>
    isHeldBack(row) ? 1 : numberAt(row, 'probability', Math.max(0, 1 - total) / blanks),
  );
  const isScaled = blanks === 0 && Math.abs(total - 1) > 1e-9;
  const warnings = [
    ...(isScaled
      ? [`The probabilities add up to ${withoutNoise(100 * total)}%, and were scaled to 100%.`]
      : []),
    ...rows
      .filter((_, at) => weights[at] === 0)
      .map((row) => `Scenario "${textAt(row, 'scenario')}" has no probability, so it is left out.`),
  ];
  return { weights, warnings };
}

export function probabilityProblems(rows: CheckedRows[string]): InputProblem[] {
  const valid = rows.filter((row) => row !== null);
  if (rows.length === 0 || valid.length < rows.length) return [];
  const last = valid.findLastIndex((row) => !isHeldBack(row));
  if (last < 0) {
    return [
      {
        table: 'scenarios',
        column: 'held_back',
        cause: 'Every scenario is held back, which leaves none to decide on.',
      },
    ];
  }
  const { total, blanks } = stated(valid);
  const excess = total - 1;
  if (Math.abs(excess) <= SLACK || (blanks > 0 && excess < 0)) return [];
  const percent = (share: number): string => `${withoutNoise(Number((100 * share).toFixed(6)))}%`;
  const cause =
    `The probabilities down to scenario "${textAt(valid[last], 'scenario')}" add up to ${percent(total)}, and must add up to 100%. ` +
    `${excess > 0 ? 'Take away' : 'Add'} ${percent(Math.abs(excess))}, or leave them all blank for equal chances.`;
  return [{ table: 'scenarios', row: last, column: 'probability', cause }];
}
