import type { RunContext } from '../core/context.ts';
import type { Method } from '../core/model.ts';
import { InputError } from '../core/problems.ts';
import { NO_ANALYSIS } from '../core/score.ts';
import type { Analysis } from '../core/score.ts';
import { solveExtensive } from '../flows/extensive.ts';
import type { DesignPlan } from '../flows/problem.ts';
import { withinMemory } from '../flows/within-memory.ts';
import { PRESETS_THAT_CARRY_ALL } from '../hedging/carrying-all.ts';
import { DEFAULT_PRESET } from '../hedging/presets.ts';
import type { BlockTask } from '../hedging/two-stage.ts';
import { AveragePlan } from './analysis.ts';
import { decideBlock } from './block.ts';
import { Desk } from './desk.ts';
import { hedgeTimetable, PAPERS_VARIANTS, recipeOf, variantOf } from './hedging.ts';
import type { Variant } from './hedging.ts';
import type { Brief } from './problem.ts';
import { MOST_FLOWS } from './proof/refinement.ts';
import { Tree } from './proof/tree.ts';
import { anneal, searchAndProve } from './search/search.ts';

type VehiclesMethod = Method<{ readonly brief: Brief }, DesignPlan>;
type Lead = (desk: Desk, average: AveragePlan) => Promise<Analysis | void>;

const FOR_AVERAGE = { share: 0.12, seconds: 8 };
/** A helper's plan would sweep the lead's analysis away, so helpers end sooner. */
const SHARE_FOR_HELPERS = 0.9;
const SHARE_FOR_SPARE = 0.1;
const NO_PLAN =
  'No balanced timetable carries all the freight that has no outsourcing cost. Allow more vehicles on a move, add moves by which they can return, or give an outsourcing cost.';

async function leadWith(brief: Brief, context: RunContext<DesignPlan>, lead: Lead): Promise<void> {
  const desk = new Desk(brief, context);
  const average = new AveragePlan(desk);
  desk.findFirstPlan();
  if (brief.wantsAnalysis && brief.scenarios.length > 1)
    average.search(context.budget.share(FOR_AVERAGE.share, FOR_AVERAGE.seconds));
  const own = (await lead(desk, average)) ?? NO_ANALYSIS;
  // No cost is negative, so even a run that was stopped at once has a bound.
  desk.prove(0);
  desk.listen();
  const { figures } = average.analyse();
  const warnings = context.bound.objective === Infinity ? [NO_PLAN] : own.warnings;
  context.explain({ tables: own.tables, figures: { ...own.figures, ...figures }, warnings });
}

/**
 * For a method that may run out of time before its first bound. The root of the tree then stands
 * in. It does so only then, since these methods are chosen to see their own bounds.
 */
function withSpareBound(lead: Lead): Lead {
  return async (desk, average) => {
    const { judge, context } = desk;
    const spare =
      judge.best && new Tree(judge, judge.best.design, context.budget.share(SHARE_FOR_SPARE)).bound;
    const analysis = await lead(desk, average);
    if (spare !== null && context.bound.objective <= 0) desk.prove(spare);
    return analysis;
  };
}

async function solveInHighs({ brief, judge, context, prove }: Desk): Promise<void> {
  const { design, bound } = solveExtensive(brief, await context.highs(), context.budget, {
    start: judge.best ?? undefined,
    onDesign: (found) => judge.judgeDesign(found),
    onBound: prove,
  });
  if (design) judge.judgeDesign(design);
  prove(bound);
}

function hedgingMethod(variant: Variant): VehiclesMethod {
  return {
    name: variant.name,
    help: variant.help,
    crewed: true,
    admit: ({ brief }) => void recipeOf(variant, brief),
    solve({ brief }, context) {
      if (context.thread.index === 0)
        return leadWith(
          brief,
          context,
          withSpareBound((desk) => hedgeTimetable(desk, variant)),
        );
      return context.crew.serve((task: BlockTask) => decideBlock(brief, task, context));
    },
  };
}

export const METHODS: readonly VehiclesMethod[] = [
  {
    name: 'auto',
    help: 'Annealing for plans, and a bound from ever finer groups of scenarios. It stops once the timetable is proved.',
    async solve({ brief }, context) {
      if (context.thread.index === 0) return leadWith(brief, context, searchAndProve);
      const desk = new Desk(brief, context);
      desk.findFirstPlan();
      anneal(desk, context.budget.share(SHARE_FOR_HELPERS));
    },
  },
  {
    name: 'extensive',
    help: 'All scenarios as one program, in HiGHS.',
    admit({ brief: { arcs, commodities, scenarios } }) {
      if (arcs.length * commodities.length * scenarios.length <= MOST_FLOWS) return;
      throw new InputError([
        { cause: 'The method "extensive" cannot handle so many flows. Use "auto".' },
      ]);
    },
    async solve({ brief }, context) {
      const lead: Lead = (desk) => withinMemory(() => solveInHighs(desk));
      if (context.thread.index === 0) await leadWith(brief, context, withSpareBound(lead));
    },
  },
  ...[...PAPERS_VARIANTS, ...[DEFAULT_PRESET, ...PRESETS_THAT_CARRY_ALL].map(variantOf)].map(
    hedgingMethod,
  ),
];
