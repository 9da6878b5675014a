import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Budget } from '../../../solver/core/budget.ts';
import { programOf, violationOf } from '../../../solver/linear/program.ts';
import { QuadraticSolver } from '../../../solver/linear/quadratic/solver.ts';
import { seeded } from '../../support/properties.ts';
import { planted } from './quadratic-planted.ts';

const FREE = { lower: -Infinity, upper: Infinity };
const ample = () => new Budget({ seconds: Infinity });
const solve = ({ program, curvature }, budget = ample()) =>
  new QuadraticSolver().solve(program, Float64Array.from(curvature), budget);
const row = (values, lower, upper) => ({
  lower,
  upper,
  entries: { indices: [...values.keys()], values },
});

const cases = fc
  .tuple(
    fc.nat(),
    fc.integer({ min: 1, max: 40 }),
    fc.integer({ min: 0, max: 40 }),
    fc.constantFrom(0, 1e-6, 1e-3, 1, 1e3, 1e6),
  )
  .map((choices) => planted(...choices));

function expectOptimal({ program, objective }, answer) {
  expect(answer).toMatchObject({ status: 'optimal', bound: -Infinity });
  expect(Math.abs(answer.objective - objective)).toBeLessThan(1e-8 * (1 + Math.abs(objective)));
  expect(violationOf(program, answer.values)).toBeLessThan(1e-7);
  const isWithin = (value, at) => value >= program.lower[at] && value <= program.upper[at];
  expect(answer.values.every(isWithin)).toBe(true);
}

describe('the quadratic solver', () => {
  it('finds a planted optimum, however degenerate', async () => {
    const property = fc.property(cases, (known) => expectOptimal(known, solve(known)));
    await fc.assert(property, seeded(400));
  });

  it('finds it in any units', async () => {
    const property = fc.property(cases, fc.integer({ min: -3, max: 6 }), (known, power) => {
      const { program } = known;
      const unitOf = (column) => 10 ** (power - (column % 4));
      const rescaled = {
        ...program,
        costs: program.costs.map((cost, at) => cost / unitOf(at)),
        lower: program.lower.map((limit, at) => limit * unitOf(at)),
        upper: program.upper.map((limit, at) => limit * unitOf(at)),
        values: program.values.map((value, at) => value / unitOf(program.columns[at])),
      };
      const curvature = known.curvature.map((bend, at) => bend / unitOf(at) ** 2);
      expectOptimal({ ...known, program: rescaled }, solve({ program: rescaled, curvature }));
    });
    await fc.assert(property, seeded(200));
  });

  it('copes with a column that is in hundreds of rows', () => {
    const known = planted(1, 600, 500, 1);
    expectOptimal(known, solve(known));
  });

  it('answers the same whatever it solved before', async () => {
    const solver = new QuadraticSolver();
    const property = fc.property(cases, (known) => {
      const { program, curvature } = known;
      const other = { ...program, values: program.values.map((value) => 2 * value) };
      solver.solve(other, curvature.toReversed(), ample());
      expect(solver.solve(program, curvature, ample())).toEqual(solve(known));
    });
    await fc.assert(property, seeded(50));
  });

  it('projects a point on a simplex to nine digits', () => {
    const variables = [0.9, 0.5, -1].map((point) => ({ cost: -point, lower: 0, upper: Infinity }));
    const program = programOf(variables, [row([1, 1, 1], 1, 1)]);
    const { values } = solve({ program, curvature: [1, 1, 1] });
    [0.7, 0.3, 0].forEach((value, at) => expect(values[at]).toBeCloseTo(value, 9));
  });

  it.each([
    ['contradictory rows', { cost: 1, ...FREE }, [row([1, 1], 2, 2), row([1, 1], 0, 1.999)]],
    ['a row beyond the limits', { cost: 1, lower: 0, upper: 1 }, [row([1, 1], 3, Infinity)]],
    ['a row that fixed values break', { cost: 1, lower: 1, upper: 1 }, [row([1, 1], 3, 3)]],
    ['crossed limits', { cost: 1, lower: 2, upper: 1 }, []],
    ['a cost that falls for ever', { cost: -1, ...FREE }, [row([1, 1], 0, Infinity)]],
  ])('fails on %s', (_, variable, rows) => {
    const answer = solve({ program: programOf([variable, variable], rows), curvature: [1, 0] });
    expect(answer).toMatchObject({ status: 'failed', values: null, bound: -Infinity });
  });

  it('stops with its budget, and spends none of it', () => {
    const known = planted(1, 20, 10, 1);
    expect(solve(known, new Budget({ seconds: 0 })).status).toBe('stopped');
    const budget = new Budget({ seconds: Infinity, work: 1 });
    expect(solve(known, budget).status).toBe('optimal');
    expect(budget.stepsSpent).toBe(0);
  });
});
