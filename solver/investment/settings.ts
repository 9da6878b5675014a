import type { Setting } from '../core/model.ts';
import { PRICE } from './schema.ts';

const PAPER = { group: 'Methods by name' };
const COUNT = { type: 'integer', min: 1, max: 100_000, ...PAPER } as const;

export const settings: readonly Setting[] = [
  {
    name: 'shortage_cost',
    label: 'Shortage cost',
    ...PRICE,
    default: 1000,
    help: 'For one unit of demand unserved for an hour, at any node without a cost of its own.',
  },
  {
    name: 'hours',
    label: 'Hours in the year',
    type: 'number',
    above: 0,
    max: 1e6,
    default: null,
    whenBlank: 'as weighted, else 8,760',
    help: 'The periods are scaled to stand for so many hours, the time that build costs are for.',
  },
  {
    name: 'part_upgrades',
    label: 'Allow part upgrades',
    type: 'yesno',
    default: 'no',
    help: 'Whether part of an upgrade can be built, for that part of its cost.',
  },
  {
    name: 'target_gap',
    label: 'Stop at a gap of',
    type: 'percent',
    default: null,
    whenBlank: 'a proof',
    help: 'The solve ends once the plan is this close to the bound. If blank, the methods of the paper end at 1%.',
  },
  {
    name: 'evaluation',
    label: 'Evaluation',
    type: 'text',
    choices: ['stratified', 'random', 'exact'],
    default: 'stratified',
    ...PAPER,
    help: 'How builds are compared: on samples, which gives estimates, or on all periods.',
  },
  {
    name: 'batches',
    label: 'Batches',
    ...COUNT,
    min: 2,
    max: 1000,
    default: 20,
    help: 'The samples that an estimate is the mean of.',
  },
  {
    name: 'batch_size',
    label: 'Periods in a batch',
    ...COUNT,
    default: 200,
    help: 'With no more periods than this, all are used.',
  },
  {
    name: 'max_clusters',
    label: 'Most clusters',
    ...COUNT,
    default: 500,
    help: 'Where the method clustering ends.',
  },
  {
    name: 'embedded_clusters',
    label: 'Clusters in the master',
    ...COUNT,
    min: 0,
    default: 33,
    help: 'For the method benders.',
  },
  {
    name: 'bound_clusters',
    label: 'Clusters for the first bound',
    ...COUNT,
    min: 0,
    default: 150,
    help: 'For all three benders methods.',
  },
  {
    name: 'warm_cuts',
    label: 'Cuts from the relaxation',
    ...COUNT,
    default: 400,
    help: 'The most that benders-warm takes before upgrades must be whole.',
  },
  {
    name: 'mip_gap',
    label: 'Gap for each master',
    type: 'percent',
    default: 0.005,
    ...PAPER,
    help: 'What a master with whole upgrades may leave open. It is never more than half the gap to stop at.',
  },
];
