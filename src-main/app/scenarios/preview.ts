/** What an input's scenarios come to, in few enough numbers to show. */
import { capacity } from '../../../solver/capacity/model.ts';
import { demandOf, sourceOf, totalWeight } from '../../../solver/capacity/scenarios/demand.ts';
import type { ScenarioRows, Source } from '../../../solver/capacity/scenarios/demand.ts';
import { sumOf } from '../../../solver/core/arithmetic.ts';
import { withoutNoise } from '../../../solver/core/format.ts';
import { withDefaults } from '../../../solver/core/model.ts';
import type { Input } from '../../../solver/core/model.ts';
import { InputError } from '../../../solver/core/problems.ts';
import type { InputProblem } from '../../../solver/core/problems.ts';
import { placeResources } from '../../../solver/core/resources.ts';
import { numberAt } from '../../../solver/core/table.ts';
import { validateInput } from '../../../solver/core/validate.ts';

export interface ScenarioTotals {
  readonly name: string;
  readonly heldBack: boolean;
  /** 0 for one that is held back. */
  readonly probability: number;
  readonly pieces: number;
  /** For each resource. */
  readonly demand: readonly number[];
}

export interface ScenarioPreview {
  readonly source: Source;
  readonly resources: readonly { readonly name: string; readonly unit?: string }[];
  /** The number of rows, by table. */
  readonly rows: Readonly<Record<string, number>>;
  /** Empty where a problem keeps them from being made. */
  readonly scenarios: readonly ScenarioTotals[];
  readonly notes: readonly string[];
  /** The first few of `problemCount`. */
  readonly problems: readonly InputProblem[];
  readonly problemCount: number;
}

type Findings = Pick<ScenarioPreview, 'scenarios' | 'notes' | 'problems'>;

const MOST_PROBLEMS = 12;

/** With `asSolve`, it also finds what a solve would refuse: scenarios that no booking can carry. */
export function previewScenarios(stored: Input, asSolve: boolean): ScenarioPreview {
  const input = { ...stored, settings: withDefaults(capacity, stored.settings) };
  const { scenarios, notes, problems } = examine(input, asSolve);
  const settingsFirst = problems.toSorted((a, b) => Number(!a.setting) - Number(!b.setting));
  return {
    source: sourceOf(input.tables.items, input.settings),
    resources: placeResources(input.resources).map(({ name, dimension }) => ({
      name,
      unit: input.units[dimension],
    })),
    rows: Object.fromEntries(
      capacity.tables.map(({ name }) => [name, input.tables[name]?.length ?? 0]),
    ),
    scenarios,
    notes,
    problems: settingsFirst.slice(0, MOST_PROBLEMS),
    problemCount: problems.length,
  };
}

function examine(input: Input, asSolve: boolean): Findings {
  let found: Findings = { scenarios: [], notes: [], problems: validateInput(capacity, input) };
  // A faulty booking has no bearing on the scenarios.
  if (found.problems.some(({ setting }) => setting !== 'booking')) return found;
  try {
    const { scenarios, warnings } = demandOf(input);
    found = { ...found, scenarios: totalsOf(scenarios, input), notes: warnings };
    if (!asSolve || found.problems.length > 0) return found;
    const settings = { ...input.settings, analysis: 'no' };
    return { ...found, notes: capacity.prepare({ ...input, settings }).warnings };
  } catch (error) {
    if (error instanceof InputError) return { ...found, problems: error.problems };
    throw error;
  }
}

function totalsOf(scenarios: readonly ScenarioRows[], { resources }: Input): ScenarioTotals[] {
  const sizes = placeResources(resources).map(({ suffix }) => `size${suffix}`);
  const total = totalWeight(scenarios.filter(({ heldBack }) => !heldBack));
  return scenarios.map(({ name, heldBack, weight, items }) => ({
    name,
    heldBack,
    probability: heldBack ? 0 : weight / total,
    pieces: sumOf(items, (row) => numberAt(row, 'quantity', 1)),
    demand: sizes.map((size) =>
      withoutNoise(sumOf(items, (row) => numberAt(row, size, 0) * numberAt(row, 'quantity', 1))),
    ),
  }));
}
