import * as fc from 'fast-check';
import { packingInput } from '../../support/packing.ts';

const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const sometimes = (arbitrary) => fc.option(arbitrary, { freq: 2 });
const rarely = (arbitrary) =>
  fc.oneof({ weight: 3, arbitrary: fc.constant(null) }, { weight: 1, arbitrary });

const MOST_PIECES = 8;

function withFewPieces(items) {
  let left = MOST_PIECES;
  return items.map((item) => {
    const quantity = Math.min(item.quantity, left);
    left -= quantity;
    return { ...item, quantity };
  });
}

/** Orders small enough for brute force, with every feature of the model mixed in. */
export function smallOrders(unit = 1) {
  const item = fc.record({
    size: between(0, 14 * unit),
    quantity: between(1, 3),
    profit: rarely(between(0, 12)),
  });
  const bin = fc
    .record({
      capacity: between(5 * unit, 22 * unit),
      cost: between(0, 20),
      min: rarely(between(0, 2)),
      max: sometimes(between(0, 3)),
    })
    .map((row) => ({ ...row, max: row.max === null ? null : Math.max(row.max, row.min ?? 0) }));
  return fc
    .tuple(
      fc.noBias(fc.array(item, { minLength: 1, maxLength: 7 })),
      fc.array(bin, { minLength: 1, maxLength: 3 }),
      fc.constantFrom(0, 0, 1, 2),
    )
    .map(([items, bins, kerf]) => packingInput(withFewPieces(items), bins, { kerf }));
}
