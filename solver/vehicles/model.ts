import type { Model } from '../core/model.ts';
import type { DesignPlan } from '../flows/problem.ts';
import { checkVehicles } from './check.ts';
import { describeRules, describeTimetable } from './describe.ts';
import { prepareVehicles } from './input/prepare.ts';
import { validateVehicles } from './input/validate.ts';
import { METHODS } from './methods.ts';
import { TOLERANCE } from './problem.ts';
import type { VehiclesProblem } from './problem.ts';
import { figures, resultTables } from './result-schema.ts';
import { examples, settings, tables } from './schema.ts';
import { tabulate } from './tabulate.ts';

export const vehicles: Model<VehiclesProblem, DesignPlan> = {
  name: 'vehicles',
  title: 'Vehicle rotations',
  question: 'Which vehicle moves do I run each week?',
  tables,
  examples,
  settings,
  resultTables,
  figures,
  mainResultTable: 'moves',
  methods: METHODS,
  tolerance: TOLERANCE,
  validate: (rows, _, given = {}) => validateVehicles(rows, given),
  prepare: prepareVehicles,
  toThread: ({ brief }) => ({ brief }),
  tabulate: (problem, plan) => ({ tables: tabulate(problem, plan), warnings: [] }),
  check: checkVehicles,
  describeRules,
  describe: describeTimetable,
};
