/**
 * Deals the products of one class into the places that the plan has for that class, so that a
 * product is split over few bins, and bins that the search filled alike stay alike.
 */

/** Neighbouring bins that each have `count` places for the class. */
export interface Run {
  readonly firstBin: number;
  readonly bins: number;
  readonly count: number;
}

export type Put = (bin: number, product: number, count: number) => void;

/** The quantities must add up to the number of places. */
export function deal(quantities: readonly number[], runs: readonly Run[], put: Put): void {
  if (quantities.length === 1) {
    for (const run of runs) fillRun(run, 0, put);
    return;
  }
  if (quantities.every((quantity) => quantity <= 1)) return dealSingles(quantities, runs, put);
  const left = [...quantities];
  const rooms = new Rooms(dealWholeRuns(left, runs, put));
  const give = (product: number, room: number): void => {
    const count = Math.min(room, left[product]);
    put(rooms.take(room, count), product, count);
    left[product] -= count;
  };

  const largestFirst = [...left.keys()]
    .filter((product) => left[product] > 1)
    .sort((a, b) => left[b] - left[a]);
  for (const product of largestFirst) if (rooms.has(left[product])) give(product, left[product]);
  for (const product of largestFirst) {
    while (left[product] > 0) give(product, rooms.bestFor(left[product]));
  }
  dealSingles(left, rooms.rest(), put);
}

/** A single piece cannot be split, so these take the places as they come, in the planner's order. */
function dealSingles(quantities: readonly number[], runs: readonly Run[], put: Put): void {
  let product = -1;
  for (const { firstBin, bins, count } of runs) {
    for (let place = 0; place < bins * count; place++) {
      product = quantities.indexOf(1, product + 1);
      put(firstBin + Math.floor(place / count), product, 1);
    }
  }
}

function fillRun({ firstBin, bins, count }: Run, product: number, put: Put): void {
  for (let bin = firstBin; bin < firstBin + bins; bin++) put(bin, product, count);
}

/** Gives a run to a product that fills it exactly, unless one bin could hold that product. */
function dealWholeRuns(left: number[], runs: readonly Run[], put: Put): readonly Run[] {
  if (runs.every((run) => run.bins === 1)) return runs;
  const widest = runs.reduce((most, run) => Math.max(most, run.count), 0);
  const byQuantity = Map.groupBy([...left.keys()].reverse(), (product) => left[product]);
  const open: Run[] = [];
  for (const run of runs) {
    const places = run.bins * run.count;
    const product = places > widest ? byQuantity.get(places)?.pop() : undefined;
    if (product === undefined) {
      open.push(run);
    } else {
      fillRun(run, product, put);
      left[product] = 0;
    }
  }
  return open;
}

/** The bins by how many free places they have. Each list is used from its end. */
class Rooms {
  readonly #bins = new Map<number, number[]>();

  constructor(runs: readonly Run[]) {
    for (const { firstBin, bins, count } of runs.toReversed()) {
      for (let bin = firstBin + bins - 1; bin >= firstBin; bin--) this.#add(bin, count);
    }
  }

  has(room: number): boolean {
    return this.#bins.has(room);
  }

  /** The tightest room that takes the whole quantity, or else the largest. */
  bestFor(quantity: number): number {
    let tightest = Infinity;
    let largest = 0;
    for (const room of this.#bins.keys()) {
      if (room >= quantity) tightest = Math.min(tightest, room);
      largest = Math.max(largest, room);
    }
    return Math.min(tightest, largest);
  }

  /** Uses `count` places of a bin that has `room` free, and says which bin. */
  take(room: number, count: number): number {
    const bins = this.#bins.get(room);
    const bin = bins?.pop();
    if (bin === undefined) throw new Error('A plan has fewer places than pieces to put in them.');
    if (bins?.length === 0) this.#bins.delete(room);
    if (count < room) this.#add(bin, room - count);
    return bin;
  }

  /** The places that are still free, in the order of the bins. */
  rest(): Run[] {
    return [...this.#bins]
      .flatMap(([count, bins]) => bins.map((firstBin) => ({ firstBin, bins: 1, count })))
      .sort((a, b) => a.firstBin - b.firstBin);
  }

  #add(bin: number, room: number): void {
    const bins = this.#bins.get(room);
    if (bins) bins.push(bin);
    else this.#bins.set(room, [bin]);
  }
}
