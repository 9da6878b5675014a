/** Most columns have no place in a cheap cover, and their reduced costs show which. */
import { indexesOf } from '../../core/arithmetic.ts';
import { partOf } from '../instance.ts';
import type { Instance, Part } from '../instance.ts';
import type { Relaxed } from './lagrangian.ts';

/** The columns that a cover cheaper than `toBeat` may have. */
export function admissibleColumns({ reducedCosts, bound }: Relaxed, toBeat: number): number[] {
  return indexesOf(reducedCosts).filter((column) => reducedCosts[column] <= toBeat - 1 - bound);
}

/** The likeliest columns, `breadth` times as many as there are rows, and the two best for each row. */
export function coreOf(instance: Instance, root: Relaxed, toBeat: number, breadth: number): Part {
  const { reducedCosts } = root;
  const byPromise = (a: number, b: number): number => reducedCosts[a] - reducedCosts[b];
  const likeliest = admissibleColumns(root, toBeat)
    .sort(byPromise)
    .slice(0, Math.ceil(breadth * instance.columnsOf.length));
  const forRows = instance.columnsOf.flatMap((columns) => bestTwo(columns, reducedCosts));
  return partOf(instance, [...new Set([...likeliest, ...forRows])]);
}

function bestTwo(columns: Int32Array, reducedCosts: Float64Array): number[] {
  let [first, second] = [columns[0], columns[columns.length - 1]];
  for (const column of columns) {
    if (column === first) continue;
    if (reducedCosts[column] < reducedCosts[first]) [first, second] = [column, first];
    else if (reducedCosts[column] < reducedCosts[second]) second = column;
  }
  return [first, second];
}
