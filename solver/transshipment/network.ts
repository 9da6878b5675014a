/** From valid tables to the problem, with the way back to the planner's names and units. */
import { sumOf } from '../core/arithmetic.ts';
import { chooseScale, LARGEST_TOTAL, roundTo, toUnits } from '../core/decimal.ts';
import type { Scale } from '../core/decimal.ts';
import type { Input } from '../core/model.ts';
import { InputError } from '../core/problems.ts';
import { numberAt, readYesNo, textAt } from '../core/table.ts';
import type { Row } from '../core/table.ts';
import type { Recipe } from '../hedging/recipe.ts';
import { choicesIn } from '../hedging/settings.ts';
import { readScenarios } from './input/handling.ts';
import type { NamedScenario } from './input/handling.ts';
import { readLanes } from './input/lanes.ts';
import type { Places } from './input/lanes.ts';
import { parseSiting } from './input/siting-text.ts';
import { admit } from './obstacles.ts';
import { dearestUnit, FREE, mapLanes, tablesOf } from './problem.ts';
import type { Fixings, Problem } from './problem.ts';

/** What every thread gets. */
export interface Brief extends Problem {
  readonly scenarios: readonly NamedScenario[];
  readonly names: Readonly<Record<keyof Places, readonly string[]>>;
  readonly scale: Scale;
  readonly unit: string | undefined;
  /** Those of the facilities table, whatever hubs were typed in. */
  readonly forced: Fixings;
  readonly isTyped: boolean;
  readonly wantsAnalysis: boolean;
  /** The parts of hedging that the planner has chosen. */
  readonly hedging: Partial<Recipe>;
}

export interface Network {
  readonly brief: Brief;
  readonly input: Input;
}

const FORCED: Readonly<Record<string, number | undefined>> = { open: 1, closed: 0 };
/** Scenarios times destinations. The plan has at least a row for each. */
const MOST_FLOWS = 1e6;
const WIDEST_COST_RATIO = 1e9;

export function prepareNetwork(input: Input): { problem: Network; warnings: string[] } {
  const { tables, settings } = input;
  const scale = scaleOf(input);
  /** Needs are rounded down and limits up, and a blank one is none. */
  function units(row: Row, column: string, direction: 'down' | 'up'): number {
    const amount = row[column];
    if (typeof amount === 'number') return toUnits(roundTo(scale, direction, amount), scale);
    return direction === 'up' ? Infinity : 0;
  }
  const places = {
    origin: tables.origins.filter((row) => units(row, 'supply', 'up') > 0),
    facility: tables.facilities,
    destination: tables.destinations.filter((row) => units(row, 'demand', 'down') > 0),
  };
  const demands = places.destination.map((row) => units(row, 'demand', 'down'));
  const total = sumOf(demands, (demand) => demand);
  // Each demand may have lost a unit to rounding, which must not put a least throughput out of reach.
  const lost = scale.rounds ? demands.length : 0;
  const perUnit = (cost: number): number => cost / toUnits(1, scale);
  const { scenarios, warnings } = readScenarios(input);
  refuseSize(total, scenarios.length * demands.length);

  const names = namesOf(places);
  const forced = tables.facilities.map(
    (row) => FORCED[textAt(row, 'forced').toLowerCase()] ?? FREE,
  );
  const typed = textAt(settings, 'open').trim()
    ? parseSiting(textAt(settings, 'open'), names.facility)
    : '';
  const isTyped = typeof typed !== 'string';
  const brief: Brief = {
    supplies: places.origin.map((row) => Math.min(total, units(row, 'supply', 'up'))),
    demands,
    total,
    facilities: tables.facilities.map((row) => ({
      fixedCost: numberAt(row, 'fixed_cost'),
      min: Math.max(0, units(row, 'min', 'down') - lost),
      max: Math.max(units(row, 'min', 'down'), Math.min(total, units(row, 'max', 'up'))),
    })),
    fixings: isTyped ? typed : forced,
    leastOpen: isTyped ? 0 : numberAt(settings, 'min_open', 0),
    mostOpen: Math.min(
      forced.length,
      isTyped ? Infinity : numberAt(settings, 'max_open', Infinity),
    ),
    lanes: mapLanes(readLanes(input, places), perUnit),
    scenarios: scenarios.map((scenario) => ({
      ...scenario,
      handling: scenario.handling.map(perUnit),
    })),
    names,
    scale,
    unit: input.units.measure,
    forced,
    isTyped,
    wantsAnalysis: readYesNo(settings.analysis) ?? true,
    hedging: choicesIn(settings),
  };
  const usable = admit(brief);
  const rounding = scale.rounds
    ? [`Quantities were rounded to ${scale.places} decimal places.`]
    : [];
  return {
    problem: { brief: usable.brief, input },
    warnings: [...warnings, ...rounding, ...usable.warnings, ...dearLaneWarnings(brief)],
  };
}

function namesOf({ origin, facility, destination }: Places): Brief['names'] {
  return {
    origin: origin.map((row) => textAt(row, 'origin')),
    facility: facility.map((row) => textAt(row, 'facility')),
    destination: destination.map((row) => textAt(row, 'destination')),
  };
}

function scaleOf({ tables: { origins, destinations, facilities } }: Input): Scale {
  const column = (rows: readonly Row[], name: string): number[] =>
    rows.map((row) => numberAt(row, name, 0));
  const needs = [...column(destinations, 'demand'), ...column(facilities, 'min')];
  const limits = [...column(origins, 'supply'), ...column(facilities, 'max')];
  // Totals of limits are taken too, each being at most the total demand.
  const largestTotal = sumOf(needs, (need) => need) * (origins.length + facilities.length);
  return chooseScale([...needs, ...limits], largestTotal);
}

function refuseSize(total: number, flows: number): void {
  const causes = [
    total === 0 && 'No destination has any demand.',
    total > LARGEST_TOTAL &&
      'The demands add up to more than can be counted exactly. State them in a larger unit.',
    flows > MOST_FLOWS &&
      `The plan would have more than ${MOST_FLOWS.toLocaleString('en')} flows. Use fewer scenarios, or group nearby destinations.`,
  ].filter((cause) => cause !== false);
  if (causes.length > 0) throw new InputError(causes.map((cause) => ({ cause })));
}

/** Tolerances grow with the dearest lane, so one that is absurdly dear blurs the others. */
function dearLaneWarnings(problem: Problem): string[] {
  const threshold = dearestUnit(problem) / WIDEST_COST_RATIO;
  const rows = tablesOf(problem.lanes).flat();
  const blurred = sumOf(
    rows,
    (costs) => costs.filter((cost) => cost > 0 && cost < threshold).length,
  );
  if (blurred <= sumOf(rows, ({ length }) => length) / 10) return [];
  return [
    'Some lanes cost a billion times as much as others, which makes the solver less exact. Leave out a lane that cannot be used.',
  ];
}
