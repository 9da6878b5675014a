import { expect, it } from 'vitest';
import { marksOf, strokesOf } from '../../charts/timetable/geometry.ts';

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
