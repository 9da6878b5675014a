/** Quadratic programs built around a point that meets the conditions of optimality. */
import { Random } from '../../../solver/core/random.ts';
import { programOf } from '../../../solver/linear/program.ts';

/** Limits around a value with a price that they allow. Often a limit binds at no price. */
function limitsAround(random: Random, value: number) {
  const room = () => random.pick([0, 0, 5 * random.fraction(), Infinity, Infinity]);
  const [lower, upper] = [value - room(), value + room()];
  const price = () => (random.chance(0.7) ? 3 * random.fraction() : 0);
  return { lower, upper, price: (lower === value ? price() : 0) - (upper === value ? price() : 0) };
}

/** Rows that repeat, explicit zeros, and a first column that is in every row. */
function rowsOf(random: Random, width: number, height: number) {
  const rows: { indices: number[]; values: number[] }[] = [];
  while (rows.length < height) {
    const picked = Array.from({ length: random.integer(0, 4) }, () => random.integer(0, width - 1));
    const indices = [...new Set([0, ...picked])];
    const values = indices.map(() => random.integer(-4, 4));
    rows.push(rows.length > 0 && random.chance(0.1) ? random.pick(rows) : { indices, values });
  }
  return rows;
}

export function planted(seed: number, width: number, height: number, bend: number) {
  const random = new Random(seed);
  const optimum = Float64Array.from({ length: width }, () => random.integer(-20, 40) / 4);
  const curvature = optimum.map(() => (random.chance(0.4) ? bend * (0.5 + random.fraction()) : 0));
  const variables = Array.from(optimum, (value, at) => {
    const { lower, upper, price } = limitsAround(random, value);
    return { lower, upper, cost: price - curvature[at] * value };
  });
  const constraints = rowsOf(random, width, height).map((entries) => {
    const { indices, values } = entries;
    const activity = indices.reduce((sum, column, at) => sum + values[at] * optimum[column], 0);
    const { lower, upper, price } = limitsAround(random, activity);
    indices.forEach((column, at) => (variables[column].cost += price * values[at]));
    return { lower, upper, entries };
  });
  const objective = optimum.reduce(
    (sum, value, at) => sum + (variables[at].cost + (curvature[at] * value) / 2) * value,
    0,
  );
  return { program: programOf(variables, constraints), curvature, optimum, objective };
}
