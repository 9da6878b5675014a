import { solveAuto } from '../auto.ts';
import { BALDACCI } from './baldacci/methods.ts';
import { BALDI } from './baldi/methods.ts';
import { CRAINIC_2007 } from './crainic2007/methods.ts';
import { CRAINIC_2011 } from './crainic2011/methods.ts';
import { HAN } from './han/methods.ts';
import { HAOUARI } from './haouari/methods.ts';
import type { PackingMethod } from './method.ts';

const AUTO: PackingMethod = {
  name: 'auto',
  help: 'Column generation, diving, local search and branching. It stops once the plan is proved.',
  honours: 'all',
  parallel: true,
  run: solveAuto,
};

export const METHODS: readonly PackingMethod[] = [
  AUTO,
  ...HAOUARI,
  ...CRAINIC_2011,
  ...CRAINIC_2007,
  ...BALDI,
  ...BALDACCI,
  ...HAN,
];
