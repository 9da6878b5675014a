/** The methods for any model that states itself as a tree. */
import type { RunContext } from '../core/context.ts';
import type { Method, MethodDeclaration } from '../core/model.ts';
import { InputError } from '../core/problems.ts';
import { DEFAULT_PRESET, PRESETS, recipeFor } from '../hedging/presets.ts';
import type { Preset } from '../hedging/presets.ts';
import type { Recipe } from '../hedging/recipe.ts';
import { solveByBenders } from './benders/benders.ts';
import type { Brief } from './brief.ts';
import { Desk } from './desk.ts';
import { solveAuto } from './search/auto.ts';
import { fitsHighs, refuseUnbounded, solveExtensive } from './search/extensive.ts';
import { ensurePlan } from './search/first-plan.ts';
import { hedgeTree } from './search/hedging.ts';
import { solveBySampling } from './search/sampling.ts';
import { traitsOf } from './search/tree-blocks.ts';
import { Workshop } from './tasks/workshop.ts';
import { chanceForm } from './tree/chance-form.ts';
import type { Policy } from './tree/tree.ts';

type TreeMethod = Method<{ readonly brief: Brief }, Policy>;

export const TREE_TOLERANCE = 1e-6;
export const TREE_PROOF_TOLERANCE = 1e-7;

function method(
  declaration: MethodDeclaration,
  lead: (desk: Desk) => Promise<void>,
  admit: (brief: Brief) => unknown = () => undefined,
): TreeMethod {
  async function solve({ brief }: { brief: Brief }, context: RunContext<Policy>): Promise<void> {
    const workshop = new Workshop(brief, context);
    if (context.thread.index > 0) return context.crew.serve(workshop.perform);
    const desk = new Desk(brief, context, workshop);
    if (brief.samples.length > 0) return solveBySampling(desk, lead);
    await lead(desk);
    await refuseUnbounded(desk);
    await ensurePlan(desk);
  }
  return { ...declaration, crewed: true, solve, admit: ({ brief }) => void admit(brief) };
}

function hedgingMethod(preset: Preset): TreeMethod {
  const recipeOf = ({ tree, choices }: Brief): Recipe => recipeFor(preset, choices, traitsOf(tree));
  const { name, help } = preset;
  return method({ name, help }, (desk) => hedgeTree(desk, recipeOf(desk.brief)), recipeOf);
}

function refusal(name: string, what: string): InputError {
  return new InputError([{ cause: `The method "${name}" cannot handle ${what}. Use "auto".` }]);
}

export const TREE_METHODS: readonly TreeMethod[] = [
  method(
    {
      name: 'auto',
      help: 'The extensive form, Benders cuts or Frank–Wolfe hedging, whichever suits. It stops once the plan is proved.',
    },
    solveAuto,
  ),
  method(
    { name: 'extensive', help: 'All scenarios as one program, in HiGHS.' },
    solveExtensive,
    ({ tree, samples }) => {
      if (!fitsHighs(samples.at(-1) ?? tree)) throw refusal('extensive', 'so large a tree');
      if (tree.attitude.serviceLevel < 1) chanceForm(tree);
    },
  ),
  method(
    {
      name: 'benders',
      help: 'Benders cuts within a trust region, and branch and bound on the first stage.',
    },
    solveByBenders,
    ({ tree }) => {
      if (tree.stages.length === 1) throw refusal('benders', 'a single stage');
      if (tree.attitude.serviceLevel < 1) throw refusal('benders', 'a service level below 100%');
    },
  ),
  ...[DEFAULT_PRESET, ...PRESETS].map(hedgingMethod),
];
