/** The two ways in which Crainic et al. (2009) bring the scenarios to agree. */
import { sumOf } from '../../core/arithmetic.ts';
import type { Parts } from '../../hedging/engine.ts';
import type { Subproblem } from '../../hedging/problem.ts';
import { AGREEMENT, isAgreed } from '../../hedging/state.ts';
import type { State } from '../../hedging/state.ts';
import type { TabuChoices } from '../problem.ts';

export interface Strategy extends Pick<Parts, 'penalty' | 'adjustments'> {
  /** What holds for one scenario in one iteration. */
  readonly localise: (subproblem: Subproblem, state: State) => Subproblem;
}

const GROWTH = 1.1;
const BETA = 1.1;
const THRESHOLD = { low: 0.2, high: 0.8, far: 0.7, near: 0.2 };

/** Algorithm 1. */
export function byMultipliers({ mean }: TabuChoices): Strategy {
  // The paper's multipliers are still zero after the first solves.
  function start(state: State): void {
    const disputed = sumOf(state.mean, (_, arc) => Number(!isAgreed(state, arc)));
    state.rho = state.rho.map(() => 1 + Math.log(1 + disputed));
  }
  function useStaleMean(state: State): void {
    for (const prices of state.prices) {
      prices.forEach((_, arc) => {
        prices[arc] += (state.rho[arc] / GROWTH) * (state.mean[arc] - state.previousMean[arc]);
      });
    }
  }
  function adjust(state: State): void {
    if (state.iterations === 1) start(state);
    else if (mean === 'previous') useStaleMean(state);
  }
  return {
    penalty: { initial: () => 0, next: (rho) => GROWTH * rho },
    adjustments: [adjust],
    localise: (subproblem) => subproblem,
  };
}

/** Algorithm 2. The global changes add up, and the local ones and the fixings last one iteration. */
export function byCostChanges({ adjustsLocally }: TabuChoices): Strategy {
  function changeGlobally({ costs, mean }: State): void {
    mean.forEach((share, arc) => {
      const power =
        Number(share < THRESHOLD.low - AGREEMENT) - Number(share > THRESHOLD.high + AGREEMENT);
      for (const own of costs) own[arc] *= BETA ** power;
    });
  }
  function localise(subproblem: Subproblem, { solutions, mean }: State): Subproblem {
    const last = solutions.at(subproblem.scenario);
    if (!last) return subproblem;
    const distances = last.map((open, arc) => Math.abs(open - mean[arc]));
    const isFar = (arc: number): boolean =>
      adjustsLocally && distances[arc] >= THRESHOLD.far - AGREEMENT;
    const kept = (limit: number, arc: number): number =>
      distances[arc] <= THRESHOLD.near + AGREEMENT ? last[arc] : limit;
    return {
      ...subproblem,
      costs: subproblem.costs.map((cost, arc) =>
        isFar(arc) ? cost * BETA ** (2 * last[arc] - 1) : cost,
      ),
      lower: subproblem.lower.map(kept),
      upper: subproblem.upper.map(kept),
    };
  }
  return { penalty: { initial: () => 0, next: () => 0 }, adjustments: [changeGlobally], localise };
}
