import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { sumOf } from '../../../solver/core/arithmetic.ts';
import { Budget } from '../../../solver/core/budget.ts';
import { Random } from '../../../solver/core/random.ts';
import { Costing } from '../../../solver/flows/costing.ts';
import { solveExtensive } from '../../../solver/flows/extensive.ts';
import { widest } from '../../../solver/flows/problem.ts';
import { optimumOfDesign, randomDesignProblem } from '../../support/designs.ts';
import { runtime } from '../../support/highs.ts';
import { seeded } from '../../support/properties.ts';

const SEEDS = fc.noBias(fc.nat());
const SIZES = fc.constantFrom({}, { nodes: 8, arcs: 36, commodities: 14, scenarios: 2 });

function expectSame(ours, theirs) {
  if (theirs === Infinity) expect(ours).toBe(Infinity);
  else expect(ours).toBeCloseTo(theirs, 4);
}

function expectSound({ arcs, commodities }, { demands }, routes) {
  const carried = (isCounted) => sumOf(routes.filter(isCounted), ({ amount }) => amount);
  demands.forEach((demand, at) =>
    expect(carried(({ commodity }) => commodity === at)).toBeCloseTo(demand, 6),
  );
  arcs.forEach(({ capacity }, arc) =>
    expect(carried((route) => route.arcs.includes(arc))).toBeLessThanOrEqual(capacity + 1e-6),
  );
  for (const route of routes.filter((own) => own.arcs.length > 0)) {
    const { origin, destination } = commodities[route.commodity];
    const heads = route.arcs.map((arc) => arcs[arc].head);
    expect([...route.arcs.map((arc) => arcs[arc].tail), destination]).toEqual([origin, ...heads]);
  }
}

it('routes a design at the cost that HiGHS finds, and proves it', () =>
  fc.assert(
    fc.asyncProperty(SEEDS, SIZES, async (seed, size) => {
      const problem = randomDesignProblem(seed, size);
      const design = widest(problem.fixings);
      const optimum = await optimumOfDesign({ ...problem, fixings: design });
      const costing = new Costing(problem);
      const { cost, lower, routings } = costing.costOf(design);
      expectSame(cost, optimum);
      expectSame(lower, optimum);
      routings.forEach((routes, at) => expectSound(problem, problem.scenarios[at], routes));
      expect(costing.costOf(design, 0.97 * optimum).lower).toBeLessThanOrEqual(optimum + 1e-6);
      expectSame(costing.costOf(design, optimum + 0.01).cost, optimum);
    }),
    seeded(80),
  ));

it('routes one design after another as it routes each afresh', () =>
  fc.assert(
    fc.property(SEEDS, (seed) => {
      const problem = randomDesignProblem(seed, {
        nodes: 9,
        arcs: 60,
        commodities: 30,
        scenarios: 2,
      });
      const [random, costing] = [new Random(seed), new Costing(problem)];
      for (let change = 0; change < 25; change++) {
        const design = problem.arcs.map(() => Number(random.chance(0.9)));
        const { cost, lower, routings } = costing.costOf(design);
        const afresh = new Costing(problem).costOf(design).cost;
        expectSame(cost, afresh);
        expectSame(lower, afresh);
        const arcs = problem.arcs.map((arc, at) => (design[at] ? arc : { ...arc, capacity: 0 }));
        if (change % 8 === 0 && cost < Infinity)
          expectSound({ ...problem, arcs }, problem.scenarios[0], routings[0]);
      }
    }),
    seeded(20),
  ));

it("gives the textbook's optimum in its extensive form, with any links", () =>
  fc.assert(
    fc.asyncProperty(SEEDS, fc.constantFrom('lazy', 'all', 'none'), async (seed, links) => {
      const problem = randomDesignProblem(seed);
      const optimum = await optimumOfDesign(problem);
      const onBound = (bound) => expect(bound).toBeLessThanOrEqual(optimum + 1e-5);
      const budget = new Budget({ seconds: 60 });
      const { cost, bound } = solveExtensive(problem, await runtime.ready(), budget, {
        links,
        onBound,
      });
      expectSame(cost, optimum);
      expectSame(bound, optimum);
    }),
    seeded(25),
  ));
