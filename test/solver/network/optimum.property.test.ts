import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sumOf } from '../../../solver/core/arithmetic.ts';
import { Budget } from '../../../solver/core/budget.ts';
import { RunContext } from '../../../solver/core/context.ts';
import { Random } from '../../../solver/core/random.ts';
import { Costing } from '../../../solver/flows/costing.ts';
import { widest } from '../../../solver/flows/problem.ts';
import { Desk } from '../../../solver/network/desk.ts';
import { METHODS } from '../../../solver/network/methods.ts';
import { Lagrangian } from '../../../solver/network/relaxation/lagrangian.ts';
import { boundByCuts } from '../../../solver/network/search/cuts.ts';
import { Judge } from '../../../solver/network/search/judge.ts';
import { Proof } from '../../../solver/network/search/proof.ts';
import { optimumOfDesign, randomDesignProblem } from '../../support/designs.ts';
import { runtime } from '../../support/highs.ts';
import { seeded } from '../../support/properties.ts';

const SLACK = 1e-4;
const PAPER = { mean: 'new', adjustsLocally: false, subproblems: 'tabu' };

function problems(...sizes) {
  return fc
    .tuple(fc.noBias(fc.nat()), fc.constantFrom({}, ...sizes))
    .map(([seed, size]) => randomDesignProblem(seed, size));
}

function holds(cases, runs, check) {
  return fc.assert(fc.asyncProperty(...cases, check), { ...seeded(runs), endOnFailure: true });
}

function briefOf(problem, choices) {
  const names = {
    arcs: problem.arcs.map((_, at) => `${at}`),
    scenarios: problem.scenarios.map((_, at) => `${at}`),
  };
  return {
    ...problem,
    names,
    wantsAnalysis: true,
    hedging: { iterations: 4 },
    tabu: PAPER,
    ...choices,
  };
}

/** Every bound on the way is at most the optimum, and every plan costs what it claims. */
function watchedContext(problem, optimum, work) {
  const resources = {
    runtime,
    budget: new Budget({ seconds: Infinity, work }),
    random: new Random(1),
    thread: { index: 0, count: 1 },
  };
  function publish({ kind, bound, candidate }) {
    if (kind === 'bound') expect(bound.objective).toBeLessThanOrEqual(optimum + SLACK);
    if (kind !== 'plan') return;
    expect(candidate.objective).toBeGreaterThanOrEqual(optimum - SLACK);
    expect(new Costing(problem).costOf(candidate.solution.design).cost).toBeCloseTo(
      candidate.objective,
      5,
    );
  }
  return new RunContext(resources, { publish });
}

async function bracket(problem, method, choices) {
  const optimum = await optimumOfDesign(problem);
  const context = watchedContext(problem, optimum, 20_000);
  await METHODS.find(({ name }) => name === method).solve(
    { brief: briefOf(problem, choices) },
    context,
  );
  expect(context.best === null).toBe(optimum === Infinity);
  return { optimum, cost: context.best?.objective ?? Infinity, bound: context.bound.objective };
}

describe("against the textbook's extensive form", () => {
  it.each([
    ['auto', 50],
    ['extensive', 15],
  ])('%s proves the optimum', (method, runs) =>
    holds(
      [problems({ scenarios: 1, nodes: 5, arcs: 12 }, { scenarios: 17, arcs: 7 })],
      runs,
      async (problem) => {
        const { optimum, cost, bound } = await bracket(problem, method);
        expect(cost).toBeLessThanOrEqual(optimum + SLACK);
        expect(bound).toBeGreaterThanOrEqual(optimum - SLACK);
      },
    ),
  );

  const tabu = fc.record({
    mean: fc.constantFrom('new', 'previous'),
    adjustsLocally: fc.boolean(),
    subproblems: fc.constantFrom('tabu', 'tabu', 'mip'),
  });

  it.each(METHODS.slice(2).map(({ name }) => name))('%s brackets it', (method) =>
    holds([problems(), tabu], method.startsWith('tabu') ? 10 : 3, async (problem, choices) => {
      const { optimum, bound } = await bracket(problem, method, { tabu: choices });
      expect(bound > -Infinity || optimum === Infinity).toBe(true);
    }),
  );

  it('the tree reaches it without help from good plans', () =>
    holds([problems({ nodes: 5, arcs: 11, commodities: 5, scenarios: 2 })], 40, async (problem) => {
      const optimum = await optimumOfDesign(problem);
      fc.pre(optimum < Infinity);
      const judge = new Judge(problem, new Budget({ seconds: Infinity }));
      judge.judge(widest(problem.fixings));
      const proof = new Proof(judge, () => undefined);
      while (proof.hasWork) {
        proof.advance();
        expect(proof.bound).toBeLessThanOrEqual(optimum + SLACK);
      }
      expect(judge.cutoff).toBeCloseTo(optimum, 4);
    }));

  it("HiGHS's cuts stay below it", () =>
    holds([problems()], 8, async (problem) => {
      const optimum = await optimumOfDesign(problem);
      const desk = new Desk(briefOf(problem), watchedContext(problem, optimum, 1000));
      fc.pre(desk.findFirstPlan());
      boundByCuts(desk, await runtime.ready(), desk.context.budget.share(1));
      expect(desk.context.bound.objective).toBeCloseTo(optimum, 3);
    }));

  it('any prices at all give a bound, also with negative fixed costs', () =>
    holds([problems(), fc.nat()], 30, async (usual, seed) => {
      const random = new Random(seed);
      const problem = { ...usual, fixedCosts: usual.fixedCosts.map((cost) => cost - 20) };
      const lagrangian = new Lagrangian(problem);
      const prices = lagrangian.startingPrices().map((price) => price + random.integer(-20, 20));
      const { value } = lagrangian.relax(prices, problem.fixings, new Float64Array(prices.length));
      expect(value).toBeLessThanOrEqual((await optimumOfDesign(problem)) + SLACK);
    }));
});

it('finds by tabu search alone nearly the best design of one scenario', async () => {
  const excesses = [];
  for (let seed = 1; seed <= 10; seed++) {
    const problem = randomDesignProblem(seed, { nodes: 5, arcs: 16, commodities: 4, scenarios: 1 });
    const { optimum, cost } = await bracket(problem, 'tabu-ph');
    if (optimum < Infinity) excesses.push((cost - optimum) / optimum);
  }
  expect(sumOf(excesses, Number) / excesses.length).toBeLessThan(0.05);
});
