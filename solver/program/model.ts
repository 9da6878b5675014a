import type { Model } from '../core/model.ts';
import { checkProgram } from './check/check.ts';
import { describeAttitude, describeProgram } from './describe.ts';
import { TREE_METHODS, TREE_TOLERANCE } from './methods.ts';
import { extensiveMps } from './mps.ts';
import { prepareProgram } from './prepare.ts';
import type { StochasticProgram } from './prepare.ts';
import { figures, resultTables } from './result-schema.ts';
import { examples, tables } from './schema.ts';
import { settings } from './settings.ts';
import { tabulate } from './tabulate.ts';
import type { Policy } from './tree/tree.ts';
import { validateProgram } from './validate.ts';

export const program: Model<StochasticProgram, Policy> = {
  name: 'program',
  title: 'Stochastic program',
  question: 'What do I decide now, in a model of my own?',
  tables,
  examples,
  settings,
  resultTables,
  figures,
  mainResultTable: 'decisions',
  methods: TREE_METHODS,
  tolerance: TREE_TOLERANCE,
  validate: validateProgram,
  prepare: prepareProgram,
  toThread: ({ brief }) => ({ brief }),
  toMps: extensiveMps,
  tabulate,
  check: checkProgram,
  describeRules: ({ attitude }, format) => describeAttitude(attitude, format),
  describe: describeProgram,
};
