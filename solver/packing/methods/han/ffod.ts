/**
 * First fit by ordered deviation (Han, Diehr and Cook 1994, section 4.1). Pieces are sorted by how
 * unevenly they use the resources, and each goes where it adds least to cost × the fullest share.
 */
import { indexesOf } from '../../../core/arithmetic.ts';
import { holds } from '../../fit.ts';
import { mergeBatches, patternOf } from '../../pattern.ts';
import type { Packing, Pattern, Portion } from '../../pattern.ts';
import { needsIn, piecesThatFit } from '../../problem.ts';
import type { Problem } from '../../problem.ts';
import type { Board } from '../../search/board.ts';

export interface FfodOptions {
  /** Opens a bin only when no open one fits, and ends by giving each bin its cheapest type. */
  readonly lazy?: boolean;
  /** How many random orders to try after the sorted ones. */
  readonly randomOrders?: number;
}

interface Bin {
  readonly type: number;
  readonly loads: number[];
  readonly portions: Portion[];
}

interface Place {
  readonly bin: Bin;
  readonly needs: readonly number[];
  readonly cost: number;
}

const BINS_TRIED_PER_STEP = 2000;
/** Costs that differ by less than this share are a tie, which rounding must not decide. */
const TIE = 1e-9;

export function ffod(board: Board, { lazy = false, randomOrders = 0 }: FfodOptions = {}): void {
  const { problem, context, random } = board;
  function* orders(): Generator<number[]> {
    for (const type of indexesOf(problem.types)) {
      const rising = byDeviation(problem, type);
      yield* [rising, rising.toReversed()];
    }
    for (let pass = 0; pass < randomOrders; pass++)
      yield random.shuffle(indexesOf(problem.classes));
  }
  for (const order of orders()) {
    board.offer(
      packInOrder(problem, order, lazy, () => context.step()),
      { asIs: true },
    );
    if (!board.proceed()) return;
  }
}

/** By rising |p − q| / (p + q). With more resources, p and q are the largest and smallest share. */
export function byDeviation({ classes, types }: Problem, type: number): number[] {
  const deviations = classes.map((itemClass) => {
    const needs = needsIn(itemClass, type) ?? itemClass.needs;
    const shares = needs.map((need, resource) => need / (types[type].limits[resource] || 1));
    const [largest, smallest] = [Math.max(...shares), Math.min(...shares)];
    return largest === 0 ? 0 : (largest - smallest) / (largest + smallest);
  });
  return indexesOf(classes).sort((a, b) => deviations[a] - deviations[b]);
}

/** One pass. Once `step` says stop, it finishes by next fit, so that there is always a plan. */
export function packInOrder(
  problem: Problem,
  order: readonly number[],
  lazy: boolean,
  step: () => boolean,
): Packing {
  const bins: Bin[] = [];
  let hurried = false;
  let tried = 0;
  for (const item of order) {
    for (let left = problem.classes[item].demand; left > 0;) {
      const open = cheapestPlace(problem, item, hurried ? bins.slice(-1) : bins);
      const place = open && (lazy || hurried) ? open : openIfCheaper(problem, item, open, bins);
      const count: number = hurried ? mostThatFit(problem, place, left) : 1;
      put(place, { item, count });
      left -= count;
      tried += bins.length;
      if (hurried || tried < BINS_TRIED_PER_STEP) continue;
      tried = 0;
      hurried = !step();
    }
  }
  const patterns = bins.map(({ type, portions }) => patternOf(type, portions));
  return mergeBatches(
    patterns.map((pattern) => ({
      pattern: lazy ? inCheapestType(problem, pattern) : pattern,
      bins: 1,
    })),
  );
}

/** A new bin is charged pro rata, like an open one, and loses a tie with it. */
function openIfCheaper(problem: Problem, item: number, open: Place | null, bins: Bin[]): Place {
  const empties = problem.types.map(({ limits }, type) => ({
    type,
    loads: limits.map(() => 0),
    portions: [],
  }));
  const fresh = cheapestPlace(problem, item, empties);
  if (!fresh) throw new Error('A piece fits no bin type.');
  if (open && open.cost <= fresh.cost * (1 + TIE)) return open;
  bins.push(fresh.bin);
  return fresh;
}

function cheapestPlace(problem: Problem, item: number, bins: readonly Bin[]): Place | null {
  let best: Place | null = null;
  for (const bin of bins) {
    const needs = needsIn(problem.classes[item], bin.type);
    if (!needs) continue;
    const cost = opportunityCost(problem, bin, needs);
    if (cost < (best?.cost ?? Infinity)) best = { bin, needs, cost };
  }
  return best;
}

/** Infinity where the piece does not fit. */
function opportunityCost(
  { types }: Problem,
  { type, loads }: Bin,
  needs: readonly number[],
): number {
  const { limits, cost } = types[type];
  let before = 0;
  let after = 0;
  for (let resource = 0; resource < limits.length; resource++) {
    const load = loads[resource] + needs[resource];
    if (load > limits[resource]) return Infinity;
    before = Math.max(before, loads[resource] / (limits[resource] || 1));
    after = Math.max(after, load / (limits[resource] || 1));
  }
  return cost * (after - before);
}

function mostThatFit({ types }: Problem, { bin, needs }: Place, available: number): number {
  const { limits } = types[bin.type];
  return Math.min(
    ...needs.map((need, at) => piecesThatFit(limits[at] - bin.loads[at], need, available)),
  );
}

function put({ bin, needs }: Place, { item, count }: Portion): void {
  needs.forEach((need, resource) => (bin.loads[resource] += need * count));
  const earlier = bin.portions.at(-1)?.item === item ? bin.portions.pop() : undefined;
  bin.portions.push({ item, count: count + (earlier?.count ?? 0) });
}

function inCheapestType(problem: Problem, pattern: Pattern): Pattern {
  let best = pattern;
  problem.types.forEach(({ cost }, type) => {
    const moved = { ...pattern, type };
    if (cost < problem.types[best.type].cost && holds(problem, moved)) best = moved;
  });
  return best;
}
