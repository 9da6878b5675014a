import { loadOf, mergeBatches, netCostOf, servedBy } from '../pattern.ts';
import type { Batch, Packing } from '../pattern.ts';
import type { Problem } from '../problem.ts';
import { Residual } from '../residual.ts';

/** Makes a draft into a plan that keeps every count, and takes the savings that need no search. */
export function finish(problem: Problem, draft: Packing): Packing {
  const residual = Residual.whole(problem);
  for (const { pattern, bins } of draft) residual.fix(pattern, bins);

  const fleet = new Fleet(problem, residual.fixed);
  const kept = residual.fixed.flatMap((batch) => dropIfUseless(problem, fleet, batch));
  const moved = kept.flatMap((batch) => moveToCheaperType(problem, fleet, batch));
  const empties = problem.types.map((_, type) => ({
    pattern: { type, portions: [] },
    bins: fleet.owed(type),
  }));
  return mergeBatches([...moved, ...empties].filter((batch) => batch.bins > 0));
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

function dropIfUseless(problem: Problem, fleet: Fleet, { pattern, bins }: Batch): Batch[] {
  const earnsItsPlace = servedBy(problem, pattern) > 0 || netCostOf(problem, pattern) < 0;
  if (earnsItsPlace) return [{ pattern, bins }];
  const empty = pattern.portions.length === 0;
  const dropped = empty ? bins : Math.min(bins, fleet.surplus(pattern.type));
  fleet.add(pattern.type, -dropped);
  return dropped < bins ? [{ pattern, bins: bins - dropped }] : [];
}

function moveToCheaperType(problem: Problem, fleet: Fleet, { pattern, bins }: Batch): Batch[] {
  const load = loadOf(problem, pattern);
  const batches: Batch[] = [];
  let staying = bins;
  while (Math.min(staying, fleet.surplus(pattern.type)) > 0) {
    const type = cheaperType(problem, fleet, load, problem.types[pattern.type].cost);
    if (type === undefined) break;
    const room = fleet.owed(type) || fleet.available(type);
    const moving = Math.min(staying, fleet.surplus(pattern.type), room);
    fleet.add(pattern.type, -moving);
    fleet.add(type, moving);
    batches.push({ pattern: { ...pattern, type }, bins: moving });
    staying -= moving;
  }
  return [...batches, { pattern, bins: staying }];
}

function cheaperType(
  problem: Problem,
  fleet: Fleet,
  load: number,
  than: number,
): number | undefined {
  let cheapest: number | undefined;
  let lowestCost = than;
  problem.types.forEach(({ capacity, cost }, type) => {
    const extraCost = fleet.owed(type) > 0 ? 0 : cost;
    if (capacity < load || fleet.available(type) === 0 || extraCost >= lowestCost) return;
    cheapest = type;
    lowestCost = extraCost;
  });
  return cheapest;
}
