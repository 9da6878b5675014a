import type { Model } from '../core/model.ts';
import { checkInvestment } from './check/check.ts';
import { describeBuild, describeRules } from './describe.ts';
import { prepareInvestment } from './input/prepare.ts';
import { validateInvestment } from './input/validate.ts';
import { METHODS } from './methods.ts';
import { TOLERANCE } from './problem.ts';
import type { InvestmentPlan, InvestmentProblem } from './problem.ts';
import { figures, resultTables } from './result-schema.ts';
import { examples, tables } from './schema.ts';
import { settings } from './settings.ts';
import { tabulate } from './tabulate.ts';

export const investment: Model<InvestmentProblem, InvestmentPlan> = {
  name: 'investment',
  title: 'Investment planning',
  question: 'What do I build, given a year of hourly data?',
  tables,
  examples,
  settings,
  resultTables,
  figures,
  mainResultTable: 'sources',
  methods: METHODS,
  tolerance: TOLERANCE,
  validate: validateInvestment,
  prepare: prepareInvestment,
  tabulate: (problem, plan) => ({ tables: tabulate(problem, plan), warnings: [] }),
  check: checkInvestment,
  describeRules,
  describe: describeBuild,
};
