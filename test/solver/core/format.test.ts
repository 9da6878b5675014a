import { expect, it } from 'vitest';
import { describeGuarantee, NumberFormat } from '../../../solver/core/format.ts';
import { gapOf } from '../../../solver/core/result.ts';

const english = new NumberFormat('en');

it('never shows a gap as smaller than it is', () => {
  const shown = [0, 0.002, 0.00201, 1.01e-7].map((gap) => english.gap(gap));
  expect(shown).toEqual(['0%', '0.2%', '0.21%', '0.000011%']);
});

it("writes numbers the user's way, without binary noise", () => {
  expect(new NumberFormat('de').money(1234.5, '€')).toBe('1.234,50 €');
  expect(english.number(12345678.1 + 0.2, 'kg')).toBe('12,345,678.3 kg');
});

it('has a gap for negative objectives, and none for an open gap at zero', () => {
  expect([gapOf(-10, -11), gapOf(0, 0), gapOf(0, -1)]).toEqual([0.1, 0, null]);
});

it('compares a partial plan only with plans that serve as much', () => {
  const result = { status: 'partial', objective: 100, bound: 99, gap: 0.01, units: {} };
  expect(describeGuarantee(result, english)).toBe(
    'No plan that serves as much can cost less than 99, so at most 1% could be saved.',
  );
});
