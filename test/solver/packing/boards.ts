import { Budget } from '../../../solver/core/budget.ts';
import { RunContext } from '../../../solver/core/context.ts';
import { withDefaults } from '../../../solver/core/model.ts';
import { Random } from '../../../solver/core/random.ts';
import { solveAuto } from '../../../solver/packing/auto.ts';
import { packing } from '../../../solver/packing/model.ts';
import { Board } from '../../../solver/packing/search/board.ts';
import { runtime } from '../../support/highs.ts';
import { bruteForce } from './brute-force.ts';

export function newContext(work = 100_000) {
  const budget = new Budget({ seconds: Infinity, work });
  const resources = { budget, runtime, random: new Random(1), thread: { index: 0, count: 1 } };
  return new RunContext(resources, { publish() {} });
}

export function problemFor(input) {
  return packing.prepare({ ...input, settings: withDefaults(packing, input.settings) }).problem
    .problem;
}

/** The cost is brute force's. The shortfall is in the search's own unit, so it comes from a solve. */
export async function solvedOrder(input) {
  const board = new Board(problemFor(input), newContext());
  await solveAuto(board);
  const optimum = { shortfall: board.best.shortfall, objective: bruteForce(input).objective };
  return { problem: board.problem, optimum };
}

/**
 * Believes in a plan of a given cost, and ignores all real ones. In a whole solve, good plans come
 * so early that they would hide a tree that cuts off the optimum; here nothing can.
 */
export class BlindBoard extends Board {
  constructor(problem, score) {
    super(problem, newContext());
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
