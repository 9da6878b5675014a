/** Small random systems, and their optimum as one program that shares nothing with the solver's. */
import { Budget } from '../../../solver/core/budget.ts';

export function tinySystem(random, periodCount = random.integer(1, 9)) {
  const some = (count, make) => Array.from({ length: count }, (_, at) => make(at));
  const names = some(random.integer(1, 4), (at) => `N${at}`);
  const periods = some(periodCount, (at) => ({ period: `P${at}`, weight: random.integer(1, 5) }));
  const sources = some(random.integer(1, 5), (at) => ({
    source: `S${at}`,
    node: random.pick(names),
    existing: random.pick([0, 0, 3, 8]),
    max: random.pick([null, 8, 12]),
    build_cost: random.chance(0.8) ? random.integer(0, 90) : null,
    operating_cost: random.integer(0, 9),
    profile: random.pick([null, 'Wind', 'Sun']),
  }));
  const pairs = names.flatMap((from, at) => names.slice(at + 1).map((to) => [from, to]));
  const links = [...pairs, ...pairs.slice(0, 1)]
    .filter(() => random.chance(0.8))
    .map(([from, to], at) => ({
      link: `L${at}`,
      from,
      to,
      capacity: random.pick([0, 1, 4]),
      reactance: random.pick([null, 0.1, 0.3]),
    }));
  const policies = some(random.integer(0, 2), (at) => ({
    policy: `Rule ${at}`,
    sense: random.pick(['at least', 'at most']),
    ...(random.chance(0.5)
      ? { share: random.integer(1, 9) / 10 }
      : { limit: random.integer(0, 90) }),
    penalty: random.integer(0, 30),
  }));
  const series = (name, most) =>
    periods.map(({ period }) => ({
      period,
      series: name,
      value: (most * random.integer(0, 10)) / 10,
    }));
  const tables = {
    nodes: names.map((node) => ({
      node,
      demand: random.integer(0, 2),
      shortage_cost: random.integer(5, 40),
    })),
    periods,
    sources,
    links,
    upgrades: [...links, ...links]
      .filter(() => random.chance(0.3))
      .map(({ link }) => ({ link, capacity: random.integer(1, 6), cost: random.integer(0, 120) })),
    policies,
    coefficients: policies.flatMap(({ policy }) =>
      sources
        .filter((_, at) => at === 0 || random.chance(0.5))
        .map(({ source }) => ({ policy, source, value: random.pick([1, 1, 0.5, 2, -1]) })),
    ),
    profiles: [
      ...names.flatMap((node) => series(node, 10)),
      ...series('Wind', 1),
      ...series('Sun', 1),
    ],
  };
  return { tables, settings: { part_upgrades: random.pick(['yes', 'no', 'no']) }, units: {} };
}

export function optimumOf({ tables, settings }, highs) {
  const { nodes, sources, links, upgrades, periods, policies, coefficients, profiles } = tables;
  const [variables, constraints] = [[], []];
  const variable = (cost, lower, upper, integer = false) =>
    variables.push({ cost, lower, upper, integer }) - 1;
  const constrain = (lower, terms, upper) =>
    constraints.push({
      lower,
      upper,
      entries: { indices: terms.map(([at]) => at), values: terms.map(([, factor]) => factor) },
    });
  const built = sources.map(({ build_cost: cost, max, existing }) =>
    variable(cost ?? 0, 0, cost === null ? 0 : (max ?? Infinity) - existing),
  );
  const taken = upgrades.map(({ cost }) => variable(cost, 0, 1, settings.part_upgrades === 'no'));
  const counted = policies.map(() => []);
  let energy = 0;

  for (const { period, weight } of periods) {
    const valueOf = (name) =>
      profiles.find((row) => row.period === period && row.series === name)?.value ?? 1;
    const inflows = Object.fromEntries(
      nodes.map(({ node, shortage_cost: cost, demand }) => [
        node,
        [[variable(weight * cost, 0, demand * valueOf(node)), 1]],
      ]),
    );
    const angles = Object.fromEntries(
      nodes.map(({ node }) => [node, variable(0, -Infinity, Infinity)]),
    );
    const flowOn = ({ from, to }, most) => {
      const flow = variable(0, -most, most);
      inflows[from].push([flow, -1]);
      inflows[to].push([flow, 1]);
      return flow;
    };
    sources.forEach(({ source, node, existing, operating_cost: cost, profile }, at) => {
      const output = variable(weight * cost, 0, Infinity);
      constrain(
        -Infinity,
        [
          [output, 1],
          [built[at], -valueOf(profile)],
        ],
        existing * valueOf(profile),
      );
      inflows[node].push([output, 1]);
      for (const { policy, value } of coefficients.filter((row) => row.source === source))
        counted[policies.findIndex((row) => row.policy === policy)].push([output, weight * value]);
    });
    for (const link of links) {
      const flow = flowOn(link, link.capacity);
      if (link.reactance && link.capacity > 0)
        constrain(
          0,
          [
            [flow, link.reactance],
            [angles[link.from], -1],
            [angles[link.to], 1],
          ],
          0,
        );
    }
    upgrades.forEach(({ link, capacity }, at) => {
      const flow = flowOn(
        links.find((row) => row.link === link),
        capacity,
      );
      for (const sign of [1, -1])
        constrain(
          -Infinity,
          [
            [flow, sign],
            [taken[at], -capacity],
          ],
          0,
        );
    });
    for (const { node, demand } of nodes) {
      constrain(demand * valueOf(node), inflows[node], demand * valueOf(node));
      energy += weight * demand * valueOf(node);
    }
  }
  policies.forEach(({ sense, share, limit = share * energy, penalty }, at) => {
    const miss = variable(penalty, 0, Infinity);
    if (sense === 'at least') constrain(limit, [...counted[at], [miss, 1]], Infinity);
    else constrain(-Infinity, [...counted[at], [miss, -1]], limit);
  });
  return highs.withProgram((program) => {
    // One integer makes it a mixed program in every case.
    program.addVariables([...variables, { cost: 0, lower: 0, upper: 1, integer: true }]);
    program.addConstraints(constraints);
    return program.solveMip(new Budget({ seconds: Infinity }), { relativeGap: 0 }).best.objective;
  });
}
