/** The ways to split a node. Each leaves the pricing problem a knapsack. */
import { indexesOf, sumOf } from '../../core/arithmetic.ts';
import { tiedGroups } from '../knapsack/cargo.ts';
import { countOf, keyOf, piecesIn } from '../pattern.ts';
import type { Pattern } from '../pattern.ts';
import { spendStepOf } from '../problem.ts';
import type { ColumnGeneration, Relaxation } from '../relaxation/column-generation.ts';
import type { Residual } from '../residual.ts';
import { listPatterns } from './completions.ts';

export type Decision = (residual: Residual) => void;

/** A node whose LP is solved. */
export interface Fork extends Relaxation {
  readonly residual: Residual;
  readonly cutoff: number;
  readonly lp: ColumnGeneration;
}

/** Children that between them hold every plan below the cutoff, the likeliest last; or null. */
export type BranchRule = (fork: Fork) => Decision[] | null;

const FRACTIONAL = 1e-4;

function distanceToWhole(value: number): number {
  const distance = Math.abs(value - Math.round(value));
  return distance > FRACTIONAL ? distance : 0;
}

function nearerLast(value: number, down: Decision, up: Decision): Decision[] {
  return value % 1 < 0.5 ? [up, down] : [down, up];
}

function mostOf<T extends { stake: number }>(choices: readonly T[]): T | undefined {
  const best = choices.reduce<T | undefined>(
    (a, b) => (a && a.stake >= b.stake ? a : b),
    undefined,
  );
  return best && best.stake > 0 ? best : undefined;
}

/** On the number of bins of a type. `weightOf` a type's cost says how much its fraction matters. */
export function onBinCount(weightOf: (cost: number) => number): BranchRule {
  return ({ residual, batches }) => {
    const choice = mostOf(
      residual.problem.types.map(({ cost }, type) => {
        const bins = sumOf(batches, (batch) => (batch.pattern.type === type ? batch.bins : 0));
        const inRange = bins > residual.min[type] && bins < residual.max[type];
        return { type, bins, stake: inRange ? distanceToWhole(bins) * weightOf(cost) : 0 };
      }),
    );
    if (!choice) return null;
    const { type, bins } = choice;
    return nearerLast(
      bins,
      (child) => (child.max[type] = Math.floor(bins)),
      (child) => (child.min[type] = Math.floor(bins) + 1),
    );
  };
}

const MOST_SPEND_STEPS = 30;

/**
 * On the cost of all bins together, where profits make the objective finer than bins can be bought.
 * When many mixes of types cost the same, this splits once where counts would split for each mix.
 * Where the costs have no large common step, it would shave off a sliver at a time.
 */
export const onSpend: BranchRule = ({ residual: { problem, leastSpend, mostSpend }, batches }) => {
  const step = spendStepOf(problem);
  const spend = sumOf(batches, ({ pattern, bins }) => problem.types[pattern.type].cost * bins);
  const inRange = spend > leastSpend && spend < mostSpend;
  const isCoarse = problem.types.every(({ cost }) => cost <= MOST_SPEND_STEPS * step);
  if (step === problem.costStep || !isCoarse || !inRange || distanceToWhole(spend / step) === 0)
    return null;
  const below = Math.floor(spend / step) * step;
  return nearerLast(
    spend / step,
    (child) => (child.mostSpend = below),
    (child) => (child.leastSpend = below + step),
  );
};

/** On how many of a class's optional pieces are packed. */
export const onPiecesPacked: BranchRule = ({ residual, batches }) => {
  if (residual.allowance > 0 || residual.pairings.length > 0) return null;
  const choice = mostOf(
    piecesIn(residual.problem, batches).map((pieces, item) => {
      const lots = residual.optionalLots(item);
      const required = residual.demand[item] - sumOf(lots, (lot) => lot.count);
      const inRange = pieces > required && pieces < residual.demand[item];
      return { item, pieces, stake: inRange ? distanceToWhole(pieces) * (lots[0].profit + 1) : 0 };
    }),
  );
  if (!choice) return null;
  const { item, pieces } = choice;
  return nearerLast(
    pieces,
    (child) => (child.demand[item] = Math.floor(pieces)),
    (child) => child.forced.set(item, child.placed[item] + Math.floor(pieces) + 1),
  );
};

