import { indexesOf, sumOf } from '../../../solver/core/arithmetic.ts';
import { Costing } from '../../../solver/flows/costing.ts';
import { designOf } from '../../../solver/vehicles/statement.ts';

/** Slow moves, pairs of vehicles, rows for one period, windows that wrap, and freight that must be carried. */
export function tinyInput(
  random,
  { names = ['A', 'B', 'C'], periods = random.integer(2, 3) } = {},
) {
  const moveOf = (from, to) => ({
    from,
    to,
    cost: random.integer(0, from === to ? 5 : 40),
    duration: from !== to && random.chance(0.2) ? random.integer(2, 3) : 1,
    max: random.pick([1, 1, 1, periods === 3 ? 0 : 2]),
    capacity: random.pick([10, 10, 6.5, null]),
    unit_cost: random.pick([0, 0, 1]),
  });
  const moves = names.flatMap((from) => names.map((to) => moveOf(from, to)));
  moves.push({ ...moveOf(random.pick(names), 'A'), departs: random.integer(1, periods) });
  const commodities = [...names, 'D'].map((_, at) => {
    const [origin, destination] = random.shuffle([...names]);
    const release = random.integer(1, periods);
    const due = release + random.integer(1, periods - 1);
    const deadline = random.pick([due, ((due - 1) % periods) + 1, release + periods, null]);
    const price = random.chance(0.15) ? null : random.integer(3, 25);
    return { commodity: `K${at}`, origin, destination, release, deadline, outsourcing_cost: price };
  });
  const scenarios = [0.1, 0.2, 0, 0.3, 0.4].map((probability, at) => ({
    scenario: `S${at}`,
    probability,
  }));
  const demand = scenarios.flatMap(({ scenario }) =>
    commodities.map(({ commodity }) => ({ scenario, commodity, quantity: random.integer(0, 12) })),
  );
  return {
    tables: { moves, commodities, demand, scenarios },
    settings: { periods, vehicle_cost: random.pick([0, 10]) },
    units: {},
  };
}

export function balancedDesigns({ links, nodeCount }) {
  const lastAt = indexesOf({ length: nodeCount }).map((node) =>
    links.findLastIndex(({ tail, head }) => tail === node || head === node),
  );
  const surplus = lastAt.map(() => 0);
  const designs = [];
  function extend(counts) {
    if (surplus.some((left, node) => left !== 0 && lastAt[node] < counts.length)) return;
    if (counts.length === links.length) return void designs.push(designOf(links, counts));
    const { tail, head, most } = links[counts.length];
    for (let count = 0; count <= most; count++) {
      surplus[head] += count;
      surplus[tail] -= count;
      extend([...counts, count]);
      surplus[head] -= count;
      surplus[tail] += count;
    }
  }
  extend([]);
  return designs;
}

/** For each design: its share of the expected cost, in these scenarios. */
export function costsIn(brief, designs, block = indexesOf(brief.scenarios)) {
  const scenarios = block.map((at) => brief.scenarios[at]);
  const mass = sumOf(scenarios, ({ probability }) => probability);
  const costing = new Costing({
    ...brief,
    scenarios: scenarios.map((own) => ({ ...own, probability: own.probability / mass })),
  });
  return designs.map((design) => mass * costing.costOf(design).cost);
}
