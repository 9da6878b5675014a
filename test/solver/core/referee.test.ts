import { describe, expect, it } from 'vitest';
import { CheckFailure } from '../../../solver/core/referee.ts';
import { solve } from '../../../solver/core/solve.ts';
import { packing } from '../../../solver/packing/model.ts';
import { runtime } from '../../support/highs.ts';
import { packingInput } from '../../support/packing.ts';

/** Two pieces of 6 in bins of 10, searched by a method that says whatever the test wants. */
function solveWith(script) {
  const method = { name: 'scripted', help: '', solve: async (_, context) => script(context) };
  const input = packingInput([{ size: 6, quantity: 2 }], [{ capacity: 10 }]);
  return solve({ ...packing, methods: [method] }, input, { runtime });
}

function plan(piecesPerBin, objective) {
  const pattern = { type: 0, portions: [{ item: 0, count: piecesPerBin }] };
  return { shortfall: 0, objective, solution: [{ pattern, bins: 2 / piecesPerBin }] };
}

describe('the referee', () => {
  it('says optimal only when a bound meets the plan', async () => {
    const withBound = (objective) =>
      solveWith((context) => {
        context.offer(plan(1, 2));
        context.prove({ objective });
      });
    expect(await withBound(-Infinity)).toMatchObject({
      status: 'feasible',
      bound: null,
      gap: null,
    });
    expect(await withBound(1)).toMatchObject({ status: 'feasible', bound: 1, gap: 0.5 });
    expect(await withBound(2)).toMatchObject({ status: 'optimal', bound: 2, gap: 0 });
    await expect(withBound(3)).rejects.toThrow(/the bound is wrong/);
  });

  it('lets out neither an overloaded bin nor a misstated cost', async () => {
    await expect(solveWith((context) => context.offer(plan(2, 1)))).rejects.toThrow(CheckFailure);
    await expect(solveWith((context) => context.offer(plan(1, 1)))).rejects.toThrow(
      /cost is 2, not 1/,
    );
  });

  it('tells a search that found nothing from one that proved there is nothing', async () => {
    expect(await solveWith(() => {})).toMatchObject({ status: 'unknown', objective: null });
    const proved = await solveWith((context) => context.prove({ objective: Infinity }));
    expect(proved).toMatchObject({ status: 'infeasible', bound: null });
  });
});
