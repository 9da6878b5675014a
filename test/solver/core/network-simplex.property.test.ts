import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { sumOf } from '../../../solver/core/arithmetic.ts';
import { NetworkSimplex } from '../../../solver/core/network-simplex.ts';
import { seeded } from '../../support/properties.ts';

const NODES = 7;
const arc = fc.record({
  from: fc.nat(NODES - 1),
  to: fc.nat(NODES - 1),
  capacity: fc.nat(6),
  use: fc.nat(6),
});
const costs = fc.array(fc.integer({ min: -5, max: 9 }), { minLength: 20, maxLength: 20 });

it('finds a flow that its potentials prove optimal, and again after each change of costs', async () => {
  const arcs = fc
    .noBias(fc.array(arc, { maxLength: 20 }))
    .map((rows) => rows.filter(({ from, to }) => from !== to));
  const property = fc.property(
    arcs,
    fc.array(costs, { minLength: 3, maxLength: 3 }),
    (rows, rounds) => {
      const balancesOf = (flowOn) =>
        Array.from({ length: NODES }, (_, node) =>
          sumOf(
            rows,
            (row, at) => flowOn(row, at) * (Number(row.from === node) - Number(row.to === node)),
          ),
        );
      // They come from a flow, so one exists.
      const supplies = balancesOf(({ capacity, use }) => Math.min(capacity, use));
      const network = new NetworkSimplex(
        supplies,
        rows.map((row) => ({ ...row, cost: 0 })),
        1000,
      );

      for (const round of rounds) {
        rows.forEach((_, at) => network.setCost(at, round[at]));
        network.solve();
        const { flows, potentials } = network;
        expect(balancesOf((_, at) => flows[at])).toEqual(supplies);
        rows.forEach(({ from, to, capacity }, at) => {
          const reduced = round[at] + potentials[from] - potentials[to];
          expect(flows[at]).toBeGreaterThanOrEqual(reduced < 0 ? capacity : 0);
          expect(flows[at]).toBeLessThanOrEqual(reduced > 0 ? 0 : capacity);
        });
      }
    },
  );
  await fc.assert(property, seeded(1000));
});
