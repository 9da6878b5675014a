/** From what a search found to the plan that the run reports. */
import type { RunContext } from '../core/context.ts';
import { fromUnits } from '../core/decimal.ts';
import { Random } from '../core/random.ts';
import { sliceOf } from '../packing/lots.ts';
import type { Packing } from '../packing/pattern.ts';
import { polish } from '../packing/polish/polish.ts';
import { Residual } from '../packing/residual.ts';
import { construct } from '../packing/search/construct.ts';
import { finish } from '../packing/search/finish.ts';
import { offersAt } from './problem.ts';
import type { Booking, Plan, Scenario } from './problem.ts';
import { withOffers } from './recourse/market.ts';
import type { Priced } from './search/appraiser.ts';
import type { Brief } from './study.ts';

/** Searches count money in whole units; the run counts it as the user does. */
export class Reporter {
  readonly #brief: Brief;
  readonly #context: RunContext<Plan>;

  constructor(brief: Brief, context: RunContext<Plan>) {
    this.#brief = brief;
    this.#context = context;
  }

  readonly offer = ({ booking, cost, loadings }: Priced): void => {
    const packings = this.#brief.scenarios.map(
      (scenario, at) => loadings[at]?.packing ?? bestEffort(scenario, booking),
    );
    const objective = fromUnits(cost, this.#brief.moneyScale);
    this.#context.offer({ shortfall: 0, objective, solution: { booking, packings } });
  };

  readonly prove = (bound: number): void => {
    this.#context.prove({ objective: fromUnits(bound, this.#brief.moneyScale) });
  };

  /** Evens out the loads of the best plan, if that was asked for. It never changes the cost. */
  polish(): void {
    const { best, budget } = this.#context;
    if (!best || best.polished || !this.#brief.evenLoads) return;
    // Its work is bounded, so only the clock and Stop end it.
    const clock = budget.apart(Infinity);
    const options = { evenLoads: true, random: new Random(0), step: () => !clock.exhausted };
    const packings = best.solution.packings.map((packing, at) =>
      polish(this.#brief.scenarios[at].packing, packing, options),
    );
    const solution = { ...best.solution, packings, isEven: !clock.exhausted };
    this.#context.offer({ ...best, solution, polished: true });
  }
}

/** A scenario that is let go still fills the booked bins, with what must be carried. */
function bestEffort({ packing }: Scenario, booking: Booking): Packing {
  const classes = packing.classes.map((itemClass) => sliceOf(itemClass, 0, itemClass.compulsory));
  const problem = withOffers({ ...packing, classes }, offersAt({ spot: [] }, booking));
  return finish(problem, construct(Residual.whole(problem)));
}
