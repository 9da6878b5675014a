import { describe, expect, it, vi } from 'vitest';
import { Budget } from '../../../solver/core/budget.ts';
import { HighsAbort } from '../../../solver/core/highs.ts';
import { solve } from '../../../solver/core/solve.ts';
import { Costing } from '../../../solver/flows/costing.ts';
import { solveExtensive } from '../../../solver/flows/extensive.ts';
import { widest } from '../../../solver/flows/problem.ts';
import { Router } from '../../../solver/flows/router.ts';
import { generateRLike } from '../../../solver/network/generator.ts';
import { network } from '../../../solver/network/model.ts';
import { Lagrangian } from '../../../solver/network/relaxation/lagrangian.ts';
import { Judge } from '../../../solver/network/search/judge.ts';
import { Tree } from '../../../solver/network/search/tree.ts';
import { optimumOfDesign, randomDesignProblem } from '../../support/designs.ts';
import { runtime } from '../../support/highs.ts';

const CROWDED = { nodes: 8, arcs: 50, commodities: 20, scenarios: 2 };
const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8];

function withOutsourcing(problem, outsourcingCost) {
  const commodities = problem.commodities.map((own) => ({ ...own, outsourcingCost }));
  return { ...problem, commodities };
}

function withVolumes(problem, factorOf) {
  return {
    ...problem,
    arcs: problem.arcs.map((arc, at) => ({ ...arc, capacity: arc.capacity * factorOf(at) })),
    scenarios: problem.scenarios.map(({ probability, demands }) => ({
      probability,
      demands: demands.map((demand, at) => demand * factorOf(at)),
    })),
  };
}

function costWithAllOpen(problem) {
  return new Costing(problem).costOf(widest(problem.fixings));
}

describe('numbers of very different sizes', () => {
  it('routes at a prohibitive outsourcing cost as if all had to be carried', () => {
    const problems = SEEDS.map((seed) => randomDesignProblem(seed, CROWDED));
    const carried = problems.map((own) => costWithAllOpen(withOutsourcing(own, Infinity)).cost);
    expect(carried.some(Number.isFinite)).toBe(true);
    problems.forEach((problem, at) => {
      if (carried[at] === Infinity) return;
      const { cost, lower } = costWithAllOpen(withOutsourcing(problem, 1e12));
      expect(cost).toBeCloseTo(carried[at], 6);
      expect(lower).toBeCloseTo(carried[at], 6);
    });
  });

  it.each(SEEDS)('routes huge demands beside tiny lanes, and proves it (%i)', (seed) => {
    const usual = withOutsourcing(randomDesignProblem(seed, CROWDED), 50);
    const { cost, lower } = costWithAllOpen(withVolumes(usual, (at) => (at % 2 ? 1e8 : 0.002)));
    expect(lower / cost).toBeCloseTo(1, 8);
  });

  it('finds the same optimum in HiGHS with volumes in the billions', async () => {
    const usual = randomDesignProblem(37, { nodes: 4, arcs: 9, commodities: 4, scenarios: 2 });
    const fixedCosts = usual.fixedCosts.map((cost) => 1e8 * cost);
    const problem = { ...withVolumes(usual, () => 1e8), fixedCosts };
    const { best: start } = judgeOf(problem, new Budget({ seconds: Infinity }));
    const budget = new Budget({ seconds: 60 });
    const { bound } = solveExtensive(problem, await runtime.ready(), budget, { start });
    expect(bound / 1e8).toBeCloseTo(await optimumOfDesign(usual), 5);
  });

  it('gives a bound at prices so high that rounding swallows the costs', () => {
    // Two demands just fill one lane, so its price can rise without end.
    const commodity = { origin: 0, destination: 1, outsourcingCost: Infinity, unitCosts: [1] };
    const filled = new Lagrangian({
      nodeCount: 2,
      arcs: [{ tail: 0, head: 1, capacity: 0.3, decision: 0 }],
      commodities: [commodity, commodity],
      scenarios: [{ probability: 1, demands: [0.1, 0.2] }],
      fixedCosts: [1],
      fixings: [1],
    });
    for (let price = 1; price < 1e30; price *= 7) {
      const prices = Float64Array.of(0, 0, price, 2 * price);
      expect(filled.relax(prices, [1], new Float64Array(4)).value).toBeLessThan(1.3 + 1e-9);
    }
  });
});

function judgeOf(problem, budget) {
  const judge = new Judge(problem, budget);
  judge.judge(widest(problem.fixings));
  return judge;
}

describe('a run that is cut short', () => {
  const shape = { nodes: 6, arcs: 20, commodities: 12, scenarios: 3, correlation: 0, seed: 1 };
  const input = generateRLike({ ...shape, level: 9 });

  it('leaves a routing when it is told to, with a bound that holds', () => {
    const problem = withOutsourcing(randomDesignProblem(1, CROWDED), 50);
    const [whole, stopped] = [false, true].map((mustStop) => {
      const router = new Router(problem, () => mustStop);
      router.open(widest(problem.fixings));
      return router.route(problem.scenarios[0].demands);
    });
    expect(stopped.cost).toBe(Infinity);
    expect(stopped.lower).toBeLessThanOrEqual(whole.cost);
  });

  it('has a checked plan and a bound where the cheapest routing never ends', async () => {
    const unfinished = { cost: Infinity, lower: 0, routings: [], costs: [] };
    const costOf = vi.spyOn(Costing.prototype, 'costOf').mockReturnValue(unfinished);
    const result = await solve(network, input, { runtime, work: 20 }).finally(() =>
      costOf.mockRestore(),
    );
    expect(result.status).toBe('feasible');
    expect(result.bound).toBeGreaterThan(0);
  });

  it('keeps its plan and a bound when HiGHS runs out of memory', async () => {
    function withProgram() {
      throw new HighsAbort('Aborted');
    }
    const failing = { ready: () => Promise.resolve({ withProgram }) };
    const result = await solve(network, input, { runtime: failing, method: 'extensive', work: 20 });
    expect(result.status).toBe('feasible');
    expect(result.bound).toBeGreaterThan(0);
    expect(result.warnings.join()).toContain('memory');
  });

  it('returns after a pause to the design that it was costing', () => {
    const usual = withOutsourcing(randomDesignProblem(1, CROWDED), 50);
    const problem = { ...usual, fixings: widest(usual.fixings) };
    const judge = new Judge(problem, new Budget({ seconds: Infinity, work: 0 }));
    const lagrangian = new Lagrangian(problem);
    const root = { bound: 0, prices: lagrangian.startingPrices() };
    const tree = new Tree(judge, lagrangian, root, () => undefined);
    tree.advance();
    judge.budget = new Budget({ seconds: Infinity });
    tree.advance();
    expect(tree.bound).toBeCloseTo(costWithAllOpen(problem).cost, 6);
  });
});
