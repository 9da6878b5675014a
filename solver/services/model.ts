import type { Model } from '../core/model.ts';
import { checkTimetable } from './check.ts';
import { describeRules, describeTimetable } from './describe.ts';
import { prepareServices } from './input/prepare.ts';
import { validateServices } from './input/validate.ts';
import { METHODS } from './methods.ts';
import { TOLERANCE } from './problem.ts';
import type { Plan, Question } from './problem.ts';
import { figures, resultTables } from './result-schema.ts';
import { examples, tables } from './schema.ts';
import { settings } from './settings.ts';
import { tabulate } from './tabulate.ts';

export const services: Model<Question, Plan> = {
  name: 'services',
  title: 'Punctual timetable',
  question: 'Which services do I run when travel times vary?',
  tables,
  examples,
  resultTables,
  figures,
  settings,
  mainResultTable: 'services',
  methods: METHODS,
  tolerance: TOLERANCE,
  validate: (rows, _, own) => validateServices(rows, own),
  prepare: prepareServices,
  tabulate: (question, plan) => ({ tables: tabulate(question, plan), warnings: [] }),
  check: checkTimetable,
  describeRules,
  // Other draws would have another best plan, so the bound is not one for the distribution.
  scopeOf: ({ sampling, targets }) =>
    sampling && targets !== 'none' ? 'on these drawn scenarios' : undefined,
  describe: describeTimetable,
};
