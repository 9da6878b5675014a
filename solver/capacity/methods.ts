import type { RunContext } from '../core/context.ts';
import type { Method } from '../core/model.ts';
import { DEFAULT_PRESET, PRESETS } from '../hedging/presets.ts';
import type { Preset } from '../hedging/presets.ts';
import { hasChoices } from '../hedging/settings.ts';
import type { BlockTask } from '../hedging/two-stage.ts';
import { analyse } from './analysis/analyse.ts';
import { decideBooking } from './blocks/decide.ts';
import { hedgeByPreset, recipeOf } from './blocks/presets.ts';
import type { Desk } from './desk.ts';
import { admitToHedging, hedge } from './hedging.ts';
import { Reporter } from './plans.ts';
import type { Plan, Scenario } from './problem.ts';
import { Dispatcher, performerOf } from './recourse/dispatcher.ts';
import { Ledger } from './recourse/ledger.ts';
import type { Task } from './recourse/task.ts';
import { aggregateBound } from './search/aggregate.ts';
import { Appraiser } from './search/appraiser.ts';
import { searchBookings } from './search/booking-search.ts';
import { findFirstPlan } from './search/first-plan.ts';
import type { Brief } from './study.ts';

/** The rest of the time is kept for evening out the loads, and for the analysis. */
const SHARE_FOR_SEARCH = 0.75;

async function solveAuto(desk: Desk): Promise<void> {
  const { brief, dispatcher, reporter } = desk;
  const forSearch = dispatcher.part(brief.whatIfs || brief.evenLoads ? SHARE_FOR_SEARCH : 1);
  const { appraiser, bound: floor } = await solveAggregate(desk);
  if (!appraiser.best) return;
  appraiser.dispatcher = forSearch;
  const bound = await searchBookings(appraiser, { floor, onBound: reporter.prove });
  reporter.prove(bound);
  if (brief.whatIfs) await analyse(desk, brief.whatIfs, appraiser, bound);
}

async function solveAggregate(desk: Desk): Promise<{ appraiser: Appraiser; bound: number }> {
  const { brief, ledgers, dispatcher, reporter } = desk;
  const appraiser = new Appraiser(brief, ledgers, dispatcher, reporter.offer);
  const { bound, booking } = aggregateBound(appraiser);
  reporter.prove(bound);
  await findFirstPlan(appraiser, booking);
  return { appraiser, bound };
}

function method(
  declaration: Omit<Method<Brief, Plan>, 'solve'>,
  lead: (desk: Desk) => Promise<unknown>,
): Method<Brief, Plan> {
  async function solve(brief: Brief, context: RunContext<Plan>): Promise<void> {
    const scenarios = allScenariosOf(brief);
    if (context.thread.index > 0) return serve(brief, scenarios, context);
    const reporter = new Reporter(brief, context);
    const ledgers = brief.scenarios.map((scenario) => new Ledger(scenario, brief.types));
    await lead({
      brief,
      context,
      reporter,
      ledgers,
      dispatcher: new Dispatcher(scenarios, context),
    });
    reporter.polish();
  }
  return { ...declaration, crewed: true, solve };
}

function serve(
  brief: Brief,
  scenarios: readonly Scenario[],
  context: RunContext<Plan>,
): Promise<void> {
  const pack = performerOf(scenarios, context);
  return context.crew.serve((task: Task | BlockTask): Promise<unknown> =>
    'subproblem' in task ? decideBooking(brief, task, context) : pack(task),
  );
}

function presetMethod(preset: Preset): Method<Brief, Plan> {
  const { name, help } = preset;
  const admit = (brief: Brief): void => void recipeOf(preset, brief);
  return method({ name, help, admit }, (desk) => hedgeByPreset(desk, preset));
}

/** Those that decide come first, so that they keep their indexes. */
function allScenariosOf({ scenarios, whatIfs }: Brief): readonly Scenario[] {
  return whatIfs ? [...scenarios, whatIfs.average, ...whatIfs.heldBack] : scenarios;
}

export const METHODS = [
  method(
    {
      name: 'auto',
      help: 'The aggregate bound, exact fills, and cuts from patterns. It stops once the booking is proved.',
    },
    solveAuto,
  ),
  method(
    {
      name: 'hedging',
      help: 'The progressive hedging meta-heuristic of Crainic et al. (2014), with their bound.',
      admit(brief) {
        if (hasChoices(brief.hedging)) recipeOf(DEFAULT_PRESET, brief);
        else admitToHedging(brief);
      },
    },
    (desk) => (hasChoices(desk.brief.hedging) ? hedgeByPreset(desk, DEFAULT_PRESET) : hedge(desk)),
  ),
  method(
    { name: 'aggregate', help: 'The booking that is best by volume alone, packed quickly.' },
    solveAggregate,
  ),
  ...PRESETS.map(presetMethod),
];
