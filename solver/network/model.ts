import type { Model } from '../core/model.ts';
import type { DesignPlan } from '../flows/problem.ts';
import { checkLanes } from './check.ts';
import { describeLanes, describeRules } from './describe.ts';
import { METHODS } from './methods.ts';
import { prepareLanes } from './prepare.ts';
import type { LaneNetwork } from './prepare.ts';
import { PRECISION } from './problem.ts';
import * as resultSchema from './result-schema.ts';
import * as schema from './schema.ts';
import { settings } from './settings.ts';
import { tabulate } from './tabulate.ts';
import { validateLanes } from './validate.ts';

export const network: Model<LaneNetwork, DesignPlan> = {
  name: 'network',
  title: 'Network design',
  question: 'Which lanes do I contract?',
  ...schema,
  ...resultSchema,
  settings,
  mainResultTable: 'arcs',
  methods: METHODS,
  tolerance: 1e-6,
  proofTolerance: 2 * PRECISION,
  validate: validateLanes,
  prepare: prepareLanes,
  toThread: ({ brief }) => ({ brief }),
  tabulate: (problem, plan) => ({ tables: tabulate(problem, plan), warnings: [] }),
  check: checkLanes,
  describeRules,
  describe: describeLanes,
};
