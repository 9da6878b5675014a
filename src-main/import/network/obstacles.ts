/** A prepared network has no rows left, so its objections are placed by what they say. */
import type { InputProblem } from '../../../solver/core/problems.ts';
import type { Extracted } from '../extract.ts';

/** The first that fits counts. A group in its pattern is the name of a row. */
const PLACES: readonly (readonly [RegExp, Omit<InputProblem, 'cause'>])[] = [
  [/^(?:With )?max_open /, { setting: 'max_open' }],
  [/^min_open /, { setting: 'min_open' }],
  [/^The hubs that you chose /, { setting: 'open' }],
  [/^Hub "(.*)" needs a throughput/, { table: 'facilities', column: 'min' }],
  [/^No route leads .*? to "(.*?)" \(/, { table: 'destinations', column: 'destination' }],
  [/^The origins supply /, { table: 'origins', column: 'supply' }],
  [/^The hubs that can be opened /, { table: 'facilities', column: 'max' }],
  [
    /^The hubs that must be open|^The demand is .* any choice of hubs/,
    { table: 'facilities', column: 'min' },
  ],
];

export function placeInNetwork(problem: InputProblem, tables: readonly Extracted[]): InputProblem {
  const [pattern, place] = PLACES.find(([words]) => words.test(problem.cause)) ?? [];
  if (problem.table || problem.setting || !place) return problem;
  const name = pattern?.exec(problem.cause)?.[1];
  const table = tables.find(({ schema }) => schema.name === place.table);
  const row = table?.rows.findIndex((cells) => cells[table.schema.columns[0].name] === name) ?? -1;
  return { ...problem, ...place, ...(row >= 0 && { row }) };
}
