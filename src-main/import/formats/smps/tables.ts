/** From the three files to the model's tables. Each row keeps the line that it came from. */
import type { Row } from '../../../../solver/core/table.ts';
import { finite } from '../../../../solver/program/mps-writer.ts';
import { UNLIMITED } from '../../../../solver/program/schema.ts';
import { limitsOf } from './bounds.ts';
import type { CoreColumn, CoreFile } from './core.ts';
import type { Line } from './lines.ts';
import type { Outcome } from './stoch.ts';
import type { Stages } from './time.ts';

export interface PlacedRow {
  readonly cells: Row;
  readonly line: Line;
}

export type PlacedTables = Readonly<Record<string, readonly PlacedRow[]>>;

export function tablesOf(
  core: CoreFile,
  stages: Stages,
  outcomes: readonly Outcome[],
): PlacedTables {
  return {
    variables: variablesOf(core, stages),
    constraints: constraintsOf(core, stages),
    coefficients: coefficientsOf(core),
    outcomes: outcomes.map(({ block, name, parent, stage, probability, line }) => ({
      cells: { block, outcome: name, parent, stage, probability },
      line,
    })),
    changes: outcomes.flatMap(changesOf),
  };
}

function variablesOf(core: CoreFile, stages: Stages): PlacedRow[] {
  return [...core.columns.values()].map((column) => ({
    cells: {
      variable: column.name,
      stage: stages.of.get(column) ?? 1,
      // Adding 0 turns −0 into 0.
      cost: core.sign * (column.entries.get(core.objective)?.value ?? 0) + 0,
      lower: finite(column.lower ?? 0),
      upper: blankAt(UNLIMITED, column.upper),
      integer: column.integer ? 'yes' : 'no',
    },
    line: lineOf(column),
  }));
}

/** Where it is declared, unless its bounds are at fault. */
function lineOf({ lower = 0, upper = Infinity, line, lastBound = line }: CoreColumn): Line {
  return lower > upper ? lastBound : line;
}

function constraintsOf(core: CoreFile, stages: Stages): PlacedRow[] {
  const rows = [...core.rows.values()].filter(({ type }) => type !== 'N');
  return rows.map((row) => {
    const { lower, upper } = limitsOf(row, finite(row.rhs ?? 0));
    const cells = {
      constraint: row.name,
      stage: stages.of.get(row) ?? 1,
      lower: blankAt(-UNLIMITED, lower),
      upper: blankAt(UNLIMITED, upper),
    };
    return { cells, line: row.line };
  });
}

function coefficientsOf(core: CoreFile): PlacedRow[] {
  return [...core.columns.values()].flatMap(({ name, entries }) =>
    [...entries]
      .filter(([{ type }, { value }]) => type !== 'N' && value !== 0)
      .map(([row, { value, line }]) => ({
        cells: { constraint: row.name, variable: name, value },
        line,
      })),
  );
}

function changesOf({ block, name: outcome, entries }: Outcome): PlacedRow[] {
  return [...entries.values()].flatMap(({ variable, constraint, parts, line }) =>
    parts.map(([part, value]) => ({
      cells: { block, outcome, variable, constraint, part, value },
      line,
    })),
  );
}

function blankAt(unlimited: number, limit = unlimited): number | null {
  return finite(limit) === unlimited ? null : finite(limit);
}
