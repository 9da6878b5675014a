import { Random } from '../../solver/core/random.ts';
import { solve } from '../../solver/core/solve.ts';
import { packing } from '../../solver/packing/model.ts';
import { runtime } from './highs.ts';

/** An input from bare rows. An item may be just its size; ids are made up where missing. */
export function packingInput(items, bins, settings = {}) {
  return {
    tables: {
      items: items.map((item, index) => ({
        item: `item ${index + 1}`,
        ...(typeof item === 'number' ? { size: item } : item),
      })),
      bins: bins.map((bin, index) => ({ type: `type ${index + 1}`, ...bin })),
    },
    settings,
    units: {},
  };
}

/** The input with `size` as its weight, and `size_volume` beside it. */
export function withVolume(input) {
  return { ...input, resources: [{ name: 'weight' }, { name: 'volume' }] };
}

export function solvePacking(input, options = {}) {
  return solve(packing, input, { runtime, work: 20_000, ...options });
}

/** An order that no solve proves in a test's time: too many sizes for the LP, and much waste. */
export function hardOrder() {
  const random = new Random(7);
  const items = Array.from({ length: 2500 }, () => random.integer(250_000, 520_000) / 1000);
  return packingInput(items, [
    { type: 'Small', capacity: 1000, cost: 100 },
    { type: 'Large', capacity: 1270, cost: 131 },
  ]);
}
