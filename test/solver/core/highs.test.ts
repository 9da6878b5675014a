import { describe, expect, it } from 'vitest';
import { Budget } from '../../../solver/core/budget.ts';
import { HighsAbort } from '../../../solver/core/highs.ts';
import { Random } from '../../../solver/core/random.ts';
import { newRuntime, runtime } from '../../support/highs.ts';

const highs = await runtime.ready();
const unlimited = new Budget({ seconds: Infinity });
const atLeast = (lower) => ({ lower, upper: Infinity });
const covering = (cost, amount, integer = false) => ({
  ...atLeast(0),
  cost,
  integer,
  entries: { indices: [0], values: [amount] },
});

/** Tiny, and in integers far beyond any branch and bound. */
function addMarketSplit(program, integer) {
  const random = new Random(3);
  const rows = [0, 1, 2, 3, 4, 5];
  program.addConstraints(rows.map(() => ({ lower: 1250, upper: 1250 })));
  const entries = () => ({ indices: rows, values: rows.map(() => random.integer(1, 99)) });
  const binary = () => ({ lower: 0, upper: 1, cost: 0, integer, entries: entries() });
  program.addVariables(Array.from({ length: 50 }, binary));
}

describe('linear programs', () => {
  it('follows added and removed variables, and changed ranges and costs', () => {
    highs.withProgram((program) => {
      program.addConstraints([atLeast(6)]);
      program.addVariables([covering(3, 2)]);
      expect(program.solveLp(unlimited)).toMatchObject({
        objective: 9,
        duals: Float64Array.of(1.5),
      });
      program.addVariables([covering(4, 4)]);
      expect(program.solveLp(unlimited, 'primal').objective).toBe(6);
      program.setConstraintRanges([atLeast(8)]);
      program.setVariableRanges([atLeast(0), { lower: 0, upper: 1 }]);
      expect(program.solveLp(unlimited).values).toEqual(Float64Array.of(2, 1));
      program.removeVariables([1]);
      program.setCosts(Float64Array.of(1));
      expect(program.solveLp(unlimited).objective).toBe(4);
    });
  });

  it('keeps its basis: solving again takes no iterations', () => {
    highs.withProgram((program) => {
      addMarketSplit(program, false);
      expect(program.solveLp(unlimited).iterations).toBeGreaterThan(0);
      expect(program.solveLp(unlimited)).toMatchObject({ status: 'optimal', iterations: 0 });
    });
  });

  it('tells infeasible from unbounded', () => {
    const statusWith = (variable) =>
      highs.withProgram((program) => {
        program.addConstraints([atLeast(6)]);
        program.addVariables([variable]);
        return program.solveLp(unlimited).status;
      });
    expect(statusWith({ ...covering(1, 1), upper: 2 })).toBe('infeasible');
    expect(statusWith(covering(-1, 1))).toBe('unbounded');
  });
});

describe('mixed-integer programs', () => {
  const solveCover = (variables, options) =>
    highs.withProgram((program) => {
      program.addConstraints([atLeast(7)]);
      program.addVariables(variables);
      return program.solveMip(unlimited, options);
    });

  it('closes the gap and reports solutions on the way', () => {
    const seen = [];
    const variables = [covering(3, 2, true), covering(7, 5, true)];
    const result = solveCover(variables, { onSolution: (values) => seen.push(values) });
    expect(result).toMatchObject({ status: 'optimal', best: { objective: 10 }, bound: 10 });
    expect(seen.at(-1)).toEqual(result.best.values);
  });

  it('has a true bound when no variable is an integer', () => {
    expect(solveCover([{ ...covering(-1, 1), upper: 9 }]).bound).toBe(-9);
  });

  it('hears a stop from inside the search', () => {
    let polls = 0;
    const result = highs.withProgram((program) => {
      addMarketSplit(program, true);
      return program.solveMip(new Budget({ seconds: Infinity }, () => ++polls > 20));
    });
    expect(result).toMatchObject({ status: 'stopped', best: null });
    expect(result.bound).toBeLessThanOrEqual(0);
  });
});

describe('lifetime', () => {
  it('disposes of a program when its use ends', () => {
    const escaped = highs.withProgram((program) => program);
    expect(() => escaped.solveLp(unlimited)).toThrow(/after disposal/);
  });

  it('loads a new instance after a trap', async () => {
    const own = newRuntime();
    const first = await own.ready();
    const trap = () => {
      throw new WebAssembly.RuntimeError('unreachable');
    };
    expect(() => first.withProgram(trap)).toThrow(HighsAbort);
    const second = await own.ready();
    expect(second).not.toBe(first);
    expect(await own.ready()).toBe(second);
  });
});
