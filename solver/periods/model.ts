import type { Model } from '../core/model.ts';
import { TREE_METHODS, TREE_PROOF_TOLERANCE, TREE_TOLERANCE } from '../program/methods.ts';
import { extensiveMps } from '../program/mps.ts';
import type { Policy } from '../program/tree/tree.ts';
import { checkPeriods } from './check.ts';
import { describePlan, describeRules } from './describe.ts';
import { preparePeriods, readTerms } from './prepare.ts';
import type { PeriodsProblem } from './problem.ts';
import { figures, resultTables } from './result-schema.ts';
import { examples, tables } from './schema.ts';
import { settings } from './settings.ts';
import { variableNames } from './statement.ts';
import { tabulate } from './tabulate.ts';
import { validatePeriods } from './validate.ts';

export const periods: Model<PeriodsProblem, Policy> = {
  name: 'periods',
  title: 'Capacity over time',
  question: 'Which contracts do I sign, and when?',
  tables,
  examples,
  settings,
  resultTables,
  figures,
  mainResultTable: 'now',
  methods: TREE_METHODS,
  tolerance: TREE_TOLERANCE,
  proofTolerance: TREE_PROOF_TOLERANCE,
  validate: validatePeriods,
  prepare: preparePeriods,
  screen: (input) => void readTerms(input),
  toThread: ({ brief }) => ({ brief }),
  tabulate: (problem, policy) => ({ tables: tabulate(problem, policy), warnings: [] }),
  check: checkPeriods,
  describeRules,
  toMps: (problem) => extensiveMps({ brief: problem.brief, variableNames: variableNames(problem) }),
  describe: describePlan,
};
