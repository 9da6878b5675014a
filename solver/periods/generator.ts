/** Warehouse leases against seasonal demand that drifts, with spot prices that rise with it. */
import type { Input } from '../core/model.ts';
import type { Random } from '../core/random.ts';
import type { Row } from '../core/table.ts';

export interface Size {
  readonly periods: number;
  readonly paths: number;
  readonly branching: string | null;
}

const CONTRACTS: readonly Row[] = [
  {
    contract: 'Hall',
    capacity: 2000,
    cost: 42_000,
    lead_time: 2,
    duration: 4,
    fee: 12_000,
    max_running: 3,
  },
  {
    contract: 'Bay',
    capacity: 800,
    cost: 21_600,
    lead_time: 1,
    duration: 2,
    fee: 1500,
    max_running: 5,
  },
  {
    contract: 'Overflow',
    capacity: 500,
    cost: 18_000,
    lead_time: 1,
    duration: 1,
    fee: null,
    max_running: 4,
  },
];
const SEASONS = [0.94, 0.98, 1.03, 1.2];
const FIRST = { demand: 7000, price: 46 };
const GROWTH = 0.025;
const VOLATILITY = { demand: 0.085, price: 0.04 };
/** Space is short for everyone at once. */
const PRICE_ELASTICITY = 0.8;

export function generatePeriods(random: Random, { periods, paths, branching }: Size): Input {
  return {
    tables: {
      contracts: CONTRACTS,
      paths: Array.from({ length: paths }, (_, path) => drawPath(random, path + 1, periods)).flat(),
      held: [
        { capacity: 4000, until: null },
        { capacity: 2000, until: '2' },
      ],
    },
    settings: { branching, spot_limit: 1500, shortage_cost: 140, discount_rate: 0.02 },
    units: {},
  };
}

function drawPath(random: Random, path: number, periods: number): Row[] {
  let level = 1;
  return Array.from({ length: periods }, (_, period) => {
    const noise = (size: number): number => (period === 0 ? 1 : Math.exp(size * random.normal()));
    level *= noise(VOLATILITY.demand);
    const load = level * SEASONS[period % SEASONS.length];
    return {
      path: String(path),
      period: String(period + 1),
      demand: 10 * Math.round((FIRST.demand * load * (1 + GROWTH) ** period) / 10),
      spot_price: Math.round(FIRST.price * load ** PRICE_ELASTICITY * noise(VOLATILITY.price)),
    };
  });
}
