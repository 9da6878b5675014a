import type { NumberFormat } from './format.ts';
import type { Input, Model } from './model.ts';
import { CheckFailure, statusOf } from './referee.ts';
import { BY_HAND, gapOf } from './result.ts';
import type { Result } from './result.ts';
import type { Tables } from './table.ts';

/** A bound that a solve proved, and that the caller knows to hold for this plan too. */
export type Inherited = Pick<Result, 'bound' | 'scope'>;

export interface Prepared<Problem> {
  readonly model: Model<Problem>;
  readonly input: Input;
  readonly problem: Problem;
  readonly warnings: readonly string[];
}

/** The result for tables that no search wrote. They pass the checker, or there is none. */
export function handMadeResult<Problem>(
  { model, input, problem, warnings }: Prepared<Problem>,
  tables: Tables,
  inherit: (complete: boolean) => Inherited,
  format: NumberFormat,
): Result {
  const verdict = model.check(problem, tables);
  const { violations, objective, figures } = verdict;
  if (violations.length > 0) throw new CheckFailure(`A plan failed its check. ${violations[0]}`);
  const { bound, scope } = inherit(verdict.complete);
  if (bound !== null && bound > objective) {
    throw new CheckFailure('A plan is better than its bound allows, so the bound is wrong.');
  }
  const result = {
    model: model.name,
    status: statusOf(verdict, bound === objective),
    objective,
    bound,
    gap: gapOf(objective, bound),
    seconds: 0,
    method: BY_HAND,
    seed: 0,
    warnings,
    units: input.units,
    resources: input.resources ?? [],
    rules: model.describeRules?.(problem, format) ?? [],
    scope,
    figures,
    tables,
  };
  return { ...result, decision: model.describe(result, format) };
}
