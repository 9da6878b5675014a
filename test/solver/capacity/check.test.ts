import { describe, expect, it } from 'vitest';
import { capacity } from '../../../solver/capacity/model.ts';
import { withDefaults } from '../../../solver/core/model.ts';
import { ONE_OR_THREE, solveCapacity } from '../../support/capacity.ts';
import { withSettings, withTables } from '../../support/inputs.ts';

const input = withSettings(
  withTables(ONE_OR_THREE, {
    bins: [{ type: 'truck', capacity: 10, cost: 10, max: 2 }],
    spot: [{ type: 'truck', cost: 25, available: 1 }],
  }),
  { analysis: 'no' },
);
const { problem } = capacity.prepare({
  ...input,
  settings: withDefaults(capacity, input.settings),
});
const { tables } = await solveCapacity(input);

function changed(table, at, cells) {
  return { ...tables, [table]: tables[table].with(at, { ...tables[table].at(at), ...cells }) };
}

describe("capacity's checker", () => {
  it('passes the plan, and works out its cost', () => {
    expect(capacity.check(problem, tables)).toMatchObject({ violations: [], objective: 32.5 });
  });

  it.each([
    ['a booking above its max', changed('booking', 0, { quantity: 3 }), 'outside 0 to 2'],
    ['a bin that was not booked', changed('booking', 0, { quantity: 1 }), 'more booked bins'],
    ['a spot price that nobody offers', changed('bins', -1, { cost: 20 }), 'than are on offer'],
    [
      'one spot bin too many',
      changed('bins', -2, { source: 'spot', cost: 25 }),
      'than are on offer',
    ],
    ['an overloaded bin', changed('assignments', -1, { bin: '1' }), 'overloaded'],
    ['a wrong cost', changed('scenarios', 0, { cost: 19 }), 'summary is wrong'],
    ['a stray row', changed('assignments', 0, { scenario: 'other' }), 'unknown scenario'],
  ])('finds %s', (_, faulty, violation) => {
    expect(capacity.check(problem, faulty).violations.join()).toContain(violation);
  });

  it('finds a scenario that is left behind', () => {
    const faulty = {
      ...changed('scenarios', 1, { cost: 20, carried: 'no' }),
      bins: tables.bins.slice(0, -1),
      assignments: tables.assignments.slice(0, -1),
      unpacked: [{ scenario: 'busy', item: 'load', quantity: 1, reason: 'None.' }],
    };
    expect(capacity.check(problem, faulty).violations).toEqual(['The service level is missed.']);
  });
});
