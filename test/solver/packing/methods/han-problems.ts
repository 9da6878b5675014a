import { Budget } from '../../../../solver/core/budget.ts';
import { RunContext } from '../../../../solver/core/context.ts';
import { Random } from '../../../../solver/core/random.ts';
import { problemOf } from '../../../../solver/packing/problem.ts';
import { Board } from '../../../../solver/packing/search/board.ts';
import { runtime } from '../../../support/highs.ts';

/** `items` has each class's demand and its needs in each type; `bins`, each type's cost and limits. */
export function hanProblem(items, bins) {
  const max = items.reduce((total, { demand = 1 }) => total + demand, 0);
  const classes = items.map(({ demand = 1, needsByType }) => {
    const needs = needsByType.find(Boolean);
    return {
      needs,
      weight: needs[0],
      needsByType,
      demand,
      compulsory: demand,
      tiers: [],
      shortfall: 1,
    };
  });
  return problemOf(
    classes.sort((a, b) => b.weight - a.weight),
    bins.map(({ cost, limits }) => ({ cost, limits, capacity: limits[0], min: 0, max })),
  );
}

/** At most eight pieces, each of which fits the first type. */
export function smallProblem(seed) {
  const random = new Random(seed);
  const resources = random.pick([1, 2, 2, 3]);
  const vector = (low, high) => Array.from({ length: resources }, () => random.integer(low, high));
  const bins = Array.from({ length: random.integer(1, 3) }, () => ({
    cost: random.chance(0.05) ? 0 : random.integer(3, 12),
    limits: vector(10, 18),
  }));
  const items = Array.from({ length: random.integer(1, 6) }, (_, item) => ({
    demand: item < 2 ? random.integer(1, 2) : 1,
    needsByType: bins.map((_, type) => {
      if (type === 0) return vector(0, 10);
      return random.chance(0.15) ? null : vector(0, 13);
    }),
  }));
  return hanProblem(items, bins);
}

export function boardFor(problem, work = 20_000) {
  const budget = new Budget({ seconds: Infinity, work });
  const resources = { budget, runtime, random: new Random(1), thread: { index: 0, count: 1 } };
  return new Board(problem, new RunContext(resources, { publish() {} }));
}

/** The cost and the bins of each type, for every plan without empty bins that costs below `limit`. */
export function plansBelow({ classes, types }, limit) {
  const pieces = classes.flatMap((itemClass) => Array(itemClass.demand).fill(itemClass));
  const plans = new Map();

  function place(index, bins, cost) {
    if (cost >= limit) return;
    if (index === pieces.length) {
      const counts = types.map((_, type) => bins.filter((bin) => bin.type === type).length);
      plans.set(String(counts), { cost, counts });
      return;
    }
    const empties = types.map(({ limits }, type) => ({ type, rooms: limits }));
    [...bins, ...empties].forEach(({ type, rooms }, at) => {
      const left = pieces[index].needsByType[type]?.map((need, resource) => rooms[resource] - need);
      if (!left || left.some((room) => room < 0)) return;
      const bin = { type, rooms: left };
      if (at < bins.length) place(index + 1, bins.with(at, bin), cost);
      else place(index + 1, [...bins, bin], cost + types[type].cost);
    });
  }

  place(0, [], 0);
  return [...plans.values()];
}
