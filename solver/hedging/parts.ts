/** The parts of the hedging heuristics that models have of their own. They take two stages. */
import { indexesOf, sumOf } from '../core/arithmetic.ts';
import type { Penalty, State } from './engine.ts';
import { AGREEMENT, isAgreed } from './state.ts';

export { isAgreed };

/** Variables that stand for one count, such as the bins of a type. */
export type Bundle = readonly number[];

/** In proportion to the variable's cost, and growing by a factor. The floor keeps a free variable in play. */
export function geometricPenalty(options: {
  share: number;
  floor: number;
  growth: number;
}): Penalty {
  return {
    initial: (cost) => Math.max(options.floor, options.share * Math.abs(cost)),
    next: (rho) => rho * options.growth,
  };
}

export function disputed(state: State, bundles: readonly Bundle[]): Bundle[] {
  return bundles.filter((bundle) => !bundle.every((variable) => isAgreed(state, variable)));
}

/** Freezes each variable on which all scenarios agree. */
export function fixAgreed(state: State): void {
  for (const variable of indexesOf(state.mean).filter((at) => isAgreed(state, at))) {
    state.lower[variable] = state.upper[variable] = state.solutions[0][variable];
  }
}

/**
 * Once a share of the variables is agreed, a scenario that takes more of a bundle than the mean pays
 * a factor more for it, and one that takes less pays less.
 */
export function perturbCosts(
  bundles: readonly Bundle[],
  { fromConsensus, factor }: { fromConsensus: number; factor: number },
): (state: State) => void {
  return (state) => {
    const agreed = sumOf(state.mean, (_, variable) => Number(isAgreed(state, variable)));
    if (agreed < fromConsensus * state.mean.length) return;
    for (const bundle of bundles) {
      const mean = totalOf(bundle, state.mean);
      state.solutions.forEach((solution, scenario) => {
        const excess = totalOf(bundle, solution) - mean;
        if (Math.abs(excess) <= AGREEMENT) return;
        const change = excess > 0 ? factor : 1 / factor;
        for (const variable of bundle) state.costs[scenario][variable] *= change;
      });
    }
  };
}

export function totalOf(bundle: Bundle, values: readonly number[]): number {
  return sumOf(bundle, (variable) => values[variable]);
}
