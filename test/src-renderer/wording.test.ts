import { expect, it } from 'vitest';
import { isRemark, splitDecision } from '../../src-renderer/lib/wording.ts';

it('splits a decision after its cost, whatever the types are called', () => {
  expect(splitDecision('Book 2 × No. One, at a cost of 7.50 €. Spot bins add 1.')).toEqual([
    'Book 2 × No. One, at a cost of 7.50 €.',
    'Spot bins add 1.',
  ]);
  expect(splitDecision('Book nothing. Spot bins add 1.')[0]).toBe('Book nothing.');
  expect(splitDecision('Use 1 × Van, at a cost of 1.')).toEqual([
    'Use 1 × Van, at a cost of 1.',
    '',
  ]);
});

it('keeps a warning that it does not know out of the small print', () => {
  expect(isRemark('The analysis needs more time for the stress test.')).toBe(true);
  expect(isRemark('3 weeks have no orders.')).toBe(false);
});
