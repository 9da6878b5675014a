import type { Setting } from '../core/model.ts';
import { scenarioSeed } from '../core/scenario-seed.ts';
import { TARGETS } from './problem.ts';
import { DURATION, MOST_PERIODS, PRICE } from './schema.ts';

function inGroup(group: string, own: readonly Setting[]): Setting[] {
  return own.map((setting) => ({ ...setting, group }));
}

function target(prefix: string, noun: string, whose: string): Setting[] {
  return [
    {
      name: `${prefix}_late_penalty`,
      label: `${noun} late penalty`,
      ...PRICE,
      default: 0,
      help: `For each period by which ${whose} is late, where the tables give none.`,
    },
    {
      name: `${prefix}_very_late_penalty`,
      label: `${noun} very late penalty`,
      ...PRICE,
      default: 0,
      help: 'On top of that, for each period beyond the tolerated delay.',
    },
    {
      name: `${prefix}_tolerance`,
      label: `Tolerated ${prefix} delay`,
      ...DURATION,
      default: 0.25,
      help: `In periods. Beyond it, ${whose} is very late.`,
    },
  ];
}

const cycle: Setting[] = [
  {
    name: 'periods',
    label: 'Periods in a cycle',
    type: 'integer',
    min: 2,
    max: MOST_PERIODS,
    default: 7,
    help: 'The timetable then repeats: 7 for a week of days, 14 for one of half-days.',
  },
  {
    name: 'period_name',
    label: 'Name of a period',
    type: 'text',
    default: 'Period',
    help: 'For the diagram, such as Day or Shift.',
  },
  {
    name: 'stop_time',
    label: 'Time at a stop',
    type: 'integer',
    min: 0,
    max: MOST_PERIODS,
    default: 1,
    help: 'The periods that a service stands between two legs.',
  },
  {
    name: 'hold_until_due',
    label: 'Early goods wait until due',
    type: 'yesno',
    default: 'no',
    help: 'Whether they pay the holding cost of their destination, or are delivered at once.',
  },
];

const punctuality: Setting[] = [
  ...target('service', 'Service', 'a service at a stop'),
  ...target('delivery', 'Delivery', 'a whole shipment'),
  {
    name: 'targets',
    label: 'Targets to plan for',
    type: 'text',
    choices: TARGETS,
    default: 'both',
    help: 'Whose penalties count. With none, the plan is for the usual times.',
  },
  {
    name: 'split_lateness',
    label: 'A split shipment is late by',
    type: 'text',
    choices: ['share', 'latest'],
    default: 'share',
    help: 'Share: each part pays for its own delay. Latest: the whole is as late as its last part.',
  },
  {
    name: 'recovery',
    label: 'Delays can be made up',
    type: 'yesno',
    default: 'no',
    help: "Whether a fast leg makes up for the service's earlier delay.",
  },
];

const draws: Setting[] = [
  {
    name: 'scenarios',
    label: 'Scenarios to draw',
    type: 'integer',
    min: 2,
    max: 2000,
    default: 100,
    help: 'The sets of travel times that the plan is made for.',
  },
  scenarioSeed,
  {
    name: 'analysis',
    label: 'Compare and simulate',
    type: 'yesno',
    default: 'yes',
    help: 'Whether to plan for the usual times too, and try both plans on fresh draws.',
  },
  {
    name: 'simulations',
    label: 'Fresh draws',
    type: 'integer',
    min: 10,
    max: 10_000,
    default: 1000,
    help: 'The sets of travel times in the simulation.',
  },
  {
    name: 'stability_samples',
    label: 'Stability samples',
    type: 'integer',
    min: 2,
    max: 100,
    default: null,
    whenBlank: 'no test',
    help: 'How often to solve again on other scenarios, to see whether there are enough of them.',
  },
];

const hedging: Setting[] = [
  {
    name: 'hedging_rho',
    label: 'Penalty',
    type: 'number',
    above: 0,
    max: 1e12,
    default: null,
    whenBlank: '1.25 times the mean fixed cost',
    help: 'How hard the scenarios are pulled towards their mean at first.',
  },
  {
    name: 'hedging_consensus',
    label: 'Consensus',
    type: 'percent',
    default: 0.9,
    help: 'The first phase ends once all scenarios agree on this share of the services.',
  },
  {
    name: 'hedging_iterations',
    label: 'Most iterations',
    type: 'integer',
    min: 1,
    max: 1000,
    default: 20,
    help: 'It ends after this many in any case.',
  },
  {
    name: 'hedging_gap',
    label: 'Subproblem gap',
    type: 'percent',
    default: 0.001,
    help: "How far a scenario's own timetable may be from its best. At 1%, the scenarios tend to agree on the first plan.",
  },
];

export const settings: readonly Setting[] = [
  ...inGroup('Timetable', cycle),
  ...inGroup('Punctuality', punctuality),
  ...inGroup('Travel times', draws),
  ...inGroup('Hedging methods', hedging),
];
