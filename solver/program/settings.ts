import type { Setting, Settings } from '../core/model.ts';
import { scenarioSeed } from '../core/scenario-seed.ts';
import { numberAt } from '../core/table.ts';
import { hedgingSettings } from '../hedging/settings.ts';
import { NEUTRAL } from './statement.ts';
import type { Attitude } from './statement.ts';

export const riskSettings: readonly Setting[] = [
  {
    name: 'risk_weight',
    label: 'Risk aversion',
    type: 'percent',
    default: NEUTRAL.riskWeight,
    group: 'Risk',
    help: 'How much the worst scenarios count. At 0%, only the expected cost does.',
  },
  {
    name: 'risk_level',
    label: 'Dearest scenarios begin at',
    type: 'percent',
    max: 0.999,
    default: NEUTRAL.riskLevel,
    group: 'Risk',
    help: 'At 90%, risk is the mean cost of the worst 10% of the scenarios (CVaR).',
  },
];

export const settings: readonly Setting[] = [
  {
    name: 'constant',
    label: 'Constant cost',
    type: 'number',
    default: 0,
    group: 'Objective',
    help: 'Added to the cost of every plan.',
  },
  {
    name: 'service_level',
    label: 'Service level',
    type: 'percent',
    min: 0.01,
    default: NEUTRAL.serviceLevel,
    group: 'Risk',
    help: 'With two stages: the least probability of the scenarios to cover. The others have no rules and no costs.',
  },
  ...riskSettings,
  {
    name: 'max_scenarios',
    label: 'Most scenarios',
    type: 'integer',
    min: 1,
    max: 1e6,
    default: 50_000,
    group: 'Sampling',
    help: 'Blocks that combine into more than this are sampled, and the result is an estimate.',
  },
  {
    name: 'sample_size',
    label: 'Sample size',
    type: 'integer',
    min: 4,
    max: 20_000,
    default: 1000,
    group: 'Sampling',
    help: 'The scenarios that a decision is made on. It is judged on five times as many others.',
  },
  { ...scenarioSeed, group: 'Sampling' },
  {
    name: 'analysis',
    label: 'Analyse the plan',
    type: 'yesno',
    default: 'yes',
    group: 'Analysis',
    help: 'Whether to go on to what each scenario would decide on its own.',
  },
  ...hedgingSettings,
];

export function attitudeOf(chosen: Settings): Attitude {
  return {
    riskWeight: numberAt(chosen, 'risk_weight', NEUTRAL.riskWeight),
    riskLevel: numberAt(chosen, 'risk_level', NEUTRAL.riskLevel),
    serviceLevel: numberAt(chosen, 'service_level', NEUTRAL.serviceLevel),
  };
}
