import * as fc from 'fast-check';
import { describe, it } from 'vitest';
import { seeded } from '../../support/properties.ts';
import { expectBracket, expectProvedOptimum } from './expectations.ts';
import { smallOrdersWithRules } from './orders.ts';

describe('auto against brute force, with several resources and every rule', () => {
  it('finds and proves the optimum', async () => {
    await fc.assert(
      fc.asyncProperty(smallOrdersWithRules(), (input) => expectProvedOptimum(input)),
      seeded(1500),
    );
  });

  it('does the same with sizes in the hundreds of millions', async () => {
    await fc.assert(
      fc.asyncProperty(smallOrdersWithRules(1e8), (input) => expectProvedOptimum(input)),
      seeded(300),
    );
  });

  it('has bound ≤ optimum ≤ plan wherever it is stopped', async () => {
    const property = fc.asyncProperty(smallOrdersWithRules(), fc.nat(90), (input, work) =>
      expectBracket(input, { work }),
    );
    await fc.assert(property, seeded(600));
  });
});
