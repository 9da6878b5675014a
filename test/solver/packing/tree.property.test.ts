import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sliceOf } from '../../../solver/packing/lots.ts';
import { labelSetting } from '../../../solver/packing/methods/baldacci/labels.ts';
import { poolPricer } from '../../../solver/packing/methods/baldacci/pool.ts';
import { threeOracles } from '../../../solver/packing/methods/baldi/oracles.ts';
import { safeBound, wholeBound } from '../../../solver/packing/relaxation/bound.ts';
import { ColumnGeneration } from '../../../solver/packing/relaxation/column-generation.ts';
import { safePrices } from '../../../solver/packing/relaxation/prices.ts';
import { AdaptivePricer } from '../../../solver/packing/relaxation/pricing.ts';
import { Residual } from '../../../solver/packing/residual.ts';
import { onBinContents, onPair } from '../../../solver/packing/search/branching.ts';
import { listPatterns } from '../../../solver/packing/search/completions.ts';
import { AUTO_PARTS, Tree } from '../../../solver/packing/search/tree.ts';
import { runtime } from '../../support/highs.ts';
import { packingInput } from '../../support/packing.ts';
import { seeded } from '../../support/properties.ts';
import { BlindBoard, solvedOrder } from './boards.ts';
import { smallOrders, smallOrdersWithRules } from './orders.ts';

const highs = await runtime.ready();

/** Two or three pieces to a bin, which is where LPs are fractional and cuts bite. */
const tightOrders = fc
  .noBias(fc.array(fc.integer({ min: 26, max: 55 }), { minLength: 5, maxLength: 8 }))
  .map((sizes) =>
    packingInput(sizes, [
      { capacity: 100, cost: 10 },
      { capacity: 70, cost: 8 },
    ]),
  );

function inPieces(problem) {
  const classes = problem.classes.flatMap((item) =>
    Array.from({ length: item.demand }, (_, at) => sliceOf(item, at, 1)),
  );
  return { ...problem, classes };
}

function reachesOptimum(orders, { split = false, prepare, ...parts }) {
  return fc.asyncProperty(orders, fc.constantFrom(1, 1, 2, 5), async (input, margin) => {
    const solved = await solvedOrder(input);
    const { optimum } = solved;
    const problem = split ? inPieces(solved.problem) : solved.problem;
    const board = new BlindBoard(problem, {
      ...optimum,
      objective: optimum.objective + margin * problem.costStep,
    });
    highs.withProgram((program) => {
      const root = Residual.whole(problem, optimum.shortfall);
      const lp = new ColumnGeneration(board, program, parts);
      prepare?.(board, lp, root);
      const tree = new Tree(board, lp, root, { ...AUTO_PARTS, ...parts });
      while (tree.hasWork) tree.advance();
    });
    expect(board.context.bound.objective).toBe(optimum.objective);
  });
}

function priceFromPool(board, lp, root) {
  const { certificate } = lp.relax(root, { mostCuts: 50, converge: true });
  const listing = { anchors: [undefined], mostPatterns: 1e6, effortLimit: 1e9, maximalOnly: false };
  lp.pricer = poolPricer(listPatterns(root, certificate, board.best.objective, listing).lists[0]);
}

describe('the proof, without help from good plans', () => {
  const byPairs = { split: true, branching: [onPair, onBinContents(1000, 1)] };
  const withCuts = { ...byPairs, relaxOptions: () => ({ mostCuts: 50 }) };
  const oneResource = fc.oneof(smallOrders(), tightOrders);

  it.each([
    ["auto's parts", smallOrders(), {}],
    ["auto's parts, with rules", smallOrdersWithRules(), {}],
    ['pairs and cuts, with rules', smallOrdersWithRules(), withCuts],
    ['cuts on merged classes', oneResource, { relaxOptions: withCuts.relaxOptions }],
    [
      "three oracles and the parent's bound",
      oneResource,
      { ...byPairs, pricer: threeOracles, floorRow: true },
    ],
    ['label setting', tightOrders, { ...withCuts, pricer: labelSetting }],
    ['a pool of patterns', tightOrders, { ...withCuts, prepare: priceFromPool }],
  ])('lifts the bound to the optimum and never past it: %s', async (_, orders, parts) => {
    await fc.assert(reachesOptimum(orders, parts), seeded(120));
  });

  it('bounds a node whether or not anybody listens', async () => {
    const input = packingInput([40, 40, 40, 40, 40], [{ capacity: 100 }]);
    const { problem, optimum } = await solvedOrder(input);
    const board = new BlindBoard(problem, { ...optimum, objective: 5 });
    const { bound } = highs.withProgram((program) =>
      new ColumnGeneration(board, program).relax(Residual.whole(problem)),
    );
    expect(bound).toBe(3);
  });

  it('gets a valid bound from any duals at all', async () => {
    const dual = fc.oneof(fc.double({ min: -5, max: 25 }), fc.double());
    const duals = fc.array(dual, { minLength: 10, maxLength: 10 });
    const orders = fc.oneof(smallOrders(), smallOrdersWithRules());
    const property = fc.asyncProperty(orders, duals, async (input, values) => {
      const { problem, optimum } = await solvedOrder(input);
      const root = Residual.whole(problem, optimum.shortfall);
      const penalties = problem.classes.length >= 3 ? [{ items: [0, 1, 2], price: values[8] }] : [];
      const prices = safePrices(root, { items: values, bin: values[9], penalties });
      const certificate = new AdaptivePricer().price(
        root,
        prices,
        root.max.map(() => 0),
      );
      const fractional = safeBound(root, certificate);
      expect(fractional).toBeLessThanOrEqual(safeBound(root, certificate, 1000));
      expect(safeBound(root, certificate, 1000)).toBeLessThanOrEqual(optimum.objective);
      const cutoff = optimum.objective + 3 * problem.costStep;
      expect(wholeBound(root, certificate, cutoff).bound).toBeLessThanOrEqual(optimum.objective);
    });
    await fc.assert(property, seeded(1000));
  });
});
