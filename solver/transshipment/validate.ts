/** The rules of the input that span cells, tables and settings. */
import type { CheckedRows, Settings } from '../core/model.ts';
import { probabilityProblems } from '../core/probabilities.ts';
import type { InputProblem } from '../core/problems.ts';
import type { Resource } from '../core/resources.ts';
import { namesIn, problemsIn, unknownNames } from '../core/row-checks.ts';
import { numberAt, textAt } from '../core/table.ts';
import { rateOf } from './input/lanes.ts';
import { parseSiting } from './input/siting-text.ts';

const HOMES = { origin: 'origins', facility: 'facilities', destination: 'destinations' } as const;
const KEYS = {
  routes: ['origin', 'facility', 'destination'],
  inbound: ['origin', 'facility'],
  outbound: ['facility', 'destination'],
  handling: ['facility'],
} as const;

export function validateNetwork(
  tables: CheckedRows,
  _?: readonly Resource[],
  settings: Settings = {},
): InputProblem[] {
  return [
    ...Object.entries(KEYS).flatMap(([table, columns]) => [
      ...columns.flatMap((column) => unlisted(tables, table, column, HOMES[column])),
      ...repeatedRows(tables, table, table === 'handling' ? ['scenario', ...columns] : columns),
    ]),
    ...crossedLimits(tables, 'min', 'max'),
    ...crossedLimits(tables, 'handling_low', 'handling_high'),
    ...Object.values(HOMES).flatMap((table) => halfPlaces(tables, table)),
    ...missingCosts(tables, settings),
    ...scenarioProblems(tables),
    ...decisionProblems(tables, settings),
  ];
}

/** Where their own table is empty, no name is held against it. */
function unlisted(
  tables: CheckedRows,
  table: string,
  column: string,
  home: string,
): InputProblem[] {
  return tables[home].length > 0 ? unknownNames(tables, [table, column], [home, column]) : [];
}

function repeatedRows(
  tables: CheckedRows,
  table: string,
  columns: readonly string[],
): InputProblem[] {
  const costs = new Map<string, number>();
  return problemsIn(table, tables[table], (row) => {
    const names = columns.map((column) => textAt(row, column));
    const key = names.join('\0');
    const earlier = costs.get(key) ?? numberAt(row, 'cost');
    costs.set(key, earlier);
    if (earlier === row.cost) return undefined;
    return [
      'cost',
      `An earlier row has "${names.join('", "')}" at ${earlier}. Keep one of the two.`,
    ];
  });
}

function crossedLimits({ facilities }: CheckedRows, low: string, high: string): InputProblem[] {
  return problemsIn('facilities', facilities, (row) =>
    numberAt(row, low) > numberAt(row, high)
      ? [low, `${row[low]} is above the ${high}, ${row[high]}.`]
      : undefined,
  );
}

function halfPlaces(tables: CheckedRows, table: string): InputProblem[] {
  return problemsIn(table, tables[table], (row) => {
    const blanks = ['latitude', 'longitude'].filter((column) => typeof row[column] !== 'number');
    return blanks.length === 1
      ? [blanks[0], 'A place needs both a latitude and a longitude.']
      : undefined;
  });
}

function missingCosts(tables: CheckedRows, settings: Settings): InputProblem[] {
  const legs = ['inbound', 'outbound'] as const;
  if (tables.routes.length > 0) {
    const cause = 'There is a routes table too. Give costs by route or by leg, and not both.';
    return legs.filter((table) => tables[table].length > 0).map((table) => ({ table, cause }));
  }
  const byDistance = legs.filter((leg) => tables[leg].length === 0);
  const unpriced = byDistance.filter((leg) => rateOf(leg, settings) === undefined);
  if (unpriced.length > 0) {
    const table =
      unpriced.length > 1
        ? 'a routes table, or inbound and outbound tables'
        : `an ${unpriced[0]} table`;
    return [
      {
        cause: `Transport costs are missing. Add ${table}, or give coordinates and set a rate per kilometre.`,
      },
    ];
  }
  const placed = new Set(byDistance.flatMap((leg) => KEYS[leg].map((column) => HOMES[column])));
  return [...placed].flatMap((table) =>
    problemsIn(table, tables[table], (row) =>
      (row.latitude ?? row.longitude ?? null) === null
        ? ['latitude', 'Costs come from distances, so each place needs its coordinates.']
        : undefined,
    ),
  );
}

function scenarioProblems(tables: CheckedRows): InputProblem[] {
  const { handling, scenarios } = tables;
  if (scenarios.length > 0 && handling.length === 0) {
    return [
      {
        table: 'scenarios',
        cause: 'There is no handling table with the costs of these scenarios.',
      },
    ];
  }
  return [
    ...unlisted(tables, 'handling', 'scenario', 'scenarios'),
    ...probabilityProblems(scenarios),
    ...missingHandling(tables),
  ];
}

/** A hub that is in the table at all must be in each scenario, unless it has a cost of its own. */
function missingHandling({ handling, scenarios, facilities }: CheckedRows): InputProblem[] {
  const names = namesIn(scenarios.length > 0 ? scenarios : handling, 'scenario');
  if (!names || handling.includes(null)) return [];
  const byFacility = Map.groupBy(handling, (row) => row?.facility);
  return facilities.flatMap((row) => {
    const own = namesIn(byFacility.get(row?.facility) ?? [], 'scenario');
    const missing = own && [...names.difference(own)];
    if (!row || !missing?.length || typeof (row.handling_low ?? row.handling_high) === 'number')
      return [];
    const more = missing.length > 1 ? ` and ${missing.length - 1} more` : '';
    const cause = `Hub "${row.facility}" has no cost in scenario "${missing[0]}"${more}. Add it, or give the hub a handling_low.`;
    return [{ table: 'handling', cause }];
  });
}

function decisionProblems({ facilities }: CheckedRows, settings: Settings): InputProblem[] {
  if (numberAt(settings, 'min_open') > numberAt(settings, 'max_open')) {
    return [{ setting: 'min_open', cause: 'It is above max_open.' }];
  }
  const names = namesIn(facilities, 'facility');
  const siting = settings.open && names ? parseSiting(textAt(settings, 'open'), [...names]) : [];
  return typeof siting === 'string' ? [{ setting: 'open', cause: siting }] : [];
}
