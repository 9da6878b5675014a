import TinyQueue from 'tinyqueue';
import { isSame } from '../box.ts';
import type { Box } from '../box.ts';
import { THOROUGH } from '../recourse/task.ts';
import type { Appraiser } from './appraiser.ts';
import { split } from './split.ts';

interface Node {
  readonly box: Box;
  readonly bound: number;
  /** That of the ledgers from which the bound came. */
  readonly version: number;
  readonly sequence: number;
}

const MOST_OPEN_NODES = 400_000;

/**
 * Best-first branch and bound over boxes of bookings. A box is bounded from the ledgers alone. A
 * single booking is deepened, and what that teaches raises the bounds of all the others.
 */
export class Tree {
  /** How many boxes have been bounded. */
  boundings = 0;
  readonly #appraiser: Appraiser;
  readonly #open = newQueue();
  /** Bookings that need long searches. They wait apart, so that they do not hold up the rest. */
  readonly #stubborn = newQueue();
  /** The lowest bound of a booking about which nothing more can be learnt. */
  #stuck = Infinity;

  constructor(appraiser: Appraiser, root: Box) {
    this.#appraiser = appraiser;
    this.#add(root, -Infinity);
  }

  /** No booking of the root costs less. */
  get bound(): number {
    const bounds = [lowestIn(this.#open), lowestIn(this.#stubborn), this.#stuck];
    const lowest = Math.min(...bounds);
    return this.#appraiser.isPromising(lowest) ? lowest : this.#appraiser.cutoff;
  }

  get hasOpen(): boolean {
    return this.#open.length < MOST_OPEN_NODES && this.#appraiser.isPromising(lowestIn(this.#open));
  }

  /** Whether a stubborn booking is what holds the bound down. */
  get hasStubborn(): boolean {
    const lowest = lowestIn(this.#stubborn);
    return this.#appraiser.isPromising(lowest) && lowest <= lowestIn(this.#open);
  }

  advance(): Promise<void> {
    return this.#workOn(this.#open.pop());
  }

  advanceStubborn(): Promise<void> {
    return this.#workOn(this.#stubborn.pop());
  }

  async #workOn(node: Node | undefined): Promise<void> {
    if (!node) return;
    const appraiser = this.#appraiser;
    const { box, bound } = node;
    if (node.version < appraiser.version) return this.#add(box, bound);
    if (!isSame(box.low, box.high)) {
      for (const half of split(appraiser, box, appraiser.cutoff - bound)) this.#add(half, bound);
      return;
    }
    const { lower, open } = appraiser.appraise(box.low);
    if (open.length === 0) {
      appraiser.consider(box.low);
      this.#stuck = Math.min(this.#stuck, Math.max(lower, bound));
      return;
    }
    if (lower <= bound) await appraiser.deepen(box.low);
    this.#add(box, Math.max(lower, bound));
  }

  #add(box: Box, floor: number): void {
    const appraiser = this.#appraiser;
    const bound = Math.max(floor, appraiser.lowerIn(box));
    const sequence = this.boundings++;
    if (!appraiser.isPromising(bound)) return;
    const isStubborn = isSame(box.low, box.high) && appraiser.nextLevelOf(box.low) > THOROUGH;
    const queue = isStubborn ? this.#stubborn : this.#open;
    queue.push({ box, bound, version: appraiser.version, sequence });
  }
}

/** Among equal bounds the newest goes first, so the search plunges towards a booking. */
function newQueue(): TinyQueue<Node> {
  return new TinyQueue<Node>([], (a, b) => a.bound - b.bound || b.sequence - a.sequence);
}

function lowestIn(queue: TinyQueue<Node>): number {
  return queue.peek()?.bound ?? Infinity;
}
