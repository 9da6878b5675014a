/** Makes as many vehicles leave each node as arrive there, by the cheapest changes: successive shortest paths. */
import type { Counts, Link, Timetabling } from '../problem.ts';

/** What it costs to put a vehicle more on a leg, or one less. Neither is negative, and either may be infinite. */
export interface Changes {
  readonly adding: ArrayLike<number>;
  readonly dropping: ArrayLike<number>;
}

/** A path must be shorter by this share of the dearest leg, so that rounding makes no negative cycle. */
const NOISE = 1e-9;
const NO_LEG = -1;

export class Balancer {
  readonly #links: readonly Link[];
  /** For each node, the legs that start or end there. */
  readonly #legsAt: number[][];
  readonly #distances: Float64Array;
  readonly #via: Int32Array;
  readonly #isQueued: Uint8Array;
  /** The dearest leg's cost, or 1 if all are free. */
  readonly scale: number;

  constructor({ links, nodeCount }: Timetabling) {
    this.#links = links;
    this.#legsAt = Array.from({ length: nodeCount }, () => []);
    links.forEach(({ tail, head }, leg) => {
      this.#legsAt[tail].push(leg);
      this.#legsAt[head].push(leg);
    });
    this.#distances = new Float64Array(nodeCount);
    this.#via = new Int32Array(nodeCount);
    this.#isQueued = new Uint8Array(nodeCount);
    this.scale = links.reduce((most, { cost }) => Math.max(most, cost), 0) || 1;
  }

  /** Null if no changes at a finite cost will do. */
  balance(wish: Counts, changes: Changes): number[] | null {
    const counts = [...wish];
    const surplus = new Int32Array(this.#via.length);
    this.#links.forEach(({ tail, head }, leg) => {
      surplus[head] += counts[leg];
      surplus[tail] -= counts[leg];
    });
    for (let source = 0; source < surplus.length; source++) {
      while (surplus[source] > 0) {
        this.#search(source, wish, counts, changes);
        const sink = this.#nearestShort(surplus);
        if (sink < 0) return null;
        this.#send(sink, counts);
        surplus[source]--;
        surplus[sink]++;
      }
    }
    return counts;
  }

  /** Rounds up from the threshold on. That breaks the balance, which is mended where the means were least sure. */
  nearest(means: readonly number[], threshold = 0.5): number[] | null {
    const links = this.#links;
    const wish = means.map((mean, leg) =>
      Math.min(links[leg].most, Math.floor(mean + 1 - threshold)),
    );
    const costOfMoving = (by: number): number[] =>
      means.map((mean, leg) => (links[leg].cost + this.scale) * Math.abs(wish[leg] + by - mean));
    return this.balance(wish, { adding: costOfMoving(1), dropping: costOfMoving(-1) });
  }

  /** Undoing an earlier change earns its cost back, so labels are corrected and not set. */
  #search(source: number, wish: Counts, counts: Counts, { adding, dropping }: Changes): void {
    const [distances, isQueued] = [this.#distances, this.#isQueued];
    const noise = NOISE * this.scale;
    const queue = [source];
    distances.fill(Infinity)[source] = 0;
    this.#via[source] = NO_LEG;
    for (const node of queue) {
      isQueued[node] = 0;
      for (const leg of this.#legsAt[node]) {
        const { tail, head, most } = this.#links[leg];
        const isForward = tail === node;
        if (counts[leg] === (isForward ? most : 0)) continue;
        const next = isForward ? head : tail;
        let cost: number;
        if (isForward) cost = counts[leg] < wish[leg] ? -dropping[leg] : adding[leg];
        else cost = counts[leg] > wish[leg] ? -adding[leg] : dropping[leg];
        if (next === source || !(distances[node] + cost < distances[next] - noise)) continue;
        distances[next] = distances[node] + cost;
        this.#via[next] = leg;
        if (isQueued[next] === 0) queue.push(next);
        isQueued[next] = 1;
      }
    }
  }

  #nearestShort(surplus: Int32Array): number {
    let [nearest, distance] = [-1, Infinity];
    for (let node = 0; node < surplus.length; node++) {
      if (surplus[node] < 0 && this.#distances[node] < distance)
        [nearest, distance] = [node, this.#distances[node]];
    }
    return nearest;
  }

  #send(sink: number, counts: number[]): void {
    for (let node = sink; this.#via[node] !== NO_LEG;) {
      const leg = this.#via[node];
      const { tail, head } = this.#links[leg];
      counts[leg] += head === node ? 1 : -1;
      node = head === node ? tail : head;
    }
  }
}
