/** (5.1)–(5.9) of Crainic et al. (2014) in HiGHS, with the first stage shared instead of copied. */
import { Budget } from '../../../solver/core/budget.ts';
import { runtime } from '../../support/highs.ts';

/** For equally likely scenarios with one resource and no rules. Infinity if there is no plan. */
export async function extensiveForm({ tables }) {
  const variables = [];
  const constraints = [];
  const add = (cost, upper) => variables.push({ cost, lower: 0, upper, integer: true }) - 1;
  const limit = (lower, upper, terms) => {
    const entries = {
      indices: terms.map(([index]) => index),
      values: terms.map(([, value]) => value),
    };
    constraints.push({ lower, upper, entries });
  };
  function binsOf(type, cost, count) {
    const { capacity } = tables.bins.find((bin) => bin.type === type);
    const bins = Array.from({ length: count }, () => ({ capacity, used: add(cost, 1) }));
    bins.slice(1).forEach(({ used }, at) =>
      limit(0, 1, [
        [bins[at].used, 1],
        [used, -1],
      ]),
    );
    return bins;
  }

  const booked = tables.bins.flatMap(({ type, cost, max }) => binsOf(type, cost, max));
  const scenarios = Map.groupBy(tables.items, (row) => row.scenario);
  for (const [name, items] of scenarios) {
    const spot = tables.spot
      .filter(({ scenario }) => scenario === name)
      .flatMap(({ type, cost, available }) => binsOf(type, cost / scenarios.size, available));
    const bins = [...booked, ...spot];
    const places = items.map(({ quantity }) => bins.map(() => add(0, quantity)));
    items.forEach(({ quantity }, item) =>
      limit(
        quantity,
        quantity,
        places[item].map((index) => [index, 1]),
      ),
    );
    bins.forEach(({ capacity, used }, bin) => {
      limit(-Infinity, 0, [
        ...items.map(({ size }, item) => [places[item][bin], size]),
        [used, -capacity],
      ]);
    });
  }

  return (await runtime.ready()).withProgram((program) => {
    program.addVariables(variables);
    program.addConstraints(constraints);
    return program.solveMip(new Budget({ seconds: Infinity })).best?.objective ?? Infinity;
  });
}
