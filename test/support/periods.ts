import { solve } from '../../solver/core/solve.ts';
import { periods } from '../../solver/periods/model.ts';
import { runtime } from './highs.ts';

export function solvePeriods(input, options = {}) {
  return solve(periods, input, { runtime, method: 'extensive', ...options });
}

/** Each path is a list of demands, for periods 1, 2 and so on. */
export function pathRows(paths) {
  return Object.entries(paths).flatMap(([path, demands]) =>
    demands.map((demand, at) => ({ path, period: String(at + 1), demand })),
  );
}

/**
 * A truck that is signed now covers both later periods for 40, against 100 on the spot market. A
 * second is worth 50 on average, but signed after a boom it costs 20 half the time, and spot 25.
 */
export const BOOM_OR_SLUMP = {
  tables: {
    contracts: [{ contract: 'Truck', capacity: 10, cost: 20, lead_time: 1, duration: 2 }],
    tree: [
      { node: 'today', parent: null, demand: 0 },
      { node: 'boom', parent: 'today', demand: 20 },
      { node: 'slump', parent: 'today', demand: 10 },
      { node: 'still boom', parent: 'boom', demand: 20 },
      { node: 'still slump', parent: 'slump', demand: 10 },
    ],
  },
  settings: { spot_price: 5 },
  units: {},
};
