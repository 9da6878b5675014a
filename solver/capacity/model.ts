import type { Model } from '../core/model.ts';
import { checkBooking } from './check.ts';
import { describeBooking, describeRules } from './describe.ts';
import { METHODS } from './methods.ts';
import { TOLERANCE } from './objective.ts';
import type { Plan } from './problem.ts';
import * as resultSchema from './result-schema.ts';
import * as schema from './schema.ts';
import { settings } from './settings.ts';
import { briefOf, prepareStudy } from './study.ts';
import type { Study } from './study.ts';
import { tabulate } from './tabulate.ts';
import { validateStudy } from './validate.ts';

export const capacity: Model<Study, Plan> = {
  name: 'capacity',
  title: 'Capacity booking',
  question: 'How much do I book before I know demand?',
  ...schema,
  ...resultSchema,
  settings,
  mainResultTable: 'booking',
  methods: METHODS,
  tolerance: TOLERANCE,
  validate: validateStudy,
  prepare: prepareStudy,
  toThread: briefOf,
  tabulate: (study, plan) => ({
    tables: tabulate(study, plan),
    warnings: study.evenLoads && !plan.isEven ? ['The loads are not all evened out yet.'] : [],
  }),
  check: checkBooking,
  describeRules,
  scopeOf: ({ isTyped }) => (isTyped ? 'with this booking' : undefined),
  describe: describeBooking,
};
