import type { Setting } from '../core/model.ts';
import { hedgingSettings } from '../hedging/settings.ts';
import { riskSettings } from '../program/settings.ts';
import { AMOUNT, PRICE } from './schema.ts';

/** With no weight at all on the cheaper scenarios, the plan for those would be arbitrary. */
const MOST_RISK_WEIGHT = 0.99;

export const settings: readonly Setting[] = [
  {
    name: 'spot_price',
    label: 'Spot price',
    ...PRICE,
    default: null,
    whenBlank: 'as in the tables',
    group: 'Without a contract',
    help: 'For one unit in one period, where the tables give none. With no price anywhere, there is no spot market.',
  },
  {
    name: 'spot_limit',
    label: 'Spot limit',
    ...AMOUNT,
    default: null,
    whenBlank: 'no limit',
    group: 'Without a contract',
    help: 'The most that can be bought on the spot market in one period.',
  },
  {
    name: 'shortage_cost',
    label: 'Shortage cost',
    ...PRICE,
    default: null,
    whenBlank: 'all must be met',
    group: 'Without a contract',
    help: 'For each unit of demand that is not met. It is lost, and does not wait for the next period.',
  },
  {
    name: 'first_period',
    label: 'The first period is',
    type: 'text',
    choices: ['now', 'next'],
    default: null,
    whenBlank: 'now, if it is certain',
    group: 'Time',
    help: 'Now: its demand is known as you sign. Next: you sign one period before it.',
  },
  {
    name: 'discount_rate',
    label: 'Discount rate',
    type: 'percent',
    default: 0,
    group: 'Time',
    help: 'For one period. Every cost is stated at its value now.',
  },
  {
    name: 'past_horizon',
    label: 'Charged past the horizon',
    type: 'percent',
    default: 0,
    group: 'Time',
    help: "The share of a contract's cost that counts after the last period: 0% if it will still be of use, 100% if not.",
  },
  {
    name: 'branching',
    label: 'Branching',
    type: 'text',
    default: null,
    whenBlank: 'automatic',
    group: 'Tree from paths',
    help: 'The most branches at a node, period by period, as 3 x 2 x 1. The last number repeats. "exact" merges no paths that differ.',
  },
  ...riskSettings.map((setting) =>
    setting.name === 'risk_weight' ? { ...setting, max: MOST_RISK_WEIGHT } : setting,
  ),
  ...hedgingSettings,
];
