import { sumOf } from '../../core/arithmetic.ts';
import { withoutNoise } from '../../core/format.ts';
import type { Input } from '../../core/model.ts';
import { numberAt, readYesNo, textAt } from '../../core/table.ts';
import type { Row } from '../../core/table.ts';
import type { Drafts } from './demand.ts';

const ONLY_SCENARIO = 'all';

export function isHeldBack(row: Row): boolean {
  return readYesNo(row.held_back) ?? false;
}

/** The probabilities that are given, added up, and how many are blank. */
export function statedProbability(rows: readonly Row[]): { total: number; blanks: number } {
  const counted = rows.filter((row) => !isHeldBack(row));
  return {
    total: withoutNoise(sumOf(counted, (row) => numberAt(row, 'probability', 0))),
    blanks: sumOf(counted, (row) => Number(typeof row.probability !== 'number')),
  };
}

export function fromSheet({ tables }: Input): Drafts {
  const items = Map.groupBy(tables.items, (row) => textAt(row, 'scenario') || ONLY_SCENARIO);
  const listed: readonly Row[] = tables.scenarios?.length
    ? tables.scenarios
    : [...items.keys()].map((scenario) => ({ scenario }));
  const { total, blanks } = statedProbability(listed);
  const all = listed.map((row) => ({
    name: textAt(row, 'scenario'),
    weight: isHeldBack(row) ? 1 : numberAt(row, 'probability', Math.max(0, 1 - total) / blanks),
    heldBack: isHeldBack(row),
    items: items.get(textAt(row, 'scenario')) ?? [],
  }));

  const warnings = [
    ...(tables.items.some((row) => row.scenario)
      ? []
      : ['The items name no scenario, so they count as one certain scenario.']),
    ...(blanks === 0 && Math.abs(total - 1) > 1e-9
      ? [`The probabilities add up to ${withoutNoise(100 * total)}%, and were scaled to 100%.`]
      : []),
    ...all
      .filter(({ weight }) => weight === 0)
      .map(({ name }) => `Scenario "${name}" has no probability, so it is left out.`),
    ...all
      .filter(({ items }) => items.length === 0)
      .map(({ name }) => `Scenario "${name}" has no items, so it has no demand.`),
  ];
  return { drafts: all.filter(({ weight }) => weight > 0), warnings };
}
