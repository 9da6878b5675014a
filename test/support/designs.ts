import { indexesOf, sumOf } from '../../solver/core/arithmetic.ts';
import { Budget } from '../../solver/core/budget.ts';
import { Random } from '../../solver/core/random.ts';
import { runtime } from './highs.ts';

/** A small network with unequal chances, scarce capacity, ties, and some of every special case. */
export function randomDesignProblem(
  seed,
  { nodes = 4, arcs = 8, commodities = 3, scenarios = 3 } = {},
) {
  const random = new Random(seed);
  const ends = () => random.shuffle(indexesOf({ length: nodes })).slice(0, 2);
  const [dearest, roomiest] = [random.pick([0, 3, 20]), random.pick([6, 15, 40])];
  const costs = () => Array.from({ length: arcs }, () => random.integer(0, dearest));
  const usual = costs();
  const weights = Array.from({ length: scenarios }, () => random.integer(1, 5));
  return {
    nodeCount: nodes,
    arcs: usual.map((_, decision) => {
      const [tail, head] = decision < nodes ? [decision, (decision + 1) % nodes] : ends();
      const capacity = random.chance(0.1) ? Infinity : random.integer(0, roomiest);
      return { tail, head, capacity, decision };
    }),
    commodities: Array.from({ length: commodities }, () => {
      const [origin, destination] = ends();
      const own = costs().map((cost) => (random.chance(0.15) ? Infinity : cost));
      return {
        origin,
        destination,
        outsourcingCost: random.chance(0.3) ? Infinity : random.integer(0, 60),
        unitCosts: random.chance(0.3) ? own : usual,
      };
    }),
    scenarios: weights.map((weight) => ({
      probability: weight / sumOf(weights, Number),
      demands: Array.from({ length: commodities }, () => random.integer(0, 16) / 2),
    })),
    fixedCosts: usual.map(() => random.integer(0, 80)),
    fixings: usual.map(() => (random.chance(0.1) ? random.integer(0, 1) : -1)),
  };
}

/** From the textbook's arc formulation, which shares nothing with ours. Infinite if there is no plan. */
export async function optimumOfDesign({
  nodeCount,
  arcs,
  commodities,
  scenarios,
  fixedCosts,
  fixings,
}) {
  const variables = fixedCosts.map((cost, at) => ({
    cost,
    lower: Number(fixings[at] === 1),
    upper: Number(fixings[at] !== 0),
    integer: true,
  }));
  const constraints = [];
  const row = (lower, upper) =>
    constraints[constraints.push({ lower, upper, entries: { indices: [], values: [] } }) - 1];
  const put = ({ entries }, column, value) => {
    entries.indices.push(column);
    entries.values.push(value);
  };
  for (const { probability, demands } of scenarios) {
    const loads = arcs.map(({ capacity, decision }) => {
      const load = row(-Infinity, 0);
      put(load, decision, -Math.min(capacity, sumOf(demands, Number)));
      return load;
    });
    commodities.forEach(({ origin, destination, outsourcingCost, unitCosts }, commodity) => {
      const balances = indexesOf({ length: nodeCount }).map((node) => {
        const supply =
          demands[commodity] * (Number(node === origin) - Number(node === destination));
        return row(supply, supply);
      });
      [...arcs, { tail: origin, head: destination }].forEach(({ tail, head }, arc) => {
        const cost = unitCosts[arc] ?? outsourcingCost;
        if (cost === Infinity) return;
        const column = variables.push({ cost: probability * cost, lower: 0, upper: Infinity }) - 1;
        put(balances[tail], column, 1);
        put(balances[head], column, -1);
        if (arc < arcs.length) put(loads[arc], column, 1);
      });
    });
  }
  return (await runtime.ready()).withProgram((program) => {
    program.addVariables(variables);
    program.addConstraints(constraints);
    return program.solveMip(new Budget({ seconds: 60 })).best?.objective ?? Infinity;
  });
}
