import { expect, it } from 'vitest';
import { timetableOf } from '../../charts/services/timetable.ts';
import { marksOf, strokesOf } from '../../charts/timetable/geometry.ts';
import { solveServices } from '../support/services.ts';

const move = { from: 'A', to: 'C', departure: 6, arrival: 8, load: 1, capacity: 1, label: 'x' };
const timetable = { terminals: ['A', 'B', 'C'], periods: 7, moves: [move] };

it('carries a move on from the left where it leaves on the right', () => {
  expect(strokesOf(move, timetable).map(String)).toEqual(['6,0,7,1', '0,1,1,2']);
});

it('keeps apart the loads of two moves that cross in the middle', () => {
  const moves = [move, { ...move, from: 'C', to: 'A' }];
  const [one, other] = marksOf({ ...timetable, moves });
  expect(other).not.toEqual(one);
});

it("draws a service's stop, and a shipment's waits from available to due", async () => {
  const hops = [
    { from: 'A', to: 'B' },
    { from: 'B', to: 'C' },
  ];
  const tables = {
    terminals: timetable.terminals.map((terminal) => ({ terminal })),
    links: hops.map((hop) => ({ ...hop, usual_time: 1 })),
    services: [{ service: 'S', departure: 6, capacity: 9, fixed_cost: 1 }],
    legs: hops.map((hop) => ({ ...hop, service: 'S' })),
    shipments: [{ shipment: 'K', origin: 'A', destination: 'C', volume: 5, available: 4, due: 3 }],
  };
  const result = await solveServices({ tables, settings: {}, units: {} });
  const staysOf = (shipment) =>
    timetableOf(result, {}, shipment)
      .moves.filter(({ from, to }) => from === to)
      .map(({ from, departure, arrival, load }) => `${from} ${departure}-${arrival}: ${load}`);
  expect(staysOf()).toEqual(['B 6-7: 5']);
  expect(staysOf('K')).toEqual(['A 3-5: 5', 'B 6-7: 5', 'C 1-2: 5']);
});
