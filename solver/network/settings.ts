import type { Setting, Settings } from '../core/model.ts';
import { scenarioSeed } from '../core/scenario-seed.ts';
import { readYesNo, textAt } from '../core/table.ts';
import { hedgingSettings } from '../hedging/settings.ts';
import type { TabuChoices } from './problem.ts';

const DRAWS = { group: 'Demand as a range' };
const TABU = { group: 'Tabu methods' };

export const settings: readonly Setting[] = [
  {
    name: 'outsourcing_cost',
    label: 'Outsourcing cost',
    type: 'number',
    min: 0,
    max: 1e12,
    dimension: 'money',
    default: null,
    group: 'Outsourcing',
    whenBlank: 'must be carried',
    help: 'For one unit of any commodity that has no outsourcing cost of its own.',
  },
  {
    name: 'scenario_count',
    label: 'Scenarios',
    type: 'integer',
    min: 1,
    max: 5000,
    default: 30,
    ...DRAWS,
    help: 'How many to draw between the low and the high demands.',
  },
  {
    name: 'correlation',
    label: 'Correlation',
    type: 'number',
    min: 0,
    max: 1,
    default: 0,
    ...DRAWS,
    help: 'At 0 the commodities vary independently, and at 1 they all peak together.',
  },
  { ...scenarioSeed, ...DRAWS },
  {
    name: 'analysis',
    label: 'Compare with the average',
    type: 'yesno',
    default: 'yes',
    group: 'Analysis',
    help: 'Whether to go on to what planning for the average demand would cost.',
  },
  {
    name: 'tabu_mean',
    label: 'Mean for the multipliers',
    type: 'text',
    choices: ['new', 'previous'],
    default: 'new',
    ...TABU,
    help: 'In tabu-ph: the mean from which they are updated. The paper prints the previous one.',
  },
  {
    name: 'tabu_local',
    label: 'Local adjustment',
    type: 'yesno',
    default: 'no',
    ...TABU,
    help: "In tabu-hc: whether a scenario's own costs change where it is far from the mean.",
  },
  {
    name: 'tabu_subproblems',
    label: 'Subproblems',
    type: 'text',
    choices: ['tabu', 'mip'],
    default: 'tabu',
    ...TABU,
    help: 'Whether each scenario is solved by a tabu search, or as an integer program.',
  },
  ...hedgingSettings,
];

export function tabuChoicesIn(given: Settings): TabuChoices {
  const is = (name: string, choice: string): boolean =>
    textAt(given, name).toLowerCase() === choice;
  return {
    mean: is('tabu_mean', 'previous') ? 'previous' : 'new',
    adjustsLocally: readYesNo(given.tabu_local) ?? false,
    subproblems: is('tabu_subproblems', 'mip') ? 'mip' : 'tabu',
  };
}
