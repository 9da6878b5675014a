import { commonDivisor, sumOf } from '../core/arithmetic.ts';
import { chooseScale, fromUnits, toUnits } from '../core/decimal.ts';
import type { Scale } from '../core/decimal.ts';
import { listed } from '../core/format.ts';
import type { Input } from '../core/model.ts';
import { numberAt, readYesNo, textAt } from '../core/table.ts';
import type { Row } from '../core/table.ts';
import { instanceOf } from './instance.ts';
import type { Instance } from './instance.ts';

export interface Option {
  readonly name: string;
  readonly cost: number;
  /** Only what is required. */
  readonly covers: ReadonlySet<string>;
}

/** All that a search thread gets. */
export interface Brief {
  /** A column for each option, and a row for each requirement that some option covers. */
  readonly instance: Instance;
  readonly scale: Scale;
  /** The scale's units in one of the instance's. */
  readonly step: number;
}

export interface CoveringProblem {
  readonly brief: Brief;
  readonly options: readonly Option[];
  readonly requirements: readonly string[];
}

export function inMoney({ scale, step }: Brief, cost: number): number {
  return fromUnits(cost * step, scale);
}

export function prepareCovering({ tables }: Input): {
  problem: CoveringProblem;
  warnings: string[];
} {
  const named = new Set(tables.coverage.map((row) => textAt(row, 'requirement')));
  const asked = (tables.requirements ?? []).map((row) => textAt(row, 'requirement'));
  const required = asked.length > 0 ? new Set(asked) : named;
  const costs = tables.options.map((row) => numberAt(row, 'cost', 1));
  const scale = chooseScale(costs, sumOf(costs, Number));
  const pairs = Map.groupBy(tables.coverage.filter(isMarked), (row) => textAt(row, 'option'));
  const options = tables.options.map((row, at): Option => {
    const name = textAt(row, 'option');
    const marked = (pairs.get(name) ?? []).map((pair) => textAt(pair, 'requirement'));
    const covers = new Set(marked.filter((requirement) => required.has(requirement)));
    return { name, cost: fromUnits(toUnits(costs[at], scale), scale), covers };
  });
  const unasked = [...named].filter((name) => !required.has(name));
  const warnings = [
    unasked.length > 0 &&
      `Not in the requirements table, so no cover is sought: ${listed(unasked)}.`,
    scale.rounds && `Costs are rounded to ${scale.places} decimal places.`,
  ].filter((warning) => warning !== false);
  const problem = { brief: briefOf(options, scale), options, requirements: [...required] };
  return { problem, warnings };
}

function isMarked({ covers = null }: Row): boolean {
  return covers === null || readYesNo(covers) === true;
}

function briefOf(options: readonly Option[], scale: Scale): Brief {
  const units = options.map(({ cost }) => toUnits(cost, scale));
  const step = commonDivisor(units);
  const rows = new Map<string, number>();
  const rowsOf = options.map(({ covers }) =>
    Array.from(covers, (requirement) => {
      const row = rows.get(requirement) ?? rows.size;
      rows.set(requirement, row);
      return row;
    }),
  );
  const costs = units.map((cost) => cost / step);
  return { instance: instanceOf(costs, rowsOf, rows.size), scale, step };
}
