/** Which scenarios to cover under a service level (Watson, Wets and Woodruff, 2010). */
import { indexesOf, sumOf } from '../core/arithmetic.ts';
import { LEVEL_SLACK } from './bounds.ts';
import type { Parts } from './engine.ts';
import type { Recipe } from './recipe.ts';
import { relativeDeviation } from './state.ts';
import type { State } from './state.ts';

type Select = NonNullable<Parts['select']>;

/** The paper's mollifier is the density of Beta(7, 1.75). */
const BETA = { a: 7, b: 1.75 };
/** Smaller weights only make the mean thrash. */
const LEAST_WEIGHT = 0.1;
const BISECTIONS = 60;

/** 1 − I_u(a, b). Since a is whole, the incomplete beta function is a finite sum. */
export function smoothStep(u: number): number {
  if (!(u > 0)) return 1;
  if (u >= 1) return 0;
  let [term, sum] = [1, 1];
  for (let power = 1; power < BETA.a; power++) {
    term *= (u * (BETA.b + power - 1)) / power;
    sum += term;
  }
  return (1 - u) ** BETA.b * sum;
}

export function massOf({ probabilities }: State, selection: readonly number[]): number {
  return sumOf(selection, (weight, block) => weight * probabilities[block]);
}

/** Keeps scenarios in order of their weight, and then of their cost, until the level is met. */
export function enough(state: State, level: number, weights = state.selection): number[] {
  const { ownCosts, probabilities } = state;
  const order = indexesOf(ownCosts)
    .filter((block) => ownCosts[block] < Infinity)
    .sort((a, b) => weights[b] - weights[a] || ownCosts[a] - ownCosts[b]);
  const selection = ownCosts.map(() => 0);
  let mass = 0;
  for (const block of order) {
    if (mass < level - LEVEL_SLACK) selection[block] = 1;
    mass += probabilities[block];
  }
  return selection;
}

/** The scenarios that are cheapest on their own, once and for all. */
export function greedy(level: number): Select {
  return (state) =>
    state.iterations === 0 ? enough(state, level) : stillSolvable(state, state.selection);
}

export function given(selection: readonly number[]): Select {
  return (state) => stillSolvable(state, selection);
}

export function belowThreshold(threshold: number): Select {
  return ({ ownCosts }) => ownCosts.map((cost) => Number(cost <= threshold));
}

function stillSolvable({ ownCosts }: State, selection: readonly number[]): number[] {
  return selection.map((weight, block) => (ownCosts[block] < Infinity ? weight : 0));
}

/** The least threshold whose smoothed weights reach the level. The smoothing narrows as the scenarios agree. */
export function smooth(level: number, smoothing: Recipe['smoothing']): Select {
  let firstDeviation: number | undefined;
  let narrowing = 1;
  return (state) => {
    const costs = state.ownCosts.filter((cost) => cost < Infinity);
    const least = costs.reduce((a, b) => Math.min(a, b), Infinity);
    const most = costs.reduce((a, b) => Math.max(a, b), -Infinity);
    if (state.iterations > 0) {
      const deviation = relativeDeviation(state);
      firstDeviation ??= deviation;
      narrowing = deviation / firstDeviation || 0;
    }
    // As printed the width is a pure number, which beside real costs smooths almost nothing.
    const width = smoothing === 'literal' ? narrowing : Math.min(narrowing, 1) * (most - least);
    const weightsAt = (threshold: number): number[] =>
      state.ownCosts.map((cost) => (cost < Infinity ? smoothStep((cost - threshold) / width) : 0));
    let [low, high] = [least - width - 1, most];
    for (let step = 0; step < BISECTIONS; step++) {
      const middle = (low + high) / 2;
      if (massOf(state, weightsAt(middle)) >= level - LEVEL_SLACK) high = middle;
      else low = middle;
    }
    return weightsAt(high).map((weight) => (weight < LEAST_WEIGHT ? 0 : weight));
  };
}

/** The quick exit: each scenario is in or out, and no more are in than the level needs. */
export function isDecided(state: State, level: number): boolean {
  const needed = enough(state, level);
  return state.selection.every((weight, block) => Math.abs(weight - needed[block]) < 0.01);
}
