import { solve } from '../../solver/core/solve.ts';
import { services } from '../../solver/services/model.ts';
import { runtime } from './highs.ts';

export function solveServices(input, options = {}) {
  return solve(services, input, { runtime, ...options });
}

export function changed(input, tables, settings = {}) {
  return {
    ...input,
    tables: { ...input.tables, ...tables },
    settings: { ...input.settings, ...settings },
  };
}

/**
 * "Tight" is cheaper by 20, but arrives just as the crates are due. Half the time it is a period
 * late, which costs 100. So "Early" is best at 120, against 150.
 */
export const EARLY_OR_TIGHT = {
  tables: {
    terminals: [{ terminal: 'Port' }, { terminal: 'Inland' }],
    links: [{ from: 'Port', to: 'Inland', usual_time: 2 }],
    services: [
      { service: 'Early', from: 'Port', to: 'Inland', departure: 6, capacity: 10, fixed_cost: 120 },
      { service: 'Tight', from: 'Port', to: 'Inland', departure: 7, capacity: 10, fixed_cost: 100 },
    ],
    shipments: [
      {
        shipment: 'Crates',
        origin: 'Port',
        destination: 'Inland',
        volume: 8,
        available: 6,
        due: 2,
      },
    ],
    travel_times: [
      { scenario: 'clear', from: 'Port', to: 'Inland', time: 1.5 },
      { scenario: 'jam', from: 'Port', to: 'Inland', time: 3 },
    ],
  },
  settings: { delivery_late_penalty: 100 },
  units: {},
};
