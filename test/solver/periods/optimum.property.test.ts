import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { InputError } from '../../../solver/core/problems.ts';
import { Random } from '../../../solver/core/random.ts';
import { solvePeriods } from '../../support/periods.ts';
import { allCounts, seeded } from '../../support/properties.ts';

const MOST_DEMAND = 9;

function draw(random, { depth, kinds }) {
  const sometimes = (value) => (random.chance(0.4) ? value : null);
  const contracts = Array.from({ length: kinds }, (_, at) => ({
    contract: `c${at}`,
    capacity: random.pick([3, 3.5, 4, 7]),
    cost: random.integer(0, 12),
    fee: sometimes(random.integer(1, 6)),
    lead_time: random.integer(0, 2),
    duration: random.integer(1, 3),
    max_signed: sometimes(random.integer(0, 2)),
    max_running: sometimes(random.integer(1, 2)),
    now_only: random.chance(0.2) ? 'yes' : null,
  }));
  const tree = [];
  function grow(parent, probability, left) {
    const node = `n${tree.length}`;
    const demand = random.integer(0, 2 * MOST_DEMAND) / 2;
    tree.push({ node, parent, probability, demand, spot_price: random.integer(1, 9) });
    const shares = left > 1 ? random.pick([[1], [0.5, 0.5], [0.2, 0.8]]) : [];
    for (const share of shares) grow(node, share, left - 1);
  }
  grow(null, 1, depth);
  const held = [{ capacity: random.integer(0, 3), until: String(random.integer(1, depth)) }];
  const settings = {
    spot_limit: sometimes(random.integer(0, 6)),
    shortage_cost: sometimes(random.integer(2, 20)),
    discount_rate: random.pick([0, 0.1]),
    past_horizon: random.pick([0, 0.5, 1]),
  };
  return { tables: { contracts, tree, held }, settings, units: {} };
}

/** Every policy's scenarios, or with `prune` only the cheapest's. Rent is paid period by period. */
function policies({ tables: { contracts, tree, held }, settings }, depth, prune) {
  const worth = (period) => (1 + settings.discount_rate) ** -period;
  const running = (history, period) =>
    contracts.map(({ lead_time, duration }, at) =>
      history
        .filter((_, then) => then + lead_time <= period && period < then + lead_time + duration)
        .reduce((sum, counts) => sum + counts[at], 0),
    );
  const total = (counts, column) =>
    counts.reduce((sum, n, at) => sum + n * contracts[at][column], 0);

  function costAt(node, history) {
    const period = history.length - 1;
    const counts = running(history, period);
    if (counts.some((count, at) => count > (contracts[at].max_running ?? Infinity)))
      return Infinity;
    const owned = period < Number(held[0].until) ? held[0].capacity : 0;
    const open = Math.max(0, node.demand - owned - total(counts, 'capacity'));
    const penalty = settings.shortage_cost ?? Infinity;
    const spot = node.spot_price <= penalty ? Math.min(open, settings.spot_limit ?? Infinity) : 0;
    const bought = spot * node.spot_price + (open > spot ? (open - spot) * penalty : 0);
    let cost = worth(period) * (total(counts, 'cost') + total(history[period], 'fee') + bought);
    for (let later = depth; period === depth - 1 && later < depth + 5; later++) {
      cost += settings.past_horizon * worth(later) * total(running(history, later), 'cost');
    }
    return cost;
  }

  function from(node, before) {
    const limits = contracts.map(({ capacity, max_signed, now_only }) =>
      now_only && before.length > 0
        ? 0
        : Math.min(max_signed ?? 9, Math.ceil(MOST_DEMAND / capacity)),
    );
    const all = allCounts(limits).flatMap((counts) => {
      const history = [...before, counts];
      const own = costAt(node, history);
      const children = tree.filter(({ parent }) => parent === node.node);
      if (own === Infinity) return [];
      let options = children.length > 0 ? [[]] : [[{ chance: 1, cost: 0 }]];
      for (const child of children) {
        options = from(child, history).flatMap((one) => options.map((other) => [...other, ...one]));
      }
      return options.map((scenarios) =>
        scenarios.map(({ chance, cost }) => ({
          chance: chance * node.probability,
          cost: cost + own,
        })),
      );
    });
    return prune ? all.sort((a, b) => meanOf(a) - meanOf(b)).slice(0, 1) : all;
  }
  return from(tree[0], []);
}

function meanOf(scenarios, term = (cost) => cost) {
  return scenarios.reduce((sum, { chance, cost }) => sum + chance * term(cost), 0);
}

async function expectOptimum(input, optimum, method = 'extensive') {
  if (optimum === Infinity) return expect(solvePeriods(input)).rejects.toThrow(InputError);
  const { status, objective } = await solvePeriods(input, { method });
  expect(status).toBe('optimal');
  expect(objective).toBeCloseTo(optimum, 3);
}

it.each(['extensive', 'auto'])(
  '%s finds the optimum of a dynamic program, and only inputs with no plan are refused',
  async (method) => {
    const property = fc.asyncProperty(fc.nat(), async (seed) => {
      const random = new Random(seed);
      const depth = random.integer(1, 4);
      const input = draw(random, { depth, kinds: depth === 4 ? 1 : 2 });
      const [best] = policies(input, depth, true);
      await expectOptimum(input, best ? meanOf(best) : Infinity, method);
    });
    await fc.assert(property, seeded(method === 'auto' ? 25 : 120));
  },
);

it('under risk aversion, finds the best of all policies', async () => {
  const property = fc.asyncProperty(fc.nat(), async (seed) => {
    const input = draw(new Random(seed), { depth: 2, kinds: 1 });
    Object.assign(input.settings, { risk_weight: 0.6, risk_level: 0.7 });
    const values = policies(input, 2, false).map((scenarios) => {
      const tails = scenarios.map(
        ({ cost: level }) => level + meanOf(scenarios, (cost) => Math.max(0, cost - level)) / 0.3,
      );
      return 0.4 * meanOf(scenarios) + 0.6 * Math.min(...tails);
    });
    await expectOptimum(input, Math.min(...values));
  });
  await fc.assert(property, seeded(40));
});
