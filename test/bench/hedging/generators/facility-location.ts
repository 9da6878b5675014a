/** A stand-in for the CAP instances in Boland et al. (2018): sites now, and deliveries later. */
import { sumOf } from '../../../../solver/core/arithmetic.ts';
import type { Input } from '../../../../solver/core/model.ts';
import { Random } from '../../../../solver/core/random.ts';
import { BINARY, oneTo, ProgramBuilder, termsOf } from './builder.ts';
import { normal, uniform } from './distributions.ts';

const CAPACITY_FOR_DEMAND = 3;
const COST_FOR_DISTANCE = 10;
const SHORTAGE_COST = 100;
const NOISE = 0.2;

export function facilityLocation(
  seed: number,
  { sites = 25, customers = 50, scenarios = 250 } = {},
): Input {
  const random = new Random(seed);
  const builder = new ProgramBuilder();
  const place = (): { x: number; y: number } => ({ x: random.fraction(), y: random.fraction() });
  const served = oneTo(customers).map(() => ({ ...place(), mean: uniform(random, 5, 35) }));
  const capacity = (CAPACITY_FOR_DEMAND * sumOf(served, ({ mean }) => mean)) / sites;
  const flows = oneTo(sites).map((site) => {
    const from = place();
    const open = builder.variable(`open ${site}`, 1, {
      ...BINARY,
      cost: uniform(random, 500, 1500),
    });
    const own = served.map(({ x, y }, at) => {
      const cost = COST_FOR_DISTANCE * Math.hypot(x - from.x, y - from.y);
      return builder.variable(`flow ${site}>${at + 1}`, 2, { cost });
    });
    builder.constraint(`capacity ${site}`, 2, [...termsOf(own), [open, -capacity]], { upper: 0 });
    return own;
  });
  const demands = served.map(({ mean }, at) => {
    const shortage = builder.variable(`shortage ${at + 1}`, 2, { cost: SHORTAGE_COST });
    const supply = termsOf([shortage, ...flows.map((own) => own[at])]);
    return builder.constraint(`demand ${at + 1}`, 2, supply, { lower: mean });
  });
  builder.scenarios(scenarios, () =>
    demands.map((constraint, at) => {
      const value = served[at].mean * Math.max(0, normal(random, 1, NOISE));
      return { constraint, part: 'lower', value };
    }),
  );
  return builder.input();
}
