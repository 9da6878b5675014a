/** The network flow problems of Watson and Woodruff (2011), and of Watson, Wets and Woodruff (2010). */
import type { Input } from '../../../../solver/core/model.ts';
import { Random } from '../../../../solver/core/random.ts';
import { BINARY, ProgramBuilder, termsOf } from './builder.ts';
import type { Change } from './builder.ts';
import { Network } from './network.ts';

const CHANCE_NODES = 5;
const CHANCE_SETTINGS = { service_level: 0.9 };

/** SNF: edges are opened now, and arcs are activated in each scenario at a random price. */
export function networkFlow(seed: number, { nodes = 10, scenarios = 10 } = {}): Input {
  const random = new Random(seed);
  const builder = new ProgramBuilder();
  const network = new Network(builder, nodes);
  for (const { edge, cost } of network.edges) {
    builder.variable(`open ${edge}`, 1, { ...BINARY, cost: 2 * 10 * cost });
  }
  for (const arc of network.arcs) network.gate(arc, `open ${arc.edge}`);
  const active = addActivation(builder, network);
  builder.scenarios(scenarios, () => {
    const factor = random.pick([5, 10, 15]);
    const prices = network.arcs.map(({ cost }, at): Change => ({
      variable: active[at],
      part: 'cost',
      value: factor * cost,
    }));
    return [...prices, ...network.drawDemands(random, { isSymmetric: false })];
  });
  return builder.input();
}

/** NF: the cheapest capacities that carry the demands of 90% of the scenarios. */
export function chanceNetwork(seed: number, { scenarios = 100 } = {}): Input {
  const random = new Random(seed);
  const builder = new ProgramBuilder();
  const network = new Network(builder, CHANCE_NODES);
  builder.scenarios(scenarios, () => network.drawDemands(random, { isSymmetric: true }));
  return builder.input(CHANCE_SETTINGS);
}

/** BNF: the same, where each scenario may use only some of the 14 arcs. */
export function budgetedNetwork(seed: number, { scenarios = 100 } = {}): Input {
  const random = new Random(seed);
  const builder = new ProgramBuilder();
  const network = new Network(builder, CHANCE_NODES);
  const active = addActivation(builder, network);
  const constraint = builder.constraint('budget', 2, termsOf(active), { upper: 12 });
  builder.scenarios(scenarios, () => [
    { constraint, part: 'upper', value: random.chance(0.8) ? 12 : 10 },
    ...network.drawDemands(random, { isSymmetric: true }),
  ]);
  return builder.input(CHANCE_SETTINGS);
}

function addActivation(builder: ProgramBuilder, network: Network): string[] {
  return network.arcs.map((arc) => {
    const variable = builder.variable(`active ${arc.name}`, 2, BINARY);
    network.gate(arc, variable);
    return variable;
  });
}
