/** Each paper as a choice of parts, and the choices that must not go together. */
import { InputError } from '../core/problems.ts';
import { CONSTANT_PENALTIES } from './penalties.ts';
import type { Traits } from './problem.ts';
import { PLAIN } from './recipe.ts';
import type { Recipe } from './recipe.ts';

export interface Preset {
  readonly name: string;
  readonly help: string;
  readonly parts: (traits: Traits) => Partial<Recipe>;
}

const everyStage = ({ canHedgeAllStages }: Traits): Partial<Recipe> => ({
  stages: canHedgeAllStages ? 'all' : 'shared',
});

const selecting = ({ hasRecourseCosts, stages }: Traits): Partial<Recipe> => ({
  selection: 'smooth',
  penalty: 'cost',
  stop: 'deviation',
  incumbent: 'restricted',
  bound: hasRecourseCosts || stages > 2 ? 'none' : 'quantile',
  iterations: 200,
});

function randomised(name: string, how: string, scheduler: Recipe['scheduler']): Preset {
  return {
    name,
    help: `Randomised hedging of Bareilles et al. (2020): ${how}`,
    parts: (traits) => ({ ...everyStage(traits), scheduler, stop: 'step', iterations: 30_000 }),
  };
}

/** Ours, for a model that has no hedging of its own. */
export const DEFAULT_PRESET: Preset = {
  name: 'hedging',
  help: 'Progressive hedging with the parts that suit the problem, and a bound beside it.',
  parts(traits) {
    if (traits.serviceLevel < 1) return selecting(traits);
    if (!traits.hasIntegers) return { penalty: 'adaptive', stop: 'relative', bound: 'prices' };
    return { penalty: 'sep', fixing: 'zeros', cycles: true, bound: 'frank-wolfe', iterations: 200 };
  },
};

export const PRESETS: readonly Preset[] = [
  {
    name: 'slamming',
    help: 'Watson and Woodruff (2011): penalties by cost, fixing, slamming and cycle detection.',
    parts: () => ({
      penalty: 'sep',
      fixing: 'lag',
      slamming: true,
      cycles: true,
      mipGap: 'shrinking',
      incumbent: 'maximum',
      stop: 'deviation',
    }),
  },
  {
    name: 'price-bounds',
    help: 'Gade et al. (2016): a lower bound from the prices of every iteration.',
    parts: () => ({ penalty: 'sep', bound: 'prices' }),
  },
  {
    name: 'price-bounds-fast',
    help: 'Their fast variant, which fixes what is agreed and bounds once, at the end.',
    parts: () => ({ penalty: 'sep', fixing: 'zeros' }),
  },
  {
    name: 'frank-wolfe',
    help: 'Boland et al. (2018): Frank–Wolfe hedging, whose bound rises to the Lagrangian dual.',
    parts: () => ({ step: 'frank-wolfe', penalty: 'gap', bound: 'none', incumbent: 'proximal' }),
  },
  {
    name: 'adaptive',
    help: 'Zehtabian and Bastin (2016): a penalty that tunes itself.',
    parts: (traits) => ({
      ...everyStage(traits),
      penalty: 'adaptive',
      stop: 'relative',
      iterations: 500,
    }),
  },
  {
    name: 'scenario-selection',
    help: 'Watson, Wets and Woodruff (2010): hedging that chooses the scenarios to cover.',
    parts: selecting,
  },
  {
    name: 'partitioned',
    help: 'Carpentier et al. (2013): hedging between subtrees.',
    parts: () => ({ partition: 'subtrees', penalty: 'geometric', stop: 'violation' }),
  },
  randomised('randomised', 'one scenario at a time.', 'sampled'),
  randomised('randomised-parallel', 'a batch at a time.', 'batch'),
  randomised('randomised-async', 'no thread waits for another.', 'async'),
];

/** Throws an InputError that names each unsound combination. */
export function recipeFor(preset: Preset, choices: Partial<Recipe>, traits: Traits): Recipe {
  const recipe = { ...PLAIN, ...preset.parts(traits), ...choices };
  const faults = [...clashesIn(recipe), ...misfitsOf(recipe, traits)].filter(
    (fault) => fault !== false,
  );
  if (faults.length === 0) return recipe;
  throw new InputError(
    faults.map((fault) => ({ cause: `The method "${preset.name}" cannot run: ${fault}.` })),
  );
}

function clashesIn(recipe: Recipe): (string | false)[] {
  const { step, penalty, scheduler, selection } = recipe;
  const fixer = [
    recipe.fixing !== 'none' && `the fixing "${recipe.fixing}"`,
    recipe.slamming && 'slamming',
    recipe.cycles && 'cycle detection',
  ].find((name) => name !== false);
  const isFrankWolfe = step === 'frank-wolfe';
  const isSampled = scheduler !== 'all';
  const isSelecting = selection !== 'none';
  return [
    isFrankWolfe &&
      !CONSTANT_PENALTIES.includes(penalty) &&
      `the step "frank-wolfe" needs a constant penalty, which "${penalty}" is not`,
    isFrankWolfe &&
      !!fixer &&
      `the step "frank-wolfe" does not go with ${fixer}, since its points are mixtures`,
    isFrankWolfe &&
      isSampled &&
      `the step "frank-wolfe" needs every block in each iteration, so not the scheduler "${scheduler}"`,
    isFrankWolfe &&
      isSelecting &&
      `the step "frank-wolfe" does not go with the selection "${selection}"`,
    isSampled &&
      !!fixer &&
      `the scheduler "${scheduler}" does not go with ${fixer}, which would act on stale solutions`,
    isSampled &&
      isSelecting &&
      `the scheduler "${scheduler}" does not go with the selection "${selection}", which compares all scenarios`,
  ];
}

function misfitsOf(
  { partition, stages, selection, bound }: Recipe,
  traits: Traits,
): (string | false)[] {
  const mayDrop = traits.serviceLevel < 1;
  return [
    partition !== 'single' &&
      !traits.canBundle &&
      `this model has no blocks of several scenarios, so not "${partition}"`,
    partition === 'mixture' &&
      traits.canBundle &&
      !traits.hasFeatures &&
      'this model gives no features by which to compare its scenarios, so not the blocks "mixture"',
    stages === 'all' &&
      !traits.canHedgeAllStages &&
      'this model hedges only its first stage, so not the stages "all"',
    selection !== 'none' && traits.stages > 2 && `the selection "${selection}" needs two stages`,
    mayDrop &&
      selection === 'none' &&
      'a service level below 100% needs a scenario selection, as in the method "scenario-selection"',
    mayDrop &&
      partition !== 'single' &&
      `a service level needs single scenarios, not the blocks "${partition}"`,
    mayDrop &&
      stages === 'all' &&
      'a service level does not go with the stages "all", since a dropped scenario decides nothing',
    mayDrop &&
      selection !== 'none' &&
      bound !== 'none' &&
      bound !== 'quantile' &&
      `the bound "${bound}" does not hold where scenarios may be dropped`,
    bound === 'quantile' &&
      traits.hasRecourseCosts &&
      'the bound "quantile" holds only where the first stage has all the costs',
  ];
}
