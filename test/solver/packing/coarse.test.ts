import { expect, it } from 'vitest';
import { Random } from '../../../solver/core/random.ts';
import { isAllowed } from '../../../solver/packing/fit.ts';
import { scoreOf } from '../../../solver/packing/pattern.ts';
import { Residual } from '../../../solver/packing/residual.ts';
import { CoarseProblem } from '../../../solver/packing/search/coarse.ts';
import { construct } from '../../../solver/packing/search/construct.ts';
import { packingInput, solvePacking } from '../../support/packing.ts';
import { problemFor } from './boards.ts';

it('turns a plan for rounded sizes into a real one of the same cost', () => {
  const random = new Random(2);
  const items = Array.from({ length: 3000 }, () => ({
    size: random.integer(1000, 60_000),
    quantity: random.integer(1, 3),
    profit: random.chance(0.3) ? random.integer(1, 90) : null,
  }));
  const problem = problemFor(packingInput(items, [{ capacity: 100_000, cost: 100 }]));
  const coarse = new CoarseProblem(problem, 'up');
  const plan = construct(Residual.whole(coarse.problem));
  const lifted = coarse.lift(plan);

  expect(lifted.every(({ pattern }) => isAllowed(problem, pattern))).toBe(true);
  expect(scoreOf(problem, lifted)).toEqual(scoreOf(coarse.problem, plan));
});

it('brackets a known optimum more tightly than volume does', async () => {
  // No three of these fit together, and any two do.
  const sizes = Array.from({ length: 2000 }, (_, index) => 34_000 + 7 * index);
  const result = await solvePacking(packingInput(sizes, [{ capacity: 100_000 }]), { work: 2000 });
  expect(result).toMatchObject({ status: 'optimal', objective: 1000 });
});
