import type { Input } from '../../core/model.ts';
import { isHeldBack, weightsOf } from '../../core/probabilities.ts';
import { textAt } from '../../core/table.ts';
import type { Row } from '../../core/table.ts';
import type { Drafts } from './demand.ts';

const ONLY_SCENARIO = 'all';

export function fromSheet({ tables }: Input): Drafts {
  const items = Map.groupBy(tables.items, (row) => textAt(row, 'scenario') || ONLY_SCENARIO);
  const listed: readonly Row[] = tables.scenarios?.length
    ? tables.scenarios
    : [...items.keys()].map((scenario) => ({ scenario }));
  const { weights, warnings: remarks } = weightsOf(listed);
  const all = listed.map((row, at) => ({
    name: textAt(row, 'scenario'),
    weight: weights[at],
    heldBack: isHeldBack(row),
    items: items.get(textAt(row, 'scenario')) ?? [],
  }));

  const warnings = [
    ...(tables.items.some((row) => row.scenario)
      ? []
      : ['The items name no scenario, so they count as one certain scenario.']),
    ...remarks,
    ...all
      .filter(({ items }) => items.length === 0)
      .map(({ name }) => `Scenario "${name}" has no items, so it has no demand.`),
  ];
  return { drafts: all.filter(({ weight }) => weight > 0), warnings };
}
