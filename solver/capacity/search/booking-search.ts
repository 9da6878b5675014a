/** The search for the best booking: the tree and a descent take turns, and share the ledgers. */
import { sumOf } from '../../core/arithmetic.ts';
import { Turns } from '../../core/turns.ts';
import { boxAt, boxOf } from '../box.ts';
import type { Box } from '../box.ts';
import type { Booking } from '../problem.ts';
import type { Appraiser } from './appraiser.ts';
import { descend, neighbours } from './descent.ts';
import { Tree } from './tree.ts';

export interface SearchOptions {
  /** The least and the most of each type, if narrower than the problem's own. */
  readonly within?: Pick<Box, 'low' | 'high'>;
  /** A bound that is known already. */
  readonly floor?: number;
  /** In the dispatcher's units. */
  readonly effortLimit?: number;
  readonly onBound?: (bound: number) => void;
}

/** Rough microseconds for one type in one cut. */
const EFFORT_PER_TERM = 0.02;
/** Bounding a box is quick, so only some count as a step. */
const BOUNDINGS_TO_A_STEP = 20;

/** The appraiser must have a plan. Returns a bound on the bookings that were searched. */
export async function searchBookings(
  appraiser: Appraiser,
  { within, floor = -Infinity, effortLimit = Infinity, onBound }: SearchOptions = {},
): Promise<number> {
  const { dispatcher } = appraiser;
  if (!appraiser.isPromising(floor)) return appraiser.cutoff;
  const root = rootOf(appraiser, within);
  const tree = new Tree(appraiser, root);
  const improver = new Improver(appraiser, root);
  const effort = meter(appraiser, () => tree.boundings + improver.boundings);
  const turns = new Turns(effort, [
    { share: 1, ready: () => improver.hasWork, advance: () => improver.advance() },
    { share: 2, ready: () => tree.hasOpen, advance: () => advanceSome(tree) },
    { share: 1, ready: () => tree.hasStubborn, advance: () => tree.advanceStubborn() },
  ]);
  const bound = (): number =>
    appraiser.isPromising(floor) ? Math.max(floor, tree.bound) : appraiser.cutoff;

  while (appraiser.isPromising(bound()) && effort() < effortLimit && dispatcher.proceed()) {
    const turn = turns.next();
    if (!turn) break;
    await turn.advance();
    onBound?.(bound());
  }
  return bound();
}

/** A free bin never does harm, so the tree takes them all. A plan keeps only those that it uses. */
function rootOf({ problem }: Appraiser, within: SearchOptions['within']): Box {
  const { types } = problem;
  const high = within?.high ?? types.map(({ max }) => max);
  const low = types.map(({ cost, min }, type) =>
    cost === 0 ? high[type] : (within?.low[type] ?? min),
  );
  return boxOf(problem, { low, high }) ?? boxAt(problem, low);
}

async function advanceSome(tree: Tree): Promise<void> {
  const end = tree.boundings + BOUNDINGS_TO_A_STEP;
  do await tree.advance();
  while (tree.hasOpen && tree.boundings < end);
}

/** The effort since it was made. */
function meter({ dispatcher, ledgers, problem }: Appraiser, boundings: () => number): () => number {
  const before = dispatcher.effort;
  let [counted, effort] = [0, 0];
  return () => {
    const terms = sumOf(ledgers, ({ cuts }) => cuts.length) * (problem.types.length + 4);
    effort += (boundings() - counted) * terms * EFFORT_PER_TERM;
    counted = boundings();
    return effort + dispatcher.effort - before;
  };
}

/**
 * Finds good plans long before the tree gets down to single bookings. It deepens the best booking,
 * or the one near it that the ledgers' bounds favour.
 */
class Improver {
  boundings = 0;
  readonly #appraiser: Appraiser;
  readonly #root: Box;
  #idleAt = '';

  constructor(appraiser: Appraiser, root: Box) {
    this.#appraiser = appraiser;
    this.#root = root;
  }

  get hasWork(): boolean {
    return this.#idleAt !== this.#state;
  }

  async advance(): Promise<void> {
    const appraiser = this.#appraiser;
    const { problem } = appraiser;
    appraiser.consider(this.#descend((booking) => appraiser.price(booking).cost));
    const favourite = this.#descend((booking) => appraiser.lowerIn(boxAt(problem, booking)));
    appraiser.consider(favourite);
    const next = [favourite, this.#best]
      .filter((booking) => {
        const { lower, open } = appraiser.appraise(booking);
        return open.length > 0 && appraiser.isPromising(lower);
      })
      .sort((a, b) => appraiser.nextLevelOf(a) - appraiser.nextLevelOf(b))
      .at(0);
    if (next) await appraiser.deepen(next);
    else this.#idleAt = this.#state;
  }

  get #state(): string {
    return `${this.#appraiser.version} ${this.#appraiser.cutoff}`;
  }

  get #best(): Booking {
    return this.#appraiser.best?.booking ?? this.#root.high;
  }

  #descend(costOf: (booking: Booking) => number): Booking {
    const { problem, dispatcher } = this.#appraiser;
    return descend(
      this.#best,
      (booking) => neighbours(booking, problem.types, this.#root),
      costOf,
      () => ++this.boundings % BOUNDINGS_TO_A_STEP !== 0 || dispatcher.proceed(),
    );
  }
}
