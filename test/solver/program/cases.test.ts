import { describe, expect, it } from 'vitest';
import { indexesOf } from '../../../solver/core/arithmetic.ts';
import { prepareValid } from '../../../solver/core/referee.ts';
import { solve } from '../../../solver/core/solve.ts';
import { program } from '../../../solver/program/model.ts';
import { runtime } from '../../support/highs.ts';

/**
 * For each paper, buy at 1 now or at 3 later, for a demand of 1 to 5 with equal chances. Buying 4 is
 * best, at 4 + 3 × 0.2 = 4.6.
 */
function newsstand(papers = 1, settings = {}) {
  const names = indexesOf({ length: papers });
  const demands = names.flatMap((paper) =>
    [1, 2, 3, 4, 5].map((demand) => ({ paper, demand, block: `b${paper}`, outcome: `${demand}` })),
  );
  const tables = {
    variables: names.flatMap((paper) => [
      { variable: `now${paper}`, stage: 1, cost: 1, upper: 10 },
      { variable: `late${paper}`, stage: 2, cost: 3 },
    ]),
    constraints: names.map((paper) => ({ constraint: `need${paper}`, stage: 2, lower: 0 })),
    coefficients: names.flatMap((paper) =>
      ['now', 'late'].map((when) => ({
        constraint: `need${paper}`,
        variable: when + paper,
        value: 1,
      })),
    ),
    outcomes: demands.map(({ block, outcome }) => ({ block, outcome, stage: 2, probability: 0.2 })),
    changes: demands.map(({ paper, demand, block, outcome }) => ({
      block,
      outcome,
      constraint: `need${paper}`,
      part: 'lower',
      value: demand,
    })),
  };
  return { tables, settings, units: {} };
}

const solved = (input) => solve(program, input, { runtime, work: 5000 });

describe('the checker', () => {
  it.each([
    ['a constraint that is broken', ({ decisions }) => (decisions[0].value = 3), /need0/],
    ['a value past its limit', ({ decisions }) => (decisions[0].value = 11), /now0/],
    ['a later decision that is missing', ({ recourse }) => recourse.pop(), /need0/],
  ])('names %s', async (_, damage, message) => {
    const { problem } = prepareValid(program, newsstand());
    const tables = structuredClone((await solved(newsstand())).tables);
    expect(program.check(problem, tables)).toMatchObject({ violations: [], objective: 4.6 });
    damage(tables);
    expect(program.check(problem, tables).violations.join()).toMatch(message);
  });
});

describe('bad tables', () => {
  it.each([
    ['coefficients', { variable: 'typo' }, /"typo" is not a variable/],
    ['changes', { outcome: '9' }, /"9" is not an outcome of "b0"/],
    ['changes', { part: 'cost' }, /A cost needs a variable/],
    ['variables', { lower: 11 }, /10 is below the lower limit, 11/],
  ])('are refused at their row: %s with %o', async (table, change, message) => {
    const input = newsstand();
    Object.assign(input.tables[table][0], change);
    await expect(solved(input)).rejects.toMatchObject({
      problems: [{ table, row: 0, cause: expect.stringMatching(message) }],
    });
  });

  it('include a constraint that looks into the future', async () => {
    const input = newsstand();
    input.tables.constraints[0].stage = 1;
    await expect(solved(input)).rejects.toThrow(/"late0" is decided in stage 2, too late/);
  });
});

describe('an unbounded program', () => {
  it.each(['auto', 'benders', 'hedging'])('is refused as such by %s', async (method) => {
    const input = newsstand();
    input.tables.variables[1].cost = -1;
    await expect(solve(program, input, { runtime, method, work: 5000 })).rejects.toThrow(
      /no lower limit/,
    );
  });
});

describe('probabilities', () => {
  it('that nearly add up to 1 are used as written, with a warning', async () => {
    const input = newsstand();
    input.tables.outcomes[4].probability = 0.199;
    const { objective, warnings } = await solved(input);
    expect(objective).toBeCloseTo(4 + 3 * 0.199, 9);
    expect(warnings.join()).toMatch(/add up to 0.999, and are used as written/);
  });

  it('that do not are refused', async () => {
    const input = newsstand();
    input.tables.outcomes[4].probability = 0.1;
    await expect(solved(input)).rejects.toThrow(/add up to 0.9, and must add up to 1/);
  });
});

describe('a distribution that is too large to enumerate', () => {
  it('gives an estimate whose interval holds the true cost, and proves nothing', async () => {
    const result = await solved(newsstand(8, { sample_size: 100 }));
    expect(result).toMatchObject({ status: 'feasible', bound: null, gap: null });
    expect(result.tables.decisions.map(({ value }) => value)).toEqual(Array(8).fill(4));
    expect(result.estimate.low).toBeLessThanOrEqual(8 * 4.6);
    expect(result.estimate.high).toBeGreaterThanOrEqual(8 * 4.6);
    expect(result.warnings.join()).toMatch(/390,625 scenarios, so the cost is an estimate/);
  });

  it('cannot promise a service level', async () => {
    await expect(solved(newsstand(8, { service_level: 0.9 }))).rejects.toThrow(/from a sample/);
  });
});
