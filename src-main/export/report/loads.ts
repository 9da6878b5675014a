/** The bins of any plan that has `bins` and `assignments`, gathered for the dock. */
import { placeResources } from '../../../solver/core/resources.ts';
import type { Result } from '../../../solver/core/result.ts';
import { textAt } from '../../../solver/core/table.ts';
import type { Row, Tables } from '../../../solver/core/table.ts';
import { UserError } from '../../user-error.ts';

/** Bins of one kind with the same contents. */
export interface Load {
  readonly bins: readonly string[];
  /** The row of the first of them, and its assignments. */
  readonly bin: Row;
  readonly lines: readonly Row[];
}

const SCENARIOS_NAMED = 5;

/** The one asked for, or else the first. Undefined for a plan without scenarios. */
export function scenarioToLoad(
  { bins = [], scenarios = [] }: Tables,
  wanted?: string,
): string | undefined {
  const names = [...new Set([...scenarios, ...bins].map((row) => textAt(row, 'scenario')))].filter(
    Boolean,
  );
  if (wanted === undefined || names.includes(wanted)) return wanted ?? names.at(0);
  const some = names
    .slice(0, SCENARIOS_NAMED)
    .map((name) => `"${name}"`)
    .join(', ');
  const more = names.length > SCENARIOS_NAMED ? ` and ${names.length - SCENARIOS_NAMED} more` : '';
  throw new UserError(`This plan has no scenario "${wanted}". It has ${some || 'none'}${more}.`);
}

export function rowsIn(rows: readonly Row[] = [], scenario?: string): readonly Row[] {
  return scenario === undefined ? rows : rows.filter((row) => row.scenario === scenario);
}

export function loadsOf({ tables, resources }: Result, scenario?: string): Load[] {
  const suffixes = placeResources(resources).map(({ suffix }) => suffix);
  const byBin = Map.groupBy(rowsIn(tables.assignments, scenario), (row) => row.bin);
  const linesOf = (bin: Row): Row[] => byBin.get(bin.bin) ?? [];
  const keyOf = (bin: Row): string => {
    const contents = linesOf(bin).map((line) =>
      JSON.stringify([line.item, line.quantity, ...suffixes.map((end) => line[`size${end}`])]),
    );
    const limits = suffixes.map((end) => bin[`capacity${end}`]);
    return JSON.stringify([bin.type, bin.source, limits, contents.sort()]);
  };
  return Array.from(Map.groupBy(rowsIn(tables.bins, scenario), keyOf).values(), (rows) => ({
    bins: rows.map((row) => textAt(row, 'bin')),
    bin: rows[0],
    lines: linesOf(rows[0]),
  }));
}
