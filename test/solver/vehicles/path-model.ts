/** The question stated a second time, from the planner's rows: a column for each way, and no time–space network. */
import { indexesOf, sumOf } from '../../../solver/core/arithmetic.ts';
import { Budget } from '../../../solver/core/budget.ts';
import { programOf } from '../../../solver/linear/program.ts';

/** Each move in each period, counted from 1. The input must price every wait. */
function departuresOf({ tables, settings }) {
  const usual = tables.moves.filter((row) => !row.departs);
  return usual.flatMap((move) =>
    indexesOf({ length: settings.periods }).map((at) => {
      const isOwn = (row) => row.from === move.from && row.to === move.to && row.departs === at + 1;
      return { ...(tables.moves.find(isOwn) ?? move), departs: at + 1 };
    }),
  );
}

/** Each as the places of its departures in the list. */
function waysOf({ origin, destination, release, deadline }, departures, periods) {
  const due = deadline < release ? deadline + periods : deadline;
  function waysFrom(terminal, time) {
    if (time > (deadline === null ? release + periods : due)) return [];
    if (terminal === destination) return [[]];
    const rides = departures.flatMap(({ from, to, departs, duration }, at) => {
      if (from !== terminal || to === terminal || (time - departs) % periods !== 0) return [];
      return waysFrom(to, time + duration).map((rest) => [at, ...rest]);
    });
    return [...rides, ...waysFrom(terminal, time + 1)];
  }
  return waysFrom(origin, release);
}

/** Infinite if there is no plan. */
export function optimumByPaths(input, highs) {
  const { tables, settings } = input;
  const { periods } = settings;
  const departures = departuresOf(input);
  const variables = departures.map(({ cost, duration, max }) => ({
    cost: cost + (settings.vehicle_cost * duration) / periods,
    lower: 0,
    upper: max,
    integer: true,
  }));
  const addColumn = (cost) => variables.push({ cost, lower: 0, upper: Infinity }) - 1;
  const rows = new Map();
  function addTerm(key, [lower, upper], column, value) {
    if (!rows.has(key)) rows.set(key, { lower, upper, entries: { indices: [], values: [] } });
    rows.get(key).entries.indices.push(column);
    rows.get(key).entries.values.push(value);
  }
  const AT_MOST = [-Infinity, 0];

  departures.forEach(({ from, to, departs, duration }, at) => {
    addTerm(`balance ${from} ${departs % periods}`, [0, 0], at, 1);
    addTerm(`balance ${to} ${(departs + duration) % periods}`, [0, 0], at, -1);
  });
  for (const { scenario, probability } of tables.scenarios.filter((row) => row.probability > 0)) {
    const demands = tables.demand.filter((row) => row.scenario === scenario && row.quantity > 0);
    const all = sumOf(demands, ({ quantity }) => quantity);
    departures.forEach(({ capacity }, at) =>
      addTerm(`room ${scenario} ${at}`, AT_MOST, at, -(capacity ?? all)),
    );
    for (const { commodity, quantity } of demands) {
      const own = tables.commodities.find((row) => row.commodity === commodity);
      const ways = waysOf(own, departures, periods);
      const serve = (column) =>
        addTerm(`demand ${scenario} ${commodity}`, [quantity, quantity], column, 1);
      if (own.outsourcing_cost !== null) serve(addColumn(probability * own.outsourcing_cost));
      else if (ways.length === 0) return Infinity;
      for (const way of ways) {
        const column = addColumn(probability * sumOf(way, (at) => departures[at].unit_cost));
        serve(column);
        for (const at of way) addTerm(`room ${scenario} ${at}`, AT_MOST, column, 1);
      }
    }
  }
  return highs.withProgram((program) => {
    program.load(programOf(variables, [...rows.values()]));
    return program.solveMip(new Budget({ seconds: 60 })).best?.objective ?? Infinity;
  });
}
