import { expect, it } from 'vitest';
import { periodsFigures } from '../../charts/periods/costs.ts';
import { NumberFormat } from '../../solver/core/format.ts';
import { BOOM_OR_SLUMP, solvePeriods } from '../support/periods.ts';

it('does not pass the mean of the dearest scenarios off as the worst case', async () => {
  const settings = { ...BOOM_OR_SLUMP.settings, risk_level: 0.25 };
  const result = await solvePeriods({ ...BOOM_OR_SLUMP, settings });
  expect(periodsFigures(result, settings, new NumberFormat('en'))).toContainEqual(
    expect.objectContaining({ label: 'In bad scenarios', detail: 'mean of the dearest 75%' }),
  );
});
