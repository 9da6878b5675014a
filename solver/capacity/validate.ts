/** The rules of the input that span cells, tables and settings. */
import type { CheckedRows, Settings } from '../core/model.ts';
import { probabilityProblems } from '../core/probabilities.ts';
import type { InputProblem } from '../core/problems.ts';
import type { Resource } from '../core/resources.ts';
import { namesIn, problemsIn } from '../core/row-checks.ts';
import { numberAt, textAt } from '../core/table.ts';
import { MOST_BINS } from '../packing/scales.ts';
import { noSuchType, validateIds, validateNames } from '../packing/validate.ts';
import { parseBooking } from './booking-text.ts';
import { sourceOf } from './scenarios/demand.ts';

type Rows = CheckedRows[string];

export function validateStudy(
  tables: CheckedRows,
  resources?: readonly Resource[],
  settings: Settings = {},
): InputProblem[] {
  const source = sourceOf(tables.items, settings);
  return [
    ...validateNames(tables),
    ...(source === 'sheet' ? sheetProblems(tables, resources) : strayScenarios(tables)),
    ...(source === 'history' ? missing('date', tables.items) : []),
    ...(source === 'ranges' ? rangeProblems(tables.items, settings) : []),
    ...unknownSpotTypes(tables),
    ...['count', 'premium', 'available'].flatMap((name) => crossedRange(name, settings)),
    ...bookingProblems(tables.bins, settings),
  ];
}

function sheetProblems(tables: CheckedRows, resources?: readonly Resource[]): InputProblem[] {
  const { items, scenarios, spot } = tables;
  const isNamed = scenarios.length > 0 || items.some((row) => row?.scenario);
  const home = scenarios.length > 0 ? 'scenarios' : 'items';
  const known = namesIn(tables[home], 'scenario');
  return [
    ...(isNamed ? missing('scenario', items) : []),
    ...idProblems(items, resources),
    ...unlisted('items', items, known, home),
    ...unlisted('spot', spot, known, home),
    ...probabilityProblems(scenarios),
  ];
}

function missing(column: string, items: Rows): InputProblem[] {
  if (items.every((row) => !row?.[column])) {
    const cause = `The items need a ${column} column for scenarios to come from it.`;
    return items.includes(null) ? [] : [{ table: 'items', cause }];
  }
  return problemsIn('items', items, (row) =>
    row[column] ? undefined : [column, `The cell is blank, but each row needs its ${column}.`],
  );
}

/** Each scenario is an order of its own, so the same id may mean something else in the next. */
function idProblems(items: Rows, resources?: readonly Resource[]): InputProblem[] {
  const byScenario = Map.groupBy(items.keys(), (at) => items[at]?.scenario);
  return [...byScenario.values()].flatMap((rows) =>
    validateIds(
      rows.map((at) => items[at]),
      resources,
    ).map((problem) => ({ ...problem, row: rows[problem.row ?? 0] })),
  );
}

/** Each name once, at its first row. */
function unlisted(
  table: string,
  rows: Rows,
  known: ReadonlySet<string> | null,
  home: string,
): InputProblem[] {
  const reported = new Set(['']);
  return problemsIn(table, known ? rows : [], (row) => {
    const name = textAt(row, 'scenario');
    if (known?.has(name) || reported.has(name)) return undefined;
    reported.add(name);
    return [
      'scenario',
      `Scenario "${name}" is not in the ${home} table. Add it there, or correct the name.`,
    ];
  });
}

/** Scenarios that Stowage makes have names that no table can know. */
function strayScenarios({ spot, scenarios }: CheckedRows): InputProblem[] {
  const row = spot.findIndex((offer) => offer?.scenario);
  const why = 'the scenarios are made from dates or ranges';
  return [
    ...(row >= 0
      ? [
          {
            table: 'spot',
            row,
            column: 'scenario',
            cause: `This offer names a scenario, but ${why}. Leave the column blank.`,
          },
        ]
      : []),
    ...(scenarios.length > 0
      ? [{ table: 'scenarios', cause: `This table cannot be used, because ${why}. Leave it out.` }]
      : []),
  ];
}

function rangeProblems(items: Rows, settings: Settings): InputProblem[] {
  const problems = problemsIn('items', items, (row) => {
    if (row.together)
      return ['together', 'Pieces that are drawn one by one cannot be kept together.'];
    const isCrossed = numberAt(row, 'up_to', Infinity) < numberAt(row, 'size');
    return isCrossed ? ['up_to', `${row.up_to} is below the size, ${row.size}.`] : undefined;
  });
  if (typeof settings.count_high !== 'number') {
    problems.push({
      setting: 'count_high',
      cause: 'Ranges need the most pieces that a scenario can have.',
    });
  }
  if (items.length > 0 && items.every((row) => row?.quantity === 0)) {
    problems.push({
      table: 'items',
      column: 'quantity',
      cause: 'Every share is 0, so there is nothing to draw.',
    });
  }
  return problems;
}

function unknownSpotTypes({ spot, bins }: CheckedRows): InputProblem[] {
  const types = namesIn(bins, 'type');
  return problemsIn('spot', types ? spot : [], (row) => {
    const type = textAt(row, 'type');
    if (types?.has(type)) return undefined;
    return [
      'type',
      `${noSuchType(type)} Correct the name, or add the type there, with a max of 0 if it cannot be booked.`,
    ];
  });
}

function crossedRange(name: string, settings: Settings): InputProblem[] {
  const [low, high] = [`${name}_low`, `${name}_high`];
  const isCrossed = numberAt(settings, low) > numberAt(settings, high);
  return isCrossed ? [{ setting: low, cause: `It is above ${high}.` }] : [];
}

function bookingProblems(bins: Rows, settings: Settings): InputProblem[] {
  const rows = bins.filter((row) => row !== null);
  if (!settings.booking || rows.length === 0 || rows.length < bins.length) return [];
  const booking = parseBooking(
    textAt(settings, 'booking'),
    rows.map((row) => textAt(row, 'type')),
  );
  if (typeof booking === 'string') return [{ setting: 'booking', cause: booking }];
  return rows.flatMap((row, type) => {
    const [min, max] = [numberAt(row, 'min', 0), numberAt(row, 'max', MOST_BINS)];
    if (booking[type] >= min && booking[type] <= max) return [];
    const limit = booking[type] < min ? `below its min of ${min}` : `above its max of ${max}`;
    return [{ setting: 'booking', cause: `${booking[type]} of "${row.type}" is ${limit}.` }];
  });
}
