import type { StandardForm } from './standard-form.ts';

const PASSES = 3;

/**
 * Changes the units of the form, in place, so that its entries, its quantities and its costs are
 * all near 1. Returns what one new unit of each column is in the old ones.
 */
export function scale(form: StandardForm): Float64Array {
  const { costs, curvature, lower, upper, targets } = form;
  const units = new Float64Array(costs.length).fill(1);
  equilibrate(form, units);
  for (let column = 0; column < units.length; column++) {
    costs[column] *= units[column];
    curvature[column] *= units[column] * units[column];
    lower[column] /= units[column];
    upper[column] /= units[column];
  }
  const quantity = typicalQuantity(form);
  for (const numbers of [lower, upper, targets]) multiply(numbers, 1 / quantity);
  multiply(units, quantity);
  multiply(curvature, quantity);
  const cost = typicalOf(costs) ?? typicalOf(curvature) ?? 1;
  for (const numbers of [costs, curvature]) multiply(numbers, 1 / cost);
  return units;
}

/** Divides rows and columns in turn by the geometric mean of their largest and smallest entries. */
function equilibrate(form: StandardForm, units: Float64Array): void {
  const { rows, columns, values, targets, origins } = form;
  const smallest = new Float64Array(Math.max(units.length, targets.length));
  const largest = new Float64Array(smallest.length);
  const balance = (lines: Int32Array, scaled: Float64Array, skipFrom: number): void => {
    smallest.fill(Infinity);
    largest.fill(0);
    for (let at = 0; at < values.length; at++) {
      if (columns[at] >= skipFrom) continue;
      const size = Math.abs(values[at]);
      if (size < smallest[lines[at]]) smallest[lines[at]] = size;
      if (size > largest[lines[at]]) largest[lines[at]] = size;
    }
    for (let line = 0; line < scaled.length; line++) {
      const most = largest[line];
      largest[line] = most > 0 ? 1 / Math.sqrt(most * Math.max(smallest[line], most * 1e-4)) : 1;
      scaled[line] *= largest[line];
    }
    for (let at = 0; at < values.length; at++) values[at] *= largest[lines[at]];
  };
  for (let pass = 0; pass < PASSES; pass++) {
    // A slack takes the units of its row, and has no say in them.
    balance(rows, targets, origins.length);
    balance(columns, units, Infinity);
  }
}

/** Limits come last, since a large one often stands for no limit. */
function typicalQuantity({ targets, costs, curvature, lower, upper }: StandardForm): number {
  return (
    typicalOf(targets) ??
    typicalOf(lower) ??
    typicalOf(upper) ??
    typicalOf(costs.map((cost, column) => cost / curvature[column])) ??
    1
  );
}

/** The geometric mean of the finite sizes, without those that are mere rounding beside the largest. */
function typicalOf(numbers: Float64Array): number | undefined {
  let largest = 0;
  for (let at = 0; at < numbers.length; at++) {
    const size = Math.abs(numbers[at]);
    if (size > largest && size < Infinity) largest = size;
  }
  let sum = 0;
  let count = 0;
  for (let at = 0; at < numbers.length; at++) {
    const size = Math.abs(numbers[at]);
    if (!(size > 1e-10 * largest && size <= largest)) continue;
    sum += Math.log(size);
    count++;
  }
  return count > 0 ? Math.exp(sum / count) : undefined;
}

function multiply(numbers: Float64Array, factor: number): void {
  for (let at = 0; at < numbers.length; at++) numbers[at] *= factor;
}
