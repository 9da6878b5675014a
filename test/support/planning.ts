import { balancing } from '../../solver/balancing/model.ts';
import { solve } from '../../solver/core/solve.ts';
import { covering } from '../../solver/covering/model.ts';
import { investment } from '../../solver/investment/model.ts';
import { runtime } from './highs.ts';

const solverOf =
  (model) =>
  (input, options = {}) =>
    solve(model, input, { runtime, work: 2000, ...options });

export const solveCovering = solverOf(covering);
export const solveBalancing = solverOf(balancing);
export const solveInvestment = solverOf(investment);

/** From each option's cost and what it covers. */
export function coveringOf(offers, requirements = []) {
  const entries = Object.entries(offers);
  const tables = {
    options: entries.map(([option, [cost]]) => ({ option, cost })),
    coverage: entries.flatMap(([option, [, ...covers]]) =>
      covers.map((requirement) => ({ option, requirement })),
    ),
    requirements: requirements.map((requirement) => ({ requirement })),
  };
  return { tables, settings: {}, units: {} };
}

/** Centre covers the most for its cost, but leaves both ends to be paid for. North and South cost 8. */
export const DEPOTS = coveringOf({
  North: [4, 'Arras', 'Lille', 'Reims'],
  Centre: [4, 'Lille', 'Reims', 'Dijon', 'Lyon'],
  South: [4, 'Dijon', 'Lyon', 'Nice'],
});

export function balancingOf(sizes, bins, settings = {}) {
  const items = sizes.map((size, at) => ({ item: `Job ${at + 1}`, size }));
  return { tables: { items }, settings: { bins, ...settings }, units: {} };
}

/** Capacity costs 4, operation 1 and shortage 10. Six units are best, at 24 + 4.5 + 5. */
export const ONE_TOWN = {
  tables: {
    nodes: [{ node: 'Town' }],
    sources: [{ source: 'Plant', node: 'Town', build_cost: 4, operating_cost: 1 }],
    profiles: [2, 4, 6, 8].map((value, at) => ({ period: `Q${at + 1}`, series: 'Town', value })),
  },
  settings: { shortage_cost: 10, hours: 1 },
  units: {},
};
