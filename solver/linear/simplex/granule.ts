import type { LinearProgram } from '../program.ts';

/** A smaller granule, beside the dearest cost, would round up nothing worth having. */
const LEAST_SHARE = 1e-6;

/**
 * A number of which the cost of the variables from `first` on is a multiple, at some optimum, once
 * the variables before them are fixed at whole values. It is 0 if there is none.
 */
export function granuleOf(program: LinearProgram, first: number): number {
  const { costs, integer, lower, upper } = program;
  const isImplied = impliedIntegers(program);
  let granule = 0;
  let dearest = 0;
  for (let at = first; at < costs.length; at++) {
    if (costs[at] === 0) continue;
    if (!integer[at] && !isImplied[at] && !(lower[at] === upper[at] && Number.isInteger(lower[at])))
      return 0;
    dearest = Math.max(dearest, Math.abs(costs[at]));
    granule = commonMeasure(Math.abs(costs[at]), granule, 1e-9 * dearest);
    if (granule < LEAST_SHARE * dearest) return 0;
  }
  const isMultiple = (cost: number): boolean =>
    Math.abs(cost / granule - Math.round(cost / granule)) < 1e-9;
  return granule > 0 && costs.subarray(first).every(isMultiple) ? granule : 0;
}

function commonMeasure(one: number, other: number, tolerance: number): number {
  while (other > tolerance) {
    const rest = Math.abs(one - other * Math.round(one / other));
    one = other;
    other = rest;
  }
  return one;
}

/** A continuous variable that is the only slack of one row of whole numbers, and in no other row. */
function impliedIntegers(program: LinearProgram): Uint8Array {
  const { integer, lower, upper, rowLower, rowUpper, starts, columns, values } = program;
  const isWhole = (limit: number): boolean => Math.floor(limit) === limit;
  const rowCounts = new Int32Array(integer.length);
  for (const column of columns) rowCounts[column]++;
  const isImplied = new Uint8Array(integer.length);
  for (let row = 0; row < rowLower.length; row++) {
    const others: number[] = [];
    for (let entry = starts[row]; entry < starts[row + 1] && others.length < 2; entry++) {
      const at = columns[entry];
      const takesWholeValues = integer[at] || (lower[at] === upper[at] && isWhole(lower[at]));
      if (!takesWholeValues || !isWhole(values[entry])) others.push(entry);
    }
    if (others.length !== 1 || Math.abs(values[others[0]]) !== 1) continue;
    const at = columns[others[0]];
    const limits = [rowLower[row], rowUpper[row], lower[at], upper[at]];
    isImplied[at] = Number(rowCounts[at] === 1 && limits.every(isWhole));
  }
  return isImplied;
}
