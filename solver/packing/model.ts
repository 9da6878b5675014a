import { sumOf } from '../core/arithmetic.ts';
import type { Model } from '../core/model.ts';
import { adjuster } from './adjust/adjuster.ts';
import { checkPlan } from './check.ts';
import { describePlan, describeRules } from './describe.ts';
import { METHODS } from './methods/all.ts';
import { asMethod } from './methods/method.ts';
import { inThread, toThread } from './instance/thread-copy.ts';
import { readOrder } from './order.ts';
import type { Packing } from './pattern.ts';
import { buildInstance } from './instance.ts';
import type { Instance } from './instance.ts';
import * as resultSchema from './result-schema.ts';
import { MOST_BINS } from './scales.ts';
import * as schema from './schema.ts';
import { tabulate } from './tabulate.ts';
import { validateOrder } from './validate.ts';

export const packing: Model<Instance, Packing> = {
  name: 'packing',
  title: 'Packing',
  question: 'Which bins do I use, and what goes in each?',
  ...schema,
  ...resultSchema,
  mainResultTable: 'assignments',
  methods: METHODS.map(asMethod),
  tolerance: 0,
  validate: validateOrder,
  prepare(input) {
    const { order, warnings } = readOrder(input);
    return { problem: buildInstance(order), warnings };
  },
  screen(input) {
    const { order } = readOrder(input);
    // An instance objects only to needing too many bins, and no piece needs more than one.
    const pieces = sumOf(order.items, ({ quantity }) => quantity);
    if (pieces + sumOf(order.bins, ({ min }) => min) > MOST_BINS) buildInstance(order);
  },
  toThread,
  inThread,
  tabulate,
  check: ({ order }, tables) => checkPlan(order, tables),
  describeRules: ({ order }, format) => describeRules(order, format),
  describe: describePlan,
  adjuster,
};
