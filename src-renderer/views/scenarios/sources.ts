/** The three sources of scenarios, and the settings that each one reads. */
import type { Source } from '../../../solver/capacity/scenarios/demand.ts';
import type { ScenarioPreview, Study } from '../../../src-main/app/api.ts';

export const SCENARIO_GROUP = 'Scenarios';

/** A row of the form: a setting, or the two ends of a range. */
export interface FieldSpec {
  readonly name: string;
  readonly upTo?: string;
  readonly label?: string;
  readonly help?: string;
}

interface SourceSpec {
  readonly label: string;
  readonly help: string;
  readonly fields: readonly FieldSpec[];
}

const GROWTH = { name: 'growth' };
const HOLD_BACK = {
  name: 'hold_back',
  help: 'The share of scenarios kept out of the decision, to test the booking on.',
};

export const SOURCES: Readonly<Record<Source, SourceSpec>> = {
  history: {
    label: 'History',
    help: 'Each day, week or month of your dated orders is one scenario.',
    fields: [{ name: 'period', help: 'What one booking covers.' }, GROWTH, HOLD_BACK],
  },
  ranges: {
    label: 'Ranges',
    help: 'Scenarios are drawn at random from a number of items and a mix of sizes.',
    fields: [
      {
        name: 'count_low',
        upTo: 'count_high',
        label: 'Items in a scenario',
        help: 'From the quietest period to the busiest.',
      },
      { name: 'scenario_count', help: 'As many more, up to 200, test the booking.' },
      GROWTH,
    ],
  },
  sheet: {
    label: 'Sheet',
    help: 'You name the scenarios yourself, in the scenario column of the demand.',
    fields: [GROWTH, HOLD_BACK],
  },
};

export const MARKET_FIELDS: readonly FieldSpec[] = [
  {
    name: 'premium_low',
    upTo: 'premium_high',
    label: 'Spot premium',
    help: 'How much dearer than a booked bin. With both blank, there is no spot market.',
  },
  {
    name: 'available_low',
    upTo: 'available_high',
    label: 'Spot bins on offer',
    help: 'Of each type, in each scenario.',
  },
];

export const SEED_FIELD: FieldSpec = { name: 'scenario_seed' };

export function hasScenarios({ model }: Pick<Study, 'model'>): boolean {
  return model === 'capacity';
}

/** Whether a scenario setting has any effect, or a problem that has to be mended. */
export function applies(setting: string, preview: ScenarioPreview | undefined): boolean {
  if (!preview) return false;
  const drawsSpot = preview.rows.spot === 0;
  const fields = [
    ...SOURCES[preview.source].fields,
    ...(drawsSpot ? MARKET_FIELDS : []),
    ...(drawsSpot || preview.source === 'ranges' ? [SEED_FIELD] : []),
  ];
  return (
    fields.some(({ name, upTo }) => name === setting || upTo === setting) ||
    preview.problems.some((problem) => problem.setting === setting)
  );
}
