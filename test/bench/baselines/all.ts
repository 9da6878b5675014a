/** What someone with a MIP solver and a textbook would try, to be measured beside our methods. */
import { fromUnits } from '../../../solver/core/decimal.ts';
import { withDefaults } from '../../../solver/core/model.ts';
import type { Input } from '../../../solver/core/model.ts';
import { packing } from '../../../solver/packing/model.ts';
import type { Problem } from '../../../solver/packing/problem.ts';
import { refuseOtherRules } from '../../../solver/packing/rules.ts';
import { arcFlowModel } from './arc-flow.ts';
import { assignmentModel } from './assignment.ts';
import { hasCbc, solveInCbc } from './cbc.ts';
import { solveInHighs } from './highs.ts';
import type { Mip, Outcome } from './mip.ts';

export interface Baseline {
  readonly name: string;
  available(): boolean;
  /** Where the stock cannot hold every compulsory piece, there is no objective. */
  solve(input: Input, seconds: number): Promise<Outcome>;
}

const HONOURED = ['severalTypes', 'maxCounts', 'minCounts', 'totalBins', 'optionalItems'] as const;

function baseline(
  name: string,
  modelOf: (problem: Problem) => Mip,
  solver: (mip: Mip, seconds: number) => Promise<Outcome>,
  available = () => true,
): Baseline {
  async function solve(input: Input, seconds: number): Promise<Outcome> {
    // The models get our own preparation: equal sizes merged, and whole numbers in lowest terms.
    const settings = withDefaults(packing, input.settings);
    const { problem, order } = packing.prepare({ ...input, settings }).problem;
    refuseOtherRules(name, HONOURED, problem);
    if (problem.classes.some(({ weight }) => weight === 0)) {
      throw new Error(`The baseline "${name}" cannot handle items of size 0.`);
    }
    const outcome = await solver(modelOf(problem), seconds);
    const money = (units: number | null): number | null =>
      units === null ? null : fromUnits(units, order.moneyScale);
    // Adding zero turns a rounded −0 into 0.
    const objective = outcome.objective === null ? null : money(Math.round(outcome.objective) + 0);
    return { ...outcome, objective, bound: outcome.proved ? objective : money(outcome.bound) };
  }
  return { name, available, solve };
}

export const BASELINES: readonly Baseline[] = [
  baseline('assignment-highs', assignmentModel, solveInHighs),
  baseline('arc-flow-highs', arcFlowModel, solveInHighs),
  baseline('arc-flow-cbc', arcFlowModel, solveInCbc, hasCbc),
];
