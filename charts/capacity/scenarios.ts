/** The plan's rows, regrouped by scenario. */
import { sumOf } from '../../solver/core/arithmetic.ts';
import { withoutNoise } from '../../solver/core/format.ts';
import { placeResources, resourceLabel } from '../../solver/core/resources.ts';
import type { Result } from '../../solver/core/result.ts';
import { numberAt, textAt } from '../../solver/core/table.ts';
import type { Row } from '../../solver/core/table.ts';
import type { Key } from '../keys.ts';
import { layoutsOf } from '../packing/layouts.ts';
import type { Layout } from '../packing/layouts.ts';
import type { ShownResource } from '../packing/resources.ts';

/** How a scenario fares with the booking. */
export type Outcome = 'booked' | 'spot' | 'short';

export const OUTCOMES: Readonly<Record<Outcome, Key>> = {
  booked: { label: 'Booked bins suffice', mark: 'box', colour: 'accent' },
  spot: { label: 'Needs spot bins', mark: 'box', colour: 'spot' },
  short: { label: 'Not carried in full', mark: 'box', colour: 'bad' },
};

export interface Scenario {
  readonly name: string;
  readonly probability: number;
  readonly cost: number;
  readonly spotCost: number;
  /** In each resource. */
  readonly demands: readonly number[];
  readonly bookedBins: number;
  readonly spotBins: number;
  readonly outcome: Outcome;
}

export interface BookedResource extends ShownResource {
  /** What the booked bins hold together. Null where one of them is unlimited. */
  readonly capacity: number | null;
}

export interface SourcedLayout extends Layout {
  readonly isSpot: boolean;
}

export function scenariosOf({ tables, resources }: Result): Scenario[] {
  const placed = placeResources(resources);
  return tables.scenarios.map((row) => ({
    name: textAt(row, 'scenario'),
    probability: numberAt(row, 'probability'),
    cost: numberAt(row, 'cost'),
    spotCost: numberAt(row, 'spot_cost'),
    demands: placed.map(({ suffix }) => numberAt(row, `demand${suffix}`)),
    bookedBins: numberAt(row, 'booked_bins'),
    spotBins: numberAt(row, 'spot_bins'),
    outcome: outcomeOf(row),
  }));
}

function outcomeOf(row: Row): Outcome {
  if (row.carried === 'no') return 'short';
  return numberAt(row, 'spot_bins') > 0 ? 'spot' : 'booked';
}

/** Those that occur, in a fixed order. */
export function outcomesIn(scenarios: readonly Scenario[]): Outcome[] {
  const all = Object.keys(OUTCOMES) as Outcome[];
  return all.filter((outcome) => scenarios.some((scenario) => scenario.outcome === outcome));
}

/** The one to open first: one that is not carried, or else the dearest. */
export function mostTelling(scenarios: readonly Scenario[]): Scenario {
  const short = scenarios.find(({ outcome }) => outcome === 'short');
  return short ?? scenarios.reduce((dearest, next) => (next.cost > dearest.cost ? next : dearest));
}

export function bookedResources({ tables, resources, units }: Result): BookedResource[] {
  const booked = tables.booking.filter((row) => numberAt(row, 'quantity') > 0);
  return placeResources(resources).map((resource, index) => {
    const capacityOf = (row: Row): number => numberAt(row, `capacity${resource.suffix}`, Infinity);
    const capacity = sumOf(booked, (row) => numberAt(row, 'quantity') * capacityOf(row));
    const limited = tables.bins.filter((row) => capacityOf(row) < Infinity);
    const load = sumOf(limited, (row) => numberAt(row, `load${resource.suffix}`));
    return {
      index,
      name: resource.name,
      label: resourceLabel(resource),
      unit: units[resource.dimension],
      fill: load / (sumOf(limited, capacityOf) || 1),
      capacity: capacity < Infinity ? withoutNoise(capacity) : null,
    };
  });
}

/** The booked bins first. Bins with the same contents stay apart if they were bought differently. */
export function layoutsIn({ tables, resources }: Result, scenario: string): SourcedLayout[] {
  const isOwn = (row: Row): boolean => row.scenario === scenario;
  const assignments = tables.assignments.filter(isOwn);
  const purchases = Map.groupBy(tables.bins.filter(isOwn), (row) => `${row.source} ${row.cost}`);
  return [...purchases.values()]
    .flatMap((bins) =>
      layoutsOf({ bins, assignments }, resources).map((layout) => ({
        ...layout,
        isSpot: bins[0].source === 'spot',
      })),
    )
    .sort((a, b) => Number(a.isSpot) - Number(b.isSpot) || Number(a.bins[0]) - Number(b.bins[0]));
}

/** Picks the rows of a layout's bins. Bin numbers start again in each scenario. */
export function isInBins(scenario: string, { bins }: Layout): (row: Row) => boolean {
  const wanted = new Set<unknown>(bins);
  return (row) => row.scenario === scenario && wanted.has(row.bin);
}