export interface SharedPair {
  readonly a: number;
  readonly b: number;
  /** The fraction of a bin that they share in the LP. */
  readonly share: number;
}

/** The pairs of single pieces that share a bin in part, those nearest to a half first. */
export function fractionalPairs({
  residual,
  batches,
}: Pick<Fork, 'residual' | 'batches'>): SharedPair[] {
  const classCount = residual.demand.length;
  // One piece speaks for a tied group, or a pair within it could be branched on without end.
  const heads = new Set(tiedGroups(residual).map(([head]) => head));
  const shares = new Map<number, number>();
  for (const { pattern, bins } of batches) {
    const singles = pattern.portions
      .map(({ item }) => item)
      .filter((item) => residual.demand[item] === 1 && heads.has(item));
    singles.forEach((a, at) => {
      for (const b of singles.slice(at + 1))
        shares.set(a * classCount + b, (shares.get(a * classCount + b) ?? 0) + bins);
    });
  }
  return [...shares]
    .map(([key, share]) => ({ a: Math.floor(key / classCount), b: key % classCount, share }))
    .filter(({ share }) => share < 1 && distanceToWhole(share) > 0)
    .sort((x, y) => distanceToWhole(y.share) - distanceToWhole(x.share));
}

export function pairDecisions({ a, b }: SharedPair): Decision[] {
  return [false, true].map(
    (together) => (child) => (child.pairings = [...child.pairings, { a, b, together }]),
  );
}

/** Ryan and Foster's rule: two pieces are in one bin, or they are not. */
export const onPair: BranchRule = (fork) => {
  const pair = fractionalPairs(fork).at(0);
  return pair ? pairDecisions(pair) : null;
};

/** On all that shares a bin with one piece: of a few large ones, the one with the fewest options. */
export function onBinContents(mostChildren: number, anchorsTried: number): BranchRule {
  return ({ residual, batches, certificate, cutoff, lp }) => {
    const anchors = anchorsOf(residual, batches, certificate.prices.values, anchorsTried);
    const listing = {
      anchors,
      mostPatterns: mostChildren,
      effortLimit: 2000 * (mostChildren + 20),
      maximalOnly: true,
    };
    const { lists, effort } = listPatterns(residual, certificate, cutoff, listing);
    lp.effort += effort;
    const choice = mostOf(
      lists.map((list, at) => ({
        list,
        anchor: anchors[at],
        stake: list ? 1 / (list.length + 1) : 0,
      })),
    );
    if (!choice?.list) return null;

    const usage = new Map(batches.map(({ pattern, bins }) => [keyOf(pattern), bins]));
    const usageOf = (pattern: Pattern): number => usage.get(keyOf(pattern)) ?? 0;
    const decisions = choice.list
      .sort((a, b) => usageOf(a) - usageOf(b))
      .map(
        (pattern): Decision =>
          (child) =>
            child.fix(pattern, 1),
      );
    const group = tiedGroups(residual).find((items) => items.includes(choice.anchor)) ?? [];
    const leaveOut: Decision = (child) => group.forEach((item) => child.leaveOut(item));
    const without = residual.copy();
    leaveOut(without);
    const mayLeaveOut = without.allowance >= 0 && group.every((item) => residual.canLeaveOut(item));
    return mayLeaveOut ? [leaveOut, ...decisions] : decisions;
  };
}

/** The dearest classes, and first those that the LP splits over several patterns. */
function anchorsOf(
  residual: Residual,
  batches: Fork['batches'],
  prices: readonly number[],
  count: number,
): number[] {
  const split = batches.filter(({ bins }) => distanceToWhole(bins) > 0);
  const open = indexesOf(prices).filter((item) => residual.demand[item] > 0);
  const contested = open.filter((item) => split.some(({ pattern }) => countOf(pattern, item) > 0));
  return (contested.length > 0 ? contested : open)
    .sort((a, b) => prices[b] - prices[a])
    .slice(0, count);
}
