import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Budget } from '../../../solver/core/budget.ts';
import { RunContext } from '../../../solver/core/context.ts';
import { Random } from '../../../solver/core/random.ts';
import { packing } from '../../../solver/packing/model.ts';
import { safeBound } from '../../../solver/packing/relaxation/bound.ts';
import { ColumnGeneration } from '../../../solver/packing/relaxation/column-generation.ts';
import { safePrices } from '../../../solver/packing/relaxation/prices.ts';
import { AdaptivePricer } from '../../../solver/packing/relaxation/pricing.ts';
import { Residual } from '../../../solver/packing/residual.ts';
import { Board } from '../../../solver/packing/search/board.ts';
import { Tree } from '../../../solver/packing/search/tree.ts';
import { runtime } from '../../support/highs.ts';
import { seeded } from '../../support/properties.ts';
import { bruteForce } from './brute-force.ts';
import { smallOrders } from './orders.ts';

/** The problem, its optimum, and the optimum's shortfall among the pieces that fit some bin. */
function solvedOrder(input) {
  const { problem, members } = packing.prepare(input).problem;
  const items = members.flat().map((index) => input.tables.items[index]);
  const optimum = bruteForce({ ...input, tables: { ...input.tables, items } });
  return { problem, optimum };
}

/**
 * Believes in a plan of a given cost, and ignores all real ones. In a whole solve, good plans come
 * so early that they would hide a tree that cuts off the optimum; here nothing can.
 */
class BlindBoard extends Board {
  constructor(problem, score) {
    const budget = new Budget({ seconds: Infinity, work: 100_000 });
    const resources = { budget, runtime, random: new Random(1), thread: { index: 0, count: 1 } };
    super(problem, new RunContext(resources, { publish() {} }));
    this.believed = { ...score, packing: [] };
  }

  get best() {
    return this.believed;
  }

  offer() {
    return false;
  }

  proceed() {
    return this.context.step();
  }
}

describe('the proof, without help from good plans', () => {
  it('lifts the bound to the optimum and never past it', async () => {
    const highs = await runtime.ready();
    const margins = fc.constantFrom(1, 1, 2, 5);
    const property = fc.property(smallOrders(), margins, (input, margin) => {
      const { problem, optimum } = solvedOrder(input);
      const objective = optimum.objective + margin * problem.costStep;
      const board = new BlindBoard(problem, { ...optimum, objective });
      highs.withProgram((program) => {
        const root = Residual.whole(problem, optimum.shortfall);
        const tree = new Tree(board, new ColumnGeneration(board, program), root);
        while (tree.hasWork) tree.advance();
      });
      expect(board.context.bound.objective).toBe(optimum.objective);
    });
    fc.assert(property, seeded(600));
  });

  it('gets a valid bound from any duals at all', () => {
    const dual = fc.oneof(fc.double({ min: -5, max: 25 }), fc.double());
    const duals = fc.array(dual, { minLength: 8, maxLength: 8 });
    const property = fc.property(smallOrders(), duals, (input, values) => {
      const { problem, optimum } = solvedOrder(input);
      const root = Residual.whole(problem, optimum.shortfall);
      const never = problem.types.map(() => 0);
      const certificate = new AdaptivePricer().price(
        root,
        safePrices(root, { items: values, bin: values[7] }),
        never,
      );
      const fractional = safeBound(root, certificate);
      const whole = safeBound(root, certificate, 1000);
      expect(fractional).toBeLessThanOrEqual(whole);
      expect(whole).toBeLessThanOrEqual(optimum.objective);
    });
    fc.assert(property, seeded(2000));
  });
});
