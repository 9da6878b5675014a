import type { Model } from '../core/model.ts';
import { checkSiting } from './check.ts';
import { describeRules, describeSiting } from './describe.ts';
import { METHODS } from './methods.ts';
import { prepareNetwork } from './network.ts';
import type { Network } from './network.ts';
import type { Plan } from './problem.ts';
import * as resultSchema from './result-schema.ts';
import * as schema from './schema.ts';
import { PRECISION } from './search/judge.ts';
import { settings } from './settings.ts';
import { tabulate } from './tabulate.ts';
import { validateNetwork } from './validate.ts';

export const transshipment: Model<Network, Plan> = {
  name: 'transshipment',
  title: 'Hub location',
  question: 'Which hubs do I open?',
  ...schema,
  ...resultSchema,
  settings,
  mainResultTable: 'facilities',
  methods: METHODS,
  tolerance: 2 * PRECISION,
  validate: validateNetwork,
  prepare: prepareNetwork,
  toThread: ({ brief }) => ({ brief }),
  tabulate: (network, plan) => ({ tables: tabulate(network, plan), warnings: [] }),
  check: checkSiting,
  describeRules,
  scopeOf: ({ brief }) => (brief.isTyped ? 'with these hubs' : undefined),
  describe: describeSiting,
};
