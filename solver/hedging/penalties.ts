/** The rules for ρ. It may differ between variables and iterations, but never between blocks. */
import { largestOf, sumOf } from '../core/arithmetic.ts';
import type { Penalty } from './engine.ts';
import type { Hedgeable } from './problem.ts';
import type { Recipe } from './recipe.ts';
import { disagreement, expectedCost, meansOf, movement, squaredSize } from './state.ts';
import type { State } from './state.ts';

/** A variable that costs nothing is pulled as if it cost this share of the dearest. */
const COST_FLOOR = 1e-3;
/** How far an adapting penalty may go from its start, up or down. */
const RANGE = 1e6;

export const CONSTANT_PENALTIES: readonly Recipe['penalty'][] = ['fixed', 'cost', 'sep', 'gap'];

export function penaltyOf({ penalty, rho }: Recipe, problem: Hedgeable): Penalty {
  switch (penalty) {
    case 'fixed':
      return constant(() => rho ?? 1);
    case 'cost':
      return proportional(rho ?? 1, problem);
    case 'sep':
      return separable(rho ?? 1, problem);
    case 'gap':
      return byGap(rho ?? 2, problem);
    case 'geometric':
      return bounded(rho ?? 1e-4, () => 1.1, 1e12);
    case 'adaptive':
      return adaptive(rho ?? 0.1);
    case 'mulvey':
    case 'mulvey-drop':
      return mulvey({ growth: 1.1, power: 0.8, start: rho ?? 0.02 }, penalty !== 'mulvey');
    case 'mulvey-steep':
    case 'mulvey-steep-drop':
      return mulvey({ growth: 1.25, power: 0.95, start: rho ?? 0.05 }, penalty !== 'mulvey-steep');
    case 'hvattum':
      return hvattum(rho ?? 0.3);
  }
}

function constant(initial: Penalty['initial']): Penalty {
  return { initial, next: (rho) => rho };
}

/** CP of Watson and Woodruff (2011). */
function proportional(factor: number, { costs }: Hedgeable): Penalty {
  const floor = COST_FLOOR * largestOf(costs, Math.abs) || 1;
  return constant((cost) => factor * Math.max(floor, Math.abs(cost)));
}

/** Their SEP: the cost, divided by how far the scenarios are apart on their own. */
function separable(factor: number, problem: Hedgeable): Penalty {
  function calibrate(state: State): number[] {
    const distances = meansOfDistances(state, Math.abs);
    return state.rho.map((rho, at) =>
      problem.integer[at]
        ? rho / (state.high[at] - state.low[at] + 1)
        : rho / Math.max(1, distances[at]),
    );
  }
  return { ...proportional(factor, problem), calibrate };
}

/**
 * Ours. The prices have to make up the gap between a plan and the scenarios' own decisions, so the
 * first penalty terms are made about that large. Unlike a cost, this also sees what a variable saves.
 */
function byGap(factor: number, problem: Hedgeable): Penalty {
  const fallback = separable(1, problem);
  function calibrate(state: State): readonly number[] {
    const gap = problem.bestCost - expectedCost(state);
    const widest = largestOf(state.high.keys(), (at) => state.high[at] - state.low[at]);
    if (!(gap > 0 && gap < Infinity && widest > 0)) return fallback.calibrate?.(state) ?? state.rho;
    const ranges = state.high.map((high, at) => {
      const range = high - state.low[at];
      return problem.integer[at]
        ? Math.max(1, range)
        : Math.max(widest * COST_FLOOR, range || widest);
    });
    const variances = meansOfDistances(state, (distance) => distance ** 2);
    const spread = sumOf(ranges, (range, at) => (state.masses[at] * variances[at]) / range ** 2);
    return ranges.map((range) => (factor * gap) / (spread * range ** 2));
  }
  return { ...fallback, calibrate };
}

function meansOfDistances(state: State, measure: (distance: number) => number): number[] {
  const { solutions, holdings, mean, selection } = state;
  const distances = solutions.map((own, block) =>
    own.map((value, at) => measure(value - mean[holdings[block].variables[at]])),
  );
  return meansOf(state, distances, selection);
}

/** One penalty for all variables, which a rule multiplies after each iteration but the first. */
function bounded(start: number, factorAt: (state: State) => number, range = RANGE): Penalty {
  let first = start;
  function adapt(state: State): number {
    const [rho = 1] = state.rho;
    const factor = factorAt(state);
    if (state.iterations > 1)
      return Math.min(first * range, Math.max(first / range, rho * factor)) / rho;
    first = rho;
    return 1;
  }
  return { ...constant(() => start), adapt };
}

/** Zehtabian and Bastin (2016). It balances the movement of the mean against the disagreement. */
function adaptive(zeta: number): Penalty {
  let before = Infinity;
  function factorAt(state: State): number {
    const [primal, dual, earlier] = [movement(state), disagreement(state), before];
    before = dual;
    const size = Math.max(squaredSize(state, state.mean), squaredSize(state, state.previousMean));
    const [rho = 1] = state.rho;
    if (primal >= 1e-5 * size || rho * dual >= 1e-5 * lagrangianSize(state)) {
      if ((primal - dual) / Math.max(1, dual) > 0.01) return 0.95;
      return (dual - primal) / Math.max(1, primal) > 0.25 ? 1.09 : 1;
    }
    if (dual > earlier) return dual - earlier > 0.1 * earlier ? 1.1 : 1;
    return 1.25;
  }
  function calibrate(state: State): number[] {
    const cost = Math.abs(expectedCost(state));
    return state.rho.map(() => Math.max(1, 2 * zeta * cost) / Math.max(1, disagreement(state)));
  }
  return { ...bounded(1, factorAt), calibrate };
}

/** E|cost + w·(x − x̄)|, with the prices and the mean that the blocks were given. */
function lagrangianSize(state: State): number {
  const { probabilities, holdings, solutions, ownCosts, prices, mean, previousMean, rho } = state;
  return sumOf(holdings, ({ variables, shares }, block) => {
    if (state.selection[block] === 0) return 0;
    const priced = sumOf(variables, (variable, at) => {
      const value = solutions[block][at];
      const given = prices[block][at] - rho[variable] * (value - mean[variable]);
      return shares[at] * given * (value - previousMean[variable]);
    });
    return probabilities[block] * Math.abs(ownCosts[block] + priced);
  });
}

/** Mulvey and Vladimirou. With `drops`, the penalty falls back once the blocks all but agree. */
function mulvey(
  { growth, power, start }: { growth: number; power: number; start: number },
  drops: boolean,
): Penalty {
  return bounded(start, (state) => {
    const [rho = 1] = state.rho;
    return (drops && disagreement(state) <= 1e-5 ? 0.05 : (growth * rho) ** power) / rho;
  });
}

/** Hvattum and Løkketangen. */
function hvattum(start: number): Penalty {
  let before = { primal: Infinity, dual: Infinity };
  return bounded(start, (state) => {
    const [now, earlier] = [{ primal: movement(state), dual: disagreement(state) }, before];
    // The mean has not moved yet in iteration 0.
    before = state.iterations > 1 ? now : { ...now, primal: Infinity };
    return (now.dual >= earlier.dual ? 1.8 : 1) / (now.primal >= earlier.primal ? 1.8 : 1);
  });
}
