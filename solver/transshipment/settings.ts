import type { Setting } from '../core/model.ts';
import { scenarioSeed } from '../core/scenario-seed.ts';
import { hedgingSettings } from '../hedging/settings.ts';

const COUNT = { type: 'integer', min: 0, max: 1e6, default: null, group: 'Decision' } as const;
const RATE = {
  type: 'number',
  min: 0,
  max: 1e9,
  default: null,
  dimension: 'money',
  group: 'Distances',
} as const;

export const settings: readonly Setting[] = [
  {
    name: 'min_open',
    label: 'Fewest hubs',
    ...COUNT,
    whenBlank: 'any number',
    help: 'The fewest hubs to open.',
  },
  {
    name: 'max_open',
    label: 'Most hubs',
    ...COUNT,
    whenBlank: 'any number',
    help: 'The most hubs to open.',
  },
  {
    name: 'open',
    label: 'Price these hubs',
    type: 'text',
    default: null,
    group: 'Decision',
    whenBlank: 'find the best',
    help: 'Hubs of your own choice, as "Lyon; Hanover". All others stay closed.',
  },
  {
    name: 'rate',
    label: 'Rate per km',
    ...RATE,
    whenBlank: 'none',
    help: 'The cost of one unit for one kilometre, for legs that have no table.',
  },
  {
    name: 'inbound_rate',
    label: 'Inbound rate',
    ...RATE,
    whenBlank: 'as the rate',
    help: 'The same, from origins to hubs.',
  },
  {
    name: 'outbound_rate',
    label: 'Outbound rate',
    ...RATE,
    whenBlank: 'as the rate',
    help: 'The same, from hubs to destinations.',
  },
  {
    name: 'detour',
    label: 'Detour factor',
    type: 'number',
    min: 1,
    max: 10,
    default: 1,
    group: 'Distances',
    help: 'Kilometres by road for each in a straight line. About 1.25 suits Europe.',
  },
  {
    name: 'max_distance',
    label: 'Longest delivery',
    type: 'number',
    min: 0,
    max: 1e6,
    default: null,
    group: 'Distances',
    whenBlank: 'any distance',
    help: 'With a rate: the most kilometres from a hub to a destination, detours included.',
  },
  {
    name: 'scenario_count',
    label: 'Scenarios',
    type: 'integer',
    min: 1,
    max: 5000,
    default: 100,
    group: 'Scenarios',
    help: 'How many to draw between the low and the high handling costs.',
  },
  { ...scenarioSeed, group: 'Scenarios' },
  {
    name: 'analysis',
    label: 'Analyse the hubs',
    type: 'yesno',
    default: 'yes',
    group: 'Analysis',
    help: 'Whether to go on to what opening or closing each hub would cost.',
  },
  ...hedgingSettings,
];
