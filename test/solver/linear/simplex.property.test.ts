import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { Budget } from '../../../solver/core/budget.ts';
import { Random } from '../../../solver/core/random.ts';
import { ByHighs } from '../../../solver/linear/by-highs.ts';
import { dot, programOf, violationOf } from '../../../solver/linear/program.ts';
import { solveProximal } from '../../../solver/linear/proximal.ts';
import { QuadraticSolver } from '../../../solver/linear/quadratic/solver.ts';
import { BranchAndBound } from '../../../solver/linear/simplex/branch-and-bound.ts';
import { DualSimplex } from '../../../solver/linear/simplex/dual-simplex.ts';
import { withSolver } from '../../../solver/linear/solver.ts';
import { runtime } from '../../support/highs.ts';
import { allCounts, seeded } from '../../support/properties.ts';

const highs = await runtime.ready();
const budget = new Budget({ seconds: Infinity });
const forSeeds = (runs, check) =>
  fc.assert(
    fc.property(fc.noBias(fc.nat()), (seed) => check(new Random(seed))),
    seeded(runs),
  );

function rowsOn(width, height, random) {
  return Array.from({ length: height }, () => {
    const indices = [...Array(width).keys()].filter(() => random.chance(0.6));
    const scale = random.pick([1, 1, 0.01, 250]);
    const values = indices.map(() => scale * random.integer(-3, 5));
    const limit = scale * random.integer(-2, 9);
    const [lower, upper] = random.pick([
      [limit, Infinity],
      [-Infinity, limit],
      [-Infinity, limit],
      [limit, limit],
      [limit, limit + 3 * scale],
    ]);
    return { lower, upper, entries: { indices, values } };
  });
}

function wholeProgram(random) {
  const granule = random.pick([1, 0.25, 1.000005]);
  const variables = Array.from({ length: 5 }, (_, at) => ({
    cost: at < 2 ? 8 * random.fraction() - 4 : granule * random.integer(-9, 9),
    lower: 0,
    upper: random.integer(1, 3),
    integer: true,
  }));
  return programOf(variables, rowsOn(5, random.integer(1, 3), random));
}

function leastByEnumeration(program, costOf) {
  const points = allCounts([...program.upper]).map((counts) => new Float64Array(counts));
  return Math.min(...points.filter((point) => violationOf(program, point) < 1e-9).map(costOf));
}

it('agrees with HiGHS on a series of linear programs, and gives up only on unbounded ones', () =>
  forSeeds(150, (random) => {
    const [width, height] = [random.integer(1, 12), random.integer(0, 6)];
    let [simplex, rows] = [undefined, rowsOn(width, height, random)];
    for (let solves = 0; solves < 4; solves++) {
      if (random.chance(0.3)) rows = rowsOn(width, height, random);
      const variables = Array.from({ length: width }, () => {
        const [lower, upper] = random.pick([
          [0, Infinity],
          [0, 4],
          [-2, 3],
          [0, 1],
          [2, 2],
          [-Infinity, Infinity],
          [-Infinity, 5],
        ]);
        return { cost: random.integer(-2, 6), lower, upper };
      });
      const program = programOf(variables, rows);
      const expected = highs.withProgram((model) => new ByHighs(model).solveLp(program, budget));
      (simplex ??= new DualSimplex(program)).load(program);
      const status = simplex.solve();
      if (expected.status !== 'failed')
        expect(status).toBe(expected.status === 'unbounded' ? 'failed' : expected.status);
      if (status !== 'optimal') continue;
      expect(simplex.objective).toBeCloseTo(expected.objective, 5);
      expect(violationOf(program, simplex.values.slice(0, width))).toBeLessThan(1e-7);
    }
  }));

it('brackets the optimum of an integer program, and finds it where no gap is allowed', () =>
  forSeeds(400, (random) => {
    const program = wholeProgram(random);
    const optimum = leastByEnumeration(program, (point) => dot(program.costs, point));
    const gap = random.pick([0, 0, 0.3]);
    const search = new BranchAndBound(new DualSimplex(program), program, {
      gap,
      leading: 2,
      mostNodes: Infinity,
    });
    expect(search.search()).toBe(true);
    expect(search.bound).toBeLessThanOrEqual(optimum + 1e-7);
    expect(search.objective).toBeGreaterThanOrEqual(optimum - 1e-7);
    if (gap === 0) expect(search.objective).toBeCloseTo(optimum, 6);
  }));

it('rounds bounds up only where a continuous variable must come out whole', () =>
  forSeeds(150, (random) => {
    const rows = rowsOn(5, 2, random).map(({ entries }, at) => ({
      lower: -Infinity,
      upper: random.pick([4, 7, 5.5]),
      entries: {
        indices: [...entries.indices, 5 + at],
        values: [...entries.values.map(() => random.integer(1, 6)), random.pick([-1, -1, -2])],
      },
    }));
    const whole = Array.from({ length: 5 }, () => ({
      cost: -random.integer(1, 9),
      lower: 0,
      upper: 2,
      integer: true,
    }));
    const overflows = rows.map(() => ({ cost: random.integer(1, 3), lower: 0, upper: Infinity }));
    const program = programOf([...whole, ...overflows], rows);
    const expected = highs.withProgram((model) => new ByHighs(model).solveMip(program, budget, {}));
    const { objective, bound } = withSolver(highs, budget, (solver) => solver.solve(program));
    expect(objective).toBeCloseTo(expected.objective, 5);
    expect(bound).toBeCloseTo(expected.objective, 5);
  }));

it('minimises a proximal term over whole variables exactly', () =>
  forSeeds(100, (random) => {
    const program = wholeProgram(random);
    const pulls = [0, 1, 2].map((column) => ({
      column,
      weight: 9 * random.fraction(),
      centre: 3 * random.fraction(),
    }));
    const costOf = (point) =>
      pulls.reduce(
        (sum, { column, weight, centre }) => sum + (weight / 2) * (point[column] - centre) ** 2,
        dot(program.costs, point),
      );
    const { values } = withSolver(highs, budget, (linear) =>
      solveProximal(program, pulls, { linear, quadratic: new QuadraticSolver() }, {}),
    );
    expect(values ? costOf(values) : Infinity).toBeCloseTo(leastByEnumeration(program, costOf), 6);
  }));
