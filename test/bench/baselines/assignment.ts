/**
 * The assignment model: a variable for each bin that might be used, and one for each class in it.
 * Equal pieces share a variable, first fit limits the bins, and bins of a type are used in order.
 */
import { piecesThatFit } from '../../../solver/packing/problem.ts';
import type { BinType, ItemClass, Problem } from '../../../solver/packing/problem.ts';
import { addDemand } from './demand.ts';
import { addConstraint, addVariable, totalOf } from './mip.ts';
import type { Mip, Term } from './mip.ts';

export function assignmentModel({ classes, types, maxBins }: Problem): Mip {
  const mip: Mip = { variables: [], constraints: [] };
  const packed = classes.map((): number[] => []);

  function addBin({ capacity, cost }: BinType, committed: boolean): number {
    const used = addVariable(mip, cost, committed ? 1 : 0, 1);
    const load: Term[] = [[used, -capacity]];
    classes.forEach(({ weight, demand }, item) => {
      if (weight > capacity) return;
      const count = addVariable(mip, 0, 0, piecesThatFit(capacity, weight, demand));
      packed[item].push(count);
      load.push([count, weight]);
    });
    addConstraint(mip, load, -Infinity, 0);
    return used;
  }

  const bins = types.flatMap((type) => {
    const length = Math.min(type.max, Math.max(type.min, firstFitBins(classes, type.capacity)));
    const used = Array.from({ length }, (_, bin) => addBin(type, bin < type.min));
    for (let bin = 1; bin < length; bin++) {
      addConstraint(
        mip,
        [
          [used[bin - 1], 1],
          [used[bin], -1],
        ],
        0,
        Infinity,
      );
    }
    return used;
  });
  classes.forEach((itemClass, item) => addDemand(mip, itemClass, packed[item]));
  if (maxBins < Infinity) addConstraint(mip, totalOf(bins), -Infinity, maxBins);
  return mip;
}

/** This many bins hold every piece that fits the type, so no plan needs more of them. */
function firstFitBins(classes: readonly ItemClass[], capacity: number): number {
  const rooms: number[] = [];
  for (const { weight, demand } of classes) {
    let left = weight <= capacity ? demand : 0;
    for (let bin = 0; left > 0; bin++) {
      rooms[bin] ??= capacity;
      const count = piecesThatFit(rooms[bin], weight, left);
      rooms[bin] -= count * weight;
      left -= count;
    }
  }
  return rooms.length;
}
