/** The parts of hedging as settings, the same for every model. Each overrules the method's own choice. */
import type { Setting, Settings } from '../core/model.ts';
import { readYesNo } from '../core/table.ts';
import { OPTIONS } from './recipe.ts';
import type { Recipe } from './recipe.ts';

type Kind = Pick<Setting, 'type' | 'choices' | 'min' | 'max' | 'above'>;

const oneOf = (choices: readonly string[]): Kind => ({ type: 'text', choices });
const whole = (min: number, max: number): Kind => ({ type: 'integer', min, max });
const POSITIVE: Kind = { type: 'number', above: 0, max: 1e12 };

const PARTS: Record<keyof Recipe, readonly [label: string, kind: Kind, help: string]> = {
  partition: ['Blocks', oneOf(OPTIONS.partition), 'How scenarios are grouped into subproblems.'],
  bundleSize: ['Block size', whole(1, 1e6), 'The most scenarios in one block.'],
  stages: [
    'Stages hedged',
    oneOf(OPTIONS.stages),
    'Only the decisions that blocks share, or the later ones too.',
  ],
  scheduler: [
    'Scheduler',
    oneOf(OPTIONS.scheduler),
    'Whether all blocks are solved at once, or drawn one by one, in batches, or without waiting.',
  ],
  draws: ['Draws', oneOf(OPTIONS.draws), 'Whether blocks are drawn alike or by their probability.'],
  batchSize: ['Batch size', whole(1, 1e4), 'The blocks that are drawn at a time.'],
  asyncStep: ['Asynchronous step', oneOf(OPTIONS.asyncStep), 'How far an answer moves the state.'],
  step: ['Step', oneOf(OPTIONS.step), 'What a block solves in each iteration.'],
  alpha: [
    'Frank–Wolfe alpha',
    { type: 'number', min: 0, max: 1 },
    "At 0 it linearises at the mean, and at 1 at the block's own point.",
  ],
  rounds: [
    'Frank–Wolfe rounds',
    whole(1, 100),
    'The most vertices added for a block in one iteration.',
  ],
  penalty: ['Penalty rule', oneOf(OPTIONS.penalty), 'How hard blocks are pulled towards the mean.'],
  rho: ['Penalty', POSITIVE, "The rule's number: the penalty, its factor, or its start."],
  fixing: ['Fixing', oneOf(OPTIONS.fixing), 'When a decision on which all agree is frozen.'],
  lag: ['Fixing lag', whole(0, 100), 'The agreeing iterations to wait for, for each block.'],
  slamming: [
    'Slamming',
    { type: 'yesno' },
    'Whether the last disputes are settled at the largest value.',
  ],
  cycles: [
    'Cycle detection',
    { type: 'yesno' },
    'Whether a decision that goes round in circles is settled so too.',
  ],
  mipGap: [
    'Subproblem gap',
    oneOf(OPTIONS.mipGap),
    'Whether early subproblems may be solved roughly.',
  ],
  selection: [
    'Scenario selection',
    oneOf(OPTIONS.selection),
    'How the scenarios to cover are chosen, under a service level.',
  ],
  smoothing: [
    'Smoothing',
    oneOf(OPTIONS.smoothing),
    'Whether the smooth selection is scaled to the costs, or as printed.',
  ],
  bound: ['Bound', oneOf(OPTIONS.bound), 'Where the lower bound comes from.'],
  incumbent: ['Plans', oneOf(OPTIONS.incumbent), 'Which plans are tried, beside the rounded mean.'],
  stop: ['Stopping rule', oneOf(OPTIONS.stop), 'What must be small for hedging to end.'],
  tolerance: ['Tolerance', POSITIVE, 'How small it must be.'],
  iterations: ['Most iterations', whole(1, 1e9), 'Hedging ends after this many in any case.'],
};

function settingName(part: string): string {
  return `hedging_${part.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`)}`;
}

export const hedgingSettings: readonly Setting[] = Object.entries(PARTS).map(
  ([part, [label, kind, help]]) => ({
    name: settingName(part),
    label,
    ...kind,
    help,
    default: null,
    whenBlank: 'as the method',
    group: 'Hedging methods',
  }),
);

export function hasChoices(choices: Partial<Recipe>): boolean {
  return Object.keys(choices).length > 0;
}

/** The settings have been validated, so each value is of its part's type. */
export function choicesIn(settings: Settings): Partial<Recipe> {
  const entries = Object.entries(PARTS).flatMap(([part, [, { type }]]): [string, unknown][] => {
    const value = settings[settingName(part)] ?? null;
    if (value === null) return [];
    if (type === 'yesno') return [[part, readYesNo(value)]];
    return [[part, typeof value === 'string' ? value.toLowerCase() : value]];
  });
  return Object.fromEntries(entries) as Partial<Recipe>;
}
