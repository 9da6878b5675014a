/** Handling costs for each scenario: from the table, or drawn between each hub's low and high. */
import { indexesOf, sumOf } from '../../core/arithmetic.ts';
import type { Input } from '../../core/model.ts';
import { weightsOf } from '../../core/probabilities.ts';
import { Random } from '../../core/random.ts';
import { numberAt, textAt } from '../../core/table.ts';
import type { Row } from '../../core/table.ts';
import type { Scenario } from '../problem.ts';

export interface NamedScenario extends Scenario {
  /** Null where nothing is uncertain. */
  readonly name: string | null;
}

export function readScenarios(input: Input): { scenarios: NamedScenario[]; warnings: string[] } {
  const { tables, settings } = input;
  const ranges = tables.facilities.map(rangeOf);
  if (tables.handling?.length)
    return fromTable(
      input,
      ranges.map(({ low, high }) => (low + high) / 2),
    );
  if (ranges.every(({ low, high }) => low === high)) {
    return {
      scenarios: [{ name: null, probability: 1, handling: ranges.map(({ low }) => low) }],
      warnings: [],
    };
  }

  // A Latin hypercube: each hub gets one cost from each of the equal slices of its range.
  const count = numberAt(settings, 'scenario_count');
  const random = new Random(numberAt(settings, 'scenario_seed'));
  const slices = ranges.map(() => random.shuffle(indexesOf({ length: count })));
  const scenarios = indexesOf({ length: count }).map((at) => ({
    name: `draw ${at + 1}`,
    probability: 1 / count,
    handling: ranges.map(
      ({ low, high }, facility) => low + ((high - low) * (slices[facility][at] + 0.5)) / count,
    ),
  }));
  return { scenarios, warnings: [] };
}

function rangeOf(row: Row): { low: number; high: number } {
  const low = numberAt(row, 'handling_low', numberAt(row, 'handling_high', 0));
  return { low, high: numberAt(row, 'handling_high', low) };
}

function fromTable({ tables }: Input, usual: readonly number[]): ReturnType<typeof readScenarios> {
  const byScenario = Map.groupBy(tables.handling, (row) => textAt(row, 'scenario'));
  const listed = tables.scenarios?.length
    ? tables.scenarios
    : [...byScenario.keys()].map((scenario) => ({ scenario }));
  const { weights, warnings } = weightsOf(listed);
  const total = sumOf(weights, (weight) => weight);
  const scenarios = listed.map((row, at) => {
    const name = textAt(row, 'scenario');
    const costs = new Map(
      byScenario.get(name)?.map((own) => [own.facility, numberAt(own, 'cost')]),
    );
    const handling = tables.facilities.map(
      ({ facility }, index) => costs.get(facility) ?? usual[index],
    );
    return { name, probability: weights[at] / total, handling };
  });
  return {
    scenarios: scenarios.filter(({ probability }) => probability > 0),
    warnings: [...warnings, ...absentees(tables)],
  };
}

function absentees({ facilities, handling }: Input['tables']): string[] {
  const listed = new Set(handling.map(({ facility }) => facility));
  return facilities
    .filter((row) => !listed.has(row.facility))
    .map((row) => {
      const { low, high } = rangeOf(row);
      return `Hub "${row.facility}" is not in the handling table, so its handling costs ${(low + high) / 2} in every scenario.`;
    });
}
