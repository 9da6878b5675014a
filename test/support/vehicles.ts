import { solve } from '../../solver/core/solve.ts';
import { vehicles } from '../../solver/vehicles/model.ts';
import { runtime } from './highs.ts';

export function solveVehicles(input, options = {}) {
  return solve(vehicles, input, { runtime, work: 3000, ...options });
}

/**
 * A lorry of 10 goes there and back for 60. The average demand fills one, but a second saves 200
 * half the time. So two cost 120, where planning for the average costs 160.
 */
export const SHUTTLE = {
  tables: {
    moves: [
      { from: 'Port', to: 'Town', cost: 30, max: 2 },
      { from: 'Town', to: 'Port', cost: 30, max: 2 },
    ],
    commodities: [
      { commodity: 'Fish', origin: 'Port', destination: 'Town', release: 1, deadline: 2 },
    ],
    demand: [
      { scenario: 'Storm', commodity: 'Fish', quantity: 0 },
      { scenario: 'Calm', commodity: 'Fish', quantity: 20 },
    ],
    scenarios: [
      { scenario: 'Storm', probability: 0.5 },
      { scenario: 'Calm', probability: 0.5 },
    ],
  },
  settings: { periods: 2, capacity: 10, outsourcing_cost: 20 },
  units: {},
};
