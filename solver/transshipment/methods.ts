import type { RunContext } from '../core/context.ts';
import type { Method } from '../core/model.ts';
import { DEFAULT_PRESET } from '../hedging/presets.ts';
import type { Preset } from '../hedging/presets.ts';
import { hasChoices } from '../hedging/settings.ts';
import { analyse } from './analysis.ts';
import { Desk } from './desk.ts';
import { hedgeByPreset, HUB_PRESETS, recipeOf } from './hedging-parts.ts';
import { hedge } from './hedging.ts';
import { approximateByHeuristic, approximateExactly } from './logit/methods.ts';
import type { Network } from './network.ts';
import type { Plan } from './problem.ts';
import { findFirstPlan, judgeFirstSiting, searchExactly, suitsBenders } from './search/exact.ts';

/** The rest of the time is kept for the analysis. */
const SHARE_FOR_SEARCH = 0.85;

async function solveExactly(desk: Desk, byBenders = suitsBenders(desk.brief)): Promise<void> {
  const { brief, judge, context } = desk;
  judge.budget = context.budget.share(brief.wantsAnalysis ? SHARE_FOR_SEARCH : 1);
  await judgeFirstSiting(judge);
  desk.prove(await searchExactly(judge, desk.prove, byBenders ? await context.highs() : undefined));
  judge.budget = context.budget;
  if (!judge.best) await findFirstPlan(judge, desk.prove);
  if (brief.wantsAnalysis) await analyse(desk);
}

function method(
  name: string,
  help: string,
  lead: (desk: Desk) => Promise<void>,
): Method<Pick<Network, 'brief'>, Plan> {
  function solve({ brief }: Pick<Network, 'brief'>, context: RunContext<Plan>): Promise<void> {
    const desk = new Desk(brief, context);
    return context.thread.index > 0 ? desk.serve() : lead(desk);
  }
  return { name, help, crewed: true, solve };
}

function presetMethod(
  preset: Preset,
  help = preset.help,
  lead = (desk: Desk): Promise<void> => hedgeByPreset(desk, preset),
): Method<Pick<Network, 'brief'>, Plan> {
  return { ...method(preset.name, help, lead), admit: ({ brief }) => void recipeOf(preset, brief) };
}

export const METHODS = [
  method(
    'auto',
    'Branch and bound by Benders cuts or Lagrangian ascent, whichever suits. It stops once the hubs are proved.',
    (desk) => solveExactly(desk),
  ),
  method('benders', 'Branch and bound on the cuts of the sitings tried so far.', (desk) =>
    solveExactly(desk, true),
  ),
  method('lagrangian', 'Branch and bound with a Lagrangian ascent at each node.', (desk) =>
    solveExactly(desk, false),
  ),
  presetMethod(DEFAULT_PRESET, 'Progressive hedging on the decisions to open.', (desk) =>
    hasChoices(desk.brief.hedging) ? hedgeByPreset(desk, DEFAULT_PRESET) : hedge(desk),
  ),
  method(
    'logit',
    'The logit approximation of Tadei et al. (2011), solved exactly.',
    approximateExactly,
  ),
  method(
    'logit-heuristic',
    'The opening and closing heuristic for the logit approximation, with 50 rounds.',
    (desk) => approximateByHeuristic(desk),
  ),
  method(
    'logit-closing',
    'The first round alone of the heuristic for the logit approximation, which only closes.',
    (desk) => approximateByHeuristic(desk, 1),
  ),
  ...HUB_PRESETS.map((preset) => presetMethod(preset)),
];
