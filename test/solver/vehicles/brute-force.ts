import { indexesOf, sumOf } from '../../../solver/core/arithmetic.ts';
import { Costing } from '../../../solver/flows/costing.ts';
import { designOf } from '../../../solver/vehicles/statement.ts';

/** Three terminals, with slow moves, pairs of vehicles, tight windows and freight that must be carried. */
export function tinyInput(random) {
  const names = ['A', 'B', 'C'];
  const periods = random.integer(2, 3);
  const moves = names.flatMap((from) =>
    names.map((to) => ({
      from,
      to,
      cost: random.integer(0, from === to ? 5 : 40),
      duration: from !== to && random.chance(0.2) ? 2 : 1,
      max: random.pick([1, 1, 1, periods === 2 ? 2 : 0]),
      unit_cost: random.pick([0, 0, 1]),
    })),
  );
  const commodities = ['x', 'y', 'z'].map((commodity) => {
    const [origin, destination] = random.shuffle([...names]);
    const release = random.integer(1, periods);
    const deadline = release + random.integer(1, periods);
    const price = random.chance(0.15) ? null : random.integer(3, 25);
    return { commodity, origin, destination, release, deadline, outsourcing_cost: price };
  });
  const demand = ['s', 't', 'u', 'v'].flatMap((scenario) =>
    commodities.map(({ commodity }) => ({ scenario, commodity, quantity: random.integer(0, 12) })),
  );
  const scenarios = [0.1, 0.2, 0.3, 0.4].map((probability, at) => ({
    scenario: 'stuv'[at],
    probability,
  }));
  return {
    tables: { moves, commodities, demand, scenarios },
    settings: { periods, capacity: 10 },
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
