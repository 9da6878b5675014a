import type { RunContext } from '../core/context.ts';
import type { Method, MethodDeclaration } from '../core/model.ts';
import { InputError } from '../core/problems.ts';
import type { Analysis } from '../core/score.ts';
import { solveExtensive } from '../flows/extensive.ts';
import type { DesignPlan } from '../flows/problem.ts';
import { withinMemory } from '../flows/within-memory.ts';
import { PRESETS_THAT_CARRY_ALL, recipeToCarryAll } from '../hedging/carrying-all.ts';
import { DEFAULT_PRESET } from '../hedging/presets.ts';
import type { Preset } from '../hedging/presets.ts';
import { analyse } from './analysis.ts';
import { searchAsRival } from './auto.ts';
import { Desk } from './desk.ts';
import { decideBlock } from './hedging/blocks.ts';
import type { LaneTask } from './hedging/blocks.ts';
import { hedgeByRecipe } from './hedging/presets.ts';
import { byCostChanges, byMultipliers } from './hedging/strategies.ts';
import { hedgeInTwoPhases } from './hedging/two-phases.ts';
import type { Brief } from './problem.ts';
import type { Best } from './search/judge.ts';

type NetworkMethod = Method<{ readonly brief: Brief }, DesignPlan>;
type Lead = (desk: Desk, first: Best) => Promise<Analysis> | Analysis;

/** HiGHS has 2 GB, and takes about this many flows in it. */
const MOST_FLOWS = 1e6;

function solveInHighs(desk: Desk, start: Best): Promise<Analysis> {
  const { brief, judge, context } = desk;
  return withinMemory(async () => {
    const { design, bound } = solveExtensive(brief, await context.highs(), context.budget, {
      start,
      onDesign: (found) => judge.judge(found),
      onBound: (proved) => desk.report(proved),
    });
    // HiGHS does not announce every solution.
    if (design) judge.judge(design);
    desk.report(bound);
  });
}

async function leadWith(desk: Desk, lead: Lead): Promise<void> {
  if (!desk.findFirstPlan() || !desk.judge.best) return;
  desk.boundByPaths();
  const own = await lead(desk, desk.judge.best);
  const { tables, figures } = analyse(desk);
  desk.context.explain({
    ...own,
    tables: { ...own.tables, ...tables },
    figures: { ...own.figures, ...figures },
  });
}

function crewed(declaration: MethodDeclaration, lead: Lead): NetworkMethod {
  function solve({ brief }: { brief: Brief }, context: RunContext<DesignPlan>): Promise<void> {
    if (context.thread.index === 0) return leadWith(new Desk(brief, context), lead);
    return context.crew.serve((task: LaneTask) => decideBlock(brief, task, context));
  }
  return { ...declaration, crewed: true, solve };
}

function presetMethod(preset: Preset): NetworkMethod {
  const { name, help } = preset;
  const lead: Lead = (desk, { design }) =>
    hedgeByRecipe(desk, design, recipeToCarryAll(preset, desk.brief.hedging));
  return {
    ...crewed({ name, help }, lead),
    admit: ({ brief }) => void recipeToCarryAll(preset, brief.hedging),
  };
}

export const METHODS: readonly NetworkMethod[] = [
  {
    name: 'auto',
    help: 'Annealing for plans, and branch and bound on a Lagrangian bound. It stops once the lanes are proved.',
    async solve({ brief }, context) {
      const desk = new Desk(brief, context);
      if (context.thread.index === 0) await leadWith(desk, searchAsRival);
      else if (desk.findFirstPlan()) await searchAsRival(desk);
    },
  },
  {
    ...crewed({ name: 'extensive', help: 'All scenarios as one program, in HiGHS.' }, solveInHighs),
    admit({ brief: { arcs, commodities, scenarios } }) {
      if (arcs.length * commodities.length * scenarios.length <= MOST_FLOWS) return;
      throw new InputError([
        { cause: 'The method "extensive" cannot handle so many flows. Use "auto".' },
      ]);
    },
  },
  crewed(
    {
      name: 'tabu-ph',
      help: 'Crainic et al. (2009): progressive hedging with multipliers, and a tabu search for each scenario.',
    },
    (desk) => hedgeInTwoPhases(desk, byMultipliers(desk.brief.tabu)),
  ),
  crewed(
    {
      name: 'tabu-hc',
      help: 'Their heuristic strategy, which scales the fixed costs and fixes what is nearly agreed.',
    },
    (desk) => hedgeInTwoPhases(desk, byCostChanges(desk.brief.tabu)),
  ),
  ...[DEFAULT_PRESET, ...PRESETS_THAT_CARRY_ALL].map(presetMethod),
];
