import { isAllowed, isFullEnough } from '../fit.ts';
import { mergeBatches } from '../pattern.ts';
import type { Batch, Packing, Pattern } from '../pattern.ts';
import { raiseUnderfilled } from '../polish/raise-underfilled.ts';
import type { Problem } from '../problem.ts';
import { Residual } from '../residual.ts';

/** Makes a draft into a plan that keeps every rule, and takes the savings that need no search. */
export function finish(problem: Problem, draft: Packing, asIs = false): Packing {
  const residual = Residual.whole(problem);
  for (const { pattern, bins } of draft) {
    if (pattern.portions.length > 0) residual.fix(pattern, bins);
  }
  const filled = residual.fixed.filter(({ pattern }) => pattern.portions.length > 0);
  const fleet = new Fleet(problem, filled);
  const moved = asIs ? filled : filled.flatMap((batch) => moveToBetterType(problem, fleet, batch));
  const kept = withoutUnderfilled(problem, moved);

  const used = new Fleet(problem, kept);
  const empties = problem.types.map((_, type) => ({
    pattern: { type, portions: [] },
    bins: used.owed(type),
  }));
  return mergeBatches([...kept, ...empties].filter((batch) => batch.bins > 0));
}

function withoutUnderfilled(problem: Problem, packing: Packing): Packing {
  const fullEnough = ({ pattern }: Batch): boolean => isFullEnough(problem, pattern);
  return packing.every(fullEnough)
    ? packing
    : raiseUnderfilled(problem, packing).filter(fullEnough);
}

/** How many bins of each type are in use, against the limits. */
class Fleet {
  readonly #types: Problem['types'];
  readonly #used: number[];

  constructor({ types }: Problem, packing: Packing) {
    this.#types = types;
    this.#used = types.map(() => 0);
    for (const { pattern, bins } of packing) this.add(pattern.type, bins);
  }

  add(type: number, bins: number): void {
    this.#used[type] += bins;
  }

  /** Paid for, and not yet used. */
  owed(type: number): number {
    return Math.max(0, this.#types[type].min - this.#used[type]);
  }

  /** In use, and saving their cost if given up. */
  surplus(type: number): number {
    return Math.max(0, this.#used[type] - this.#types[type].min);
  }

  available(type: number): number {
    return this.#types[type].max - this.#used[type];
  }
}

/** Only surplus bins move, so the total of bins never rises. */
function moveToBetterType(problem: Problem, fleet: Fleet, { pattern, bins }: Batch): Batch[] {
  const batches: Batch[] = [];
  let staying = bins;
  while (Math.min(staying, fleet.surplus(pattern.type)) > 0) {
    const type = betterType(problem, fleet, pattern);
    if (type === undefined) break;
    const room = fleet.owed(type) || fleet.available(type);
    const moving = Math.min(staying, fleet.surplus(pattern.type), room);
    fleet.add(pattern.type, -moving);
    fleet.add(type, moving);
    batches.push({ pattern: { ...pattern, type }, bins: moving });
    staying -= moving;
  }
  return staying > 0 ? [...batches, { pattern, bins: staying }] : batches;
}

/** A cheaper type; or, for a bin that misses its least fill, any type in which it would not. */
function betterType(problem: Problem, fleet: Fleet, pattern: Pattern): number | undefined {
  let best: number | undefined;
  let lowestCost = isFullEnough(problem, pattern) ? problem.types[pattern.type].cost : Infinity;
  problem.types.forEach(({ cost }, type) => {
    const extraCost = fleet.owed(type) > 0 ? 0 : cost;
    if (extraCost >= lowestCost || fleet.available(type) === 0) return;
    if (!isAllowed(problem, { ...pattern, type })) return;
    best = type;
    lowestCost = extraCost;
  });
  return best;
}
