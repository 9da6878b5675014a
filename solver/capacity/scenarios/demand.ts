/** Whatever its source, demand becomes a list of scenarios with their own items and spot offers. */
import { sumOf } from '../../core/arithmetic.ts';
import type { Input, Settings } from '../../core/model.ts';
import { Random } from '../../core/random.ts';
import { numberAt, textAt } from '../../core/table.ts';
import type { Row } from '../../core/table.ts';
import { fromHistory } from './history.ts';
import { withDistinctIds } from './ids.ts';
import { drawSpot, fromRanges } from './ranges.ts';
import { fromSheet } from './sheet.ts';

export type Source = 'sheet' | 'history' | 'ranges';

/** A scenario as its source gives it. */
export interface Draft {
  readonly name: string;
  /** In any unit; it is scaled to a probability among those that are not held back. */
  readonly weight: number;
  readonly heldBack: boolean;
  readonly items: readonly Row[];
}

export interface Drafts {
  readonly drafts: readonly Draft[];
  readonly warnings: readonly string[];
}

export interface ScenarioRows extends Draft {
  readonly spot: readonly Row[];
}

export interface Demand {
  readonly source: Source;
  readonly scenarios: readonly ScenarioRows[];
  /** They also name the ids that were made up to tell two rows of one item apart. */
  readonly conflicts: readonly Row[];
  readonly overrides: readonly Row[];
  readonly warnings: readonly string[];
}

export function sourceOf(items: readonly (Row | null)[], settings: Settings): Source {
  if (settings.demand) return textAt(settings, 'demand').toLowerCase() as Source;
  if (items.some((row) => row?.scenario)) return 'sheet';
  if (items.some((row) => row?.date)) return 'history';
  return typeof settings.count_high === 'number' ? 'ranges' : 'sheet';
}

const READERS = { sheet: fromSheet, history: fromHistory, ranges: fromRanges };

/** The input must be valid, and its settings complete. */
export function demandOf(input: Input): Demand {
  const { tables, settings } = input;
  const source = sourceOf(tables.items, settings);
  const { drafts, warnings } = READERS[source](input);
  const growth = numberAt(settings, 'growth', 0);
  const grow = growthBy(1 + growth);
  const grown = holdBack(drafts, numberAt(settings, 'hold_back', 0)).map((draft) => ({
    ...draft,
    items: growth === 0 ? draft.items : draft.items.map(grow),
  }));
  // A sheet has been checked for this already, and is the one source that may be very large.
  const distinct =
    source === 'sheet'
      ? { drafts: grown, conflicts: tables.conflicts ?? [], overrides: tables.overrides ?? [] }
      : withDistinctIds(grown, input);
  const spotOf = spotMarket(input);
  const scenarios = distinct.drafts.map((draft) => ({ ...draft, spot: spotOf(draft.name) }));
  return {
    source,
    scenarios,
    conflicts: distinct.conflicts,
    overrides: distinct.overrides,
    warnings,
  };
}

/**
 * Quantities times a factor, with what rounding leaves passed on to the next row, even in the next
 * scenario. A set that must stay together is kept as it is, since a larger one might fit no bin.
 */
function growthBy(factor: number): (row: Row) => Row {
  let carry = 0.5;
  return (row) => {
    if (row.together) return row;
    const exact = numberAt(row, 'quantity', 1) * factor + carry;
    const quantity = Math.floor(exact);
    carry = exact - quantity;
    return { ...row, quantity };
  };
}

/** Evenly spaced, so that every season is on both sides. */
function holdBack(drafts: readonly Draft[], share: number): readonly Draft[] {
  if (share === 0 || drafts.some(({ heldBack }) => heldBack)) return drafts;
  return drafts.map((draft, at) => ({
    ...draft,
    heldBack: Math.floor((at + 1) * share + 1e-9) > Math.floor(at * share + 1e-9),
  }));
}

function spotMarket({ tables, settings }: Input): (scenario: string) => readonly Row[] {
  if ((tables.spot ?? []).length === 0) {
    const random = new Random(numberAt(settings, 'scenario_seed', 1), 1);
    return () => drawSpot(tables.bins, settings, random);
  }
  const byScenario = Map.groupBy(tables.spot, (row) => textAt(row, 'scenario'));
  return (scenario) => [...(byScenario.get('') ?? []), ...(byScenario.get(scenario) ?? [])];
}

export function totalWeight(drafts: readonly Draft[]): number {
  return sumOf(drafts, ({ weight }) => weight);
}
