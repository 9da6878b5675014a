/** The rules of the input that span cells and tables. */
import type { CheckedRows } from '../core/model.ts';
import { probabilityProblems } from '../core/probabilities.ts';
import type { InputProblem } from '../core/problems.ts';
import { namesIn, problemsIn } from '../core/row-checks.ts';
import type { Names } from '../core/row-checks.ts';
import { numberAt, textAt } from '../core/table.ts';
import { isRanged } from './input/demand.ts';

const ENDS = { arcs: ['from', 'to'], commodities: ['origin', 'destination'] } as const;
const COORDINATES = [
  ['latitude', 'longitude'],
  ['x', 'y'],
];

export function validateLanes(tables: CheckedRows): InputProblem[] {
  const notIn = (home: string, table: string, column: string): InputProblem[] =>
    strangers(tables, table, column, namesIn(tables[home], column), missingFrom(home));
  return [
    ...unknownNodes(tables),
    ...loops(tables),
    ...notIn('commodities', 'demand', 'commodity'),
    ...notIn('scenarios', 'demand', 'scenario'),
    ...notIn('arcs', 'arc_costs', 'arc'),
    ...notIn('commodities', 'arc_costs', 'commodity'),
    ...repeatedExceptions(tables),
    ...rangeProblems(tables),
    ...probabilityProblems(tables.scenarios),
    ...halfPlaces(tables),
  ];
}

function missingFrom(home: string): (name: string) => string {
  return (name) => `"${name}" is not in the ${home} table. Add it there, or correct the name.`;
}

/** Each name once, at its first row. */
function strangers(
  tables: CheckedRows,
  table: string,
  column: string,
  known: Names,
  causeFor: (name: string) => string,
): InputProblem[] {
  if (!known) return [];
  const passed = new Set([...known, '']);
  return problemsIn(table, tables[table], (row) => {
    const name = textAt(row, column);
    if (passed.has(name)) return undefined;
    passed.add(name);
    return [column, causeFor(name)];
  });
}

function unknownNodes(tables: CheckedRows): InputProblem[] {
  if (tables.nodes.length > 0) {
    const known = namesIn(tables.nodes, 'node');
    return Object.entries(ENDS).flatMap(([table, columns]) =>
      columns.flatMap((column) => strangers(tables, table, column, known, missingFrom('nodes'))),
    );
  }
  const touched = namesIn(tables.arcs, ...ENDS.arcs);
  const untouched = (name: string): string =>
    `No lane starts or ends at "${name}". Correct the name, or add a lane.`;
  return ENDS.commodities.flatMap((column) =>
    strangers(tables, 'commodities', column, touched, untouched),
  );
}

function loops(tables: CheckedRows): InputProblem[] {
  return Object.entries(ENDS).flatMap(([table, [start, end]]) =>
    problemsIn(table, tables[table], (row) =>
      row[start] === row[end]
        ? [end, `It starts and ends at "${row[end]}". Correct one of the two, or remove the row.`]
        : undefined,
    ),
  );
}

function repeatedExceptions({ arc_costs: exceptions }: CheckedRows): InputProblem[] {
  const seen = new Set<string>();
  return problemsIn('arc_costs', exceptions, ({ arc, commodity }) => {
    const key = `${arc}\0${commodity}`;
    if (seen.has(key)) {
      return [
        'commodity',
        `An earlier row has "${commodity}" on lane "${arc}". Keep one of the two.`,
      ];
    }
    seen.add(key);
    return undefined;
  });
}

function rangeProblems({ demand, scenarios }: CheckedRows): InputProblem[] {
  const crossed = problemsIn('demand', demand, (row) => {
    const [low, likely, high] = ['low', 'quantity', 'high'].map((column) => numberAt(row, column));
    if (low > likely) return ['low', `${low} is above the likely quantity, ${likely}.`];
    return high < likely ? ['high', `${high} is below the likely quantity, ${likely}.`] : undefined;
  });
  const row = demand.findIndex((cells) => cells && isRanged(cells));
  const hasScenarios = scenarios.length > 0 || demand.some((cells) => cells?.scenario);
  if (row < 0 || !hasScenarios) return crossed;
  const column = typeof demand[row]?.low === 'number' ? 'low' : 'high';
  const cause = 'There are scenarios too. Give demand by scenario or as a range, and not both.';
  return [...crossed, { table: 'demand', row, column, cause }];
}

function halfPlaces({ nodes }: CheckedRows): InputProblem[] {
  return COORDINATES.flatMap((pair) =>
    problemsIn('nodes', nodes, (row) => {
      const blanks = pair.filter((column) => typeof row[column] !== 'number');
      return blanks.length === 1
        ? [blanks[0], `A node needs both ${pair.join(' and ')}.`]
        : undefined;
    }),
  );
}
