import type { ItemClass } from '../../../solver/packing/problem.ts';
import { addConstraint, addVariable, totalOf } from './mip.ts';
import type { Mip, Term } from './mip.ts';

/** The `packed` variables cover the compulsory pieces, and each optional one that earns a profit. */
export function addDemand(mip: Mip, itemClass: ItemClass, packed: readonly number[]): void {
  const earned = itemClass.tiers.map(({ profit, count }): Term => [
    addVariable(mip, -profit, 0, count),
    -1,
  ]);
  addConstraint(mip, [...totalOf(packed), ...earned], itemClass.compulsory, Infinity);
}
