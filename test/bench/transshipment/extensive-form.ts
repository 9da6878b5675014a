/** (4)–(10) of Tadei et al. (2011) as one MIP, written from the tables. Legs are expanded to routes. */
import type { Variable } from '../../../solver/core/highs.ts';
import type { Input } from '../../../solver/core/model.ts';
import { numberAt } from '../../../solver/core/table.ts';
import type { Row, Tables } from '../../../solver/core/table.ts';
import { addConstraint } from '../baselines/mip.ts';
import type { Mip, Term } from '../baselines/mip.ts';

export function extensiveForm({ tables, settings }: Input): Mip {
  const { origins, destinations, facilities } = tables;
  const variables: Variable[] = facilities.map((row) => ({
    cost: numberAt(row, 'fixed_cost'),
    lower: Number(row.forced === 'open'),
    upper: Number(row.forced !== 'closed'),
    integer: true,
  }));
  const mip: Mip = { variables, constraints: [] };
  const limit = (lower: number, upper: number, terms: readonly Term[]): void =>
    addConstraint(mip, terms, lower, upper);
  limit(
    numberAt(settings, 'min_open', 0),
    numberAt(settings, 'max_open', Infinity),
    facilities.map((_, at) => [at, 1]),
  );

  const total = destinations.reduce((sum, row) => sum + numberAt(row, 'demand'), 0);
  const routes = routesOf(tables);
  for (const { probability, handling } of scenariosOf(tables)) {
    const first = variables.length;
    for (const row of routes) {
      variables.push({
        cost: probability * (numberAt(row, 'cost') + (handling.get(row.facility) ?? 0)),
        lower: 0,
        upper: Infinity,
      });
    }
    const flowsOf = (column: string, place: Row): Term[] =>
      routes.flatMap((row, at): Term[] => (row[column] === place[column] ? [[first + at, 1]] : []));
    for (const row of origins) limit(0, numberAt(row, 'supply', Infinity), flowsOf('origin', row));
    for (const row of destinations)
      limit(numberAt(row, 'demand'), numberAt(row, 'demand'), flowsOf('destination', row));
    facilities.forEach((row, at) => {
      limit(-Infinity, 0, [...flowsOf('facility', row), [at, -numberAt(row, 'max', total)]]);
      if (row.min) limit(0, Infinity, [...flowsOf('facility', row), [at, -numberAt(row, 'min')]]);
    });
  }
  return mip;
}

function routesOf(tables: Tables): readonly Row[] {
  if ('routes' in tables) return tables.routes;
  return tables.inbound.flatMap((first) =>
    tables.outbound
      .filter(({ facility }) => facility === first.facility)
      .map((second) => ({
        ...first,
        ...second,
        cost: numberAt(first, 'cost') + numberAt(second, 'cost'),
      })),
  );
}

function scenariosOf({
  handling = [],
  scenarios = [],
}: Partial<Tables>): { probability: number; handling: Map<unknown, number> }[] {
  const groups = Map.groupBy(handling, (row) => row.scenario);
  if (groups.size === 0) return [{ probability: 1, handling: new Map() }];
  return [...groups].map(([name, rows]) => ({
    probability: numberAt(
      scenarios.find(({ scenario }) => scenario === name) ?? {},
      'probability',
      1 / groups.size,
    ),
    handling: new Map(rows.map((row) => [row.facility, numberAt(row, 'cost')])),
  }));
}
