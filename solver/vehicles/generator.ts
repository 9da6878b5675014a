/** The instances of Jiang et al. (2022), section 6.1. Their commodities are not published, so these are drawn. */
import { indexesOf } from '../core/arithmetic.ts';
import type { Input } from '../core/model.ts';
import type { Random } from '../core/random.ts';
import { correlatedTriangular } from '../flows/demand.ts';

export interface Size {
  /** Positively correlated, mixed, or uncorrelated. */
  readonly correlation: 'C' | 'M' | 'U';
  readonly scenarios: number;
  /** The type of the cost matrix. */
  readonly costs: 2 | 3;
  readonly terminals?: number;
  readonly periods?: number;
  readonly commodities?: number;
}

const DEMAND = { low: 4, mode: 8, high: 12 };
const CORRELATION = 0.7;

export function generateVehicles(random: Random, size: Size): Input {
  const { terminals = 6, periods = 5, commodities = 12, costs } = size;
  const places = indexesOf({ length: terminals });
  const moves = places.flatMap((from) =>
    places.map((to) => ({ from: `T${from + 1}`, to: `T${to + 1}`, cost: costOf(from, to, costs) })),
  );
  const pairs = random.shuffle(moves.filter(({ from, to }) => from !== to)).slice(0, commodities);
  const rows = pairs.map(({ from, to }, at) => {
    const release = random.integer(0, periods - 1);
    const deadline = (release + random.integer(2, Math.min(4, periods - 1))) % periods;
    const times = { release: release + 1, deadline: deadline + 1 };
    return { commodity: `K${at + 1}`, origin: from, destination: to, ...times };
  });
  const ranges = rows.map(() => DEMAND);
  const draws = correlatedTriangular(
    ranges,
    correlationOf(size, rows.length),
    size.scenarios,
    random,
  );
  const demand = draws.flatMap((demands, scenario) =>
    demands.map((amount, at) => ({
      scenario: `S${scenario + 1}`,
      commodity: rows[at].commodity,
      quantity: Number(amount.toFixed(3)),
    })),
  );
  return {
    tables: { moves, commodities: rows, demand, scenarios: [] },
    settings: { periods, capacity: 20, outsourcing_cost: costs === 2 ? 100 : 250, max_waiting: 1 },
    units: {},
  };
}

/** The terminals lie in pairs. */
function costOf(from: number, to: number, type: Size['costs']): number {
  const apart = Math.abs(Math.floor(from / 2) - Math.floor(to / 2));
  if (apart === 0) return from === to ? 50 : 100;
  return type === 3 && apart > 1 ? 550 : 250;
}

function correlationOf({ correlation }: Size, count: number): (a: number, b: number) => number {
  const isEarly = (commodity: number): boolean => commodity < count / 2;
  if (correlation === 'U') return () => 0;
  return (a, b) => (correlation === 'C' || isEarly(a) === isEarly(b) ? CORRELATION : -CORRELATION);
}
