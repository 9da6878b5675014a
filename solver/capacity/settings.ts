import type { Setting } from '../core/model.ts';
import { scenarioSeed } from '../core/scenario-seed.ts';
import { hedgingSettings } from '../hedging/settings.ts';
import * as packing from '../packing/schema.ts';

function grouped(group: string, settings: readonly Setting[]): Setting[] {
  return settings.map((setting) => ({ ...setting, group }));
}

const decision = grouped('Decision', [
  {
    name: 'service_level',
    label: 'Service level',
    type: 'percent',
    default: 1,
    help: 'The least probability of the scenarios that are carried in full. The others buy no spot bins.',
  },
  {
    name: 'risk_weight',
    label: 'Risk aversion',
    type: 'percent',
    default: 0,
    help: 'The weight on the cost of the dearest scenarios (CVaR). The rest goes on the average.',
  },
  {
    name: 'risk_level',
    label: 'Dearest scenarios begin at',
    type: 'percent',
    max: 0.999,
    default: 0.9,
    help: 'At 90%, the dearest scenarios are the worst tenth.',
  },
  {
    name: 'booking',
    label: 'Price this booking',
    type: 'text',
    default: null,
    whenBlank: 'find the best',
    help: 'A booking of your own, as "40 ft = 3; 20 ft = 1". Types not named get none.',
  },
]);

const COUNT = { type: 'integer', min: 0, max: 1e6, default: null } as const;
const PREMIUM = { type: 'percent', max: 10, default: null } as const;

const scenarios = grouped('Scenarios', [
  {
    name: 'demand',
    label: 'Scenarios come from',
    type: 'text',
    choices: ['sheet', 'history', 'ranges'],
    default: null,
    whenBlank: 'whatever the items have',
    help: 'The scenario column (sheet), the date column (history), or random draws (ranges).',
  },
  {
    name: 'period',
    label: 'Period',
    type: 'text',
    choices: ['day', 'week', 'month'],
    default: 'week',
    help: 'For a history: what one booking covers. Each day, week or month becomes a scenario.',
  },
  {
    name: 'growth',
    label: 'Growth',
    type: 'percent',
    min: -0.99,
    max: 10,
    default: 0,
    help: 'How much more demand you expect than the data has, as 5% or -10%.',
  },
  {
    name: 'hold_back',
    label: 'Hold back',
    type: 'percent',
    max: 0.5,
    default: 0,
    help: 'The share of scenarios kept out of the decision, to test it on. Ranges draw fresh ones instead.',
  },
  {
    name: 'count_low',
    label: 'Fewest items',
    ...COUNT,
    whenBlank: 'as the most',
    help: 'For ranges: the fewest pieces in a scenario.',
  },
  {
    name: 'count_high',
    label: 'Most items',
    ...COUNT,
    whenBlank: 'no ranges',
    help: 'For ranges: the most pieces in a scenario.',
  },
  {
    name: 'scenario_count',
    label: 'Scenarios',
    type: 'integer',
    min: 1,
    max: 5000,
    default: 100,
    help: 'For ranges: how many scenarios to draw.',
  },
  {
    name: 'premium_low',
    label: 'Lowest spot premium',
    ...PREMIUM,
    whenBlank: 'as the highest',
    help: 'Without a spot table: the least by which a spot bin is dearer than a booked one.',
  },
  {
    name: 'premium_high',
    label: 'Highest spot premium',
    ...PREMIUM,
    whenBlank: 'as the lowest',
    help: 'The most by which it is dearer. With both blank and no spot table, there is no spot market.',
  },
  {
    name: 'available_low',
    label: 'Fewest spot bins',
    ...COUNT,
    whenBlank: 'as the most',
    help: 'With a spot premium: the fewest bins of each type on offer.',
  },
  {
    name: 'available_high',
    label: 'Most spot bins',
    ...COUNT,
    whenBlank: 'unlimited',
    help: 'With a spot premium: the most bins of each type on offer.',
  },
  { ...scenarioSeed, help: 'Another seed draws other scenarios from the same ranges.' },
]);

const analysis = grouped('Analysis', [
  {
    name: 'analysis',
    label: 'Analyse the booking',
    type: 'yesno',
    default: 'yes',
    help: 'Whether to go on to other bookings and service levels, the worth of forecasts, and the stress test.',
  },
  {
    name: 'stress_offset',
    label: 'Stress test offset',
    type: 'percent',
    default: 0.3,
    help: 'How far demand moves in the stress test, as a share of the span from its least to its most.',
  },
]);

const rules = grouped(
  'Packing rules',
  packing.settings.filter(({ name }) => name !== 'max_per_type'),
);

export const settings: readonly Setting[] = [
  ...decision,
  ...scenarios,
  ...analysis,
  ...rules,
  ...hedgingSettings,
];
