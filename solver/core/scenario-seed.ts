import type { Setting } from './model.ts';

/** For every model that draws its scenarios. */
export const scenarioSeed: Setting = {
  name: 'scenario_seed',
  label: 'Seed for the draws',
  type: 'integer',
  min: 0,
  max: 2 ** 32 - 1,
  default: 1,
  help: 'Another seed draws other scenarios.',
};
