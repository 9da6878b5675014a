import type { Interruption } from '../../flows/costing.ts';
import { fixedCostOf } from '../../flows/problem.ts';
import type { Design } from '../../flows/problem.ts';
import type { Judge, Verdict } from './judge.ts';

/** The scenarios that come first are the most awkward ones, and no fair sample. */
const AWKWARD = 2;
const SMALLEST_SAMPLE = 4;
const STANDARD_ERRORS = 1.5;

/**
 * Gives up on a design once the scenarios so far, each against its cost under a known design, make
 * it unlikely to stay below the limit. It may be wrong, so it serves the search for plans alone.
 */
export function doubtAbout(
  design: Design,
  known: Verdict,
  limit: number,
  { problem, costing }: Judge,
): Interruption {
  let certain = known.cost + fixedCostOf(problem, design) - fixedCostOf(problem, known.design);
  let [massLeft, sum, squares] = [1, 0, 0];
  return (routed, costs) => {
    if (routed === 0) return false;
    const scenario = costing.order[routed - 1];
    const { probability } = problem.scenarios[scenario];
    const change = costs[scenario] - known.costs[scenario];
    certain += probability * change;
    massLeft -= probability;
    if (routed > AWKWARD) [sum, squares] = [sum + change, squares + change ** 2];
    const size = routed - AWKWARD;
    if (size < SMALLEST_SAMPLE) return false;
    const error = Math.sqrt(Math.max(0, squares - sum ** 2 / size) / (size - 1) / size);
    return certain + massLeft * (sum / size - STANDARD_ERRORS * error) > limit;
  };
}
