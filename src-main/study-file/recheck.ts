/** A file can say anything, so a result is made anew from what the checker finds in its rows. */
import type { NumberFormat } from '../../solver/core/format.ts';
import type { Input, Model, Verdict } from '../../solver/core/model.ts';
import { describeInputProblem } from '../../solver/core/problems.ts';
import { CheckFailure } from '../../solver/core/referee.ts';
import { gapOf } from '../../solver/core/result.ts';
import type { Figures, Result, Status } from '../../solver/core/result.ts';
import type { TableSchema, Tables } from '../../solver/core/table.ts';
import { validateInput } from '../../solver/core/validate.ts';
import type { FiledResult } from './format.ts';

/** A warning goes wherever the result does: on the Plan tab, and into every export. */
const CHECKED_HERE =
  'This plan came from a file. Its rows and cost were checked here. Its bound and any analysis are as the file states them: solve again to prove them.';
const NO_PLAN = 'This run came from a file, and its outcome is as the file states it.';

/** Throws if the plan does not pass. */
export function recheck(
  model: Model,
  input: Input,
  filed: FiledResult,
  filedTables: Tables,
  format: NumberFormat,
): Result {
  if (filed.objective === null) return withoutPlan(model, input, filed);

  const [fault] = validateInput(model, input);
  if (fault) throw new CheckFailure(`Its input is not valid: ${describeInputProblem(fault)}`);
  const { problem } = model.prepare(input);
  const tables = declaredTables(model.resultTables, filedTables);
  const verdict = model.check(problem, tables);
  const agrees = (claim: number): boolean => isWithinTolerance(claim, verdict, model.tolerance);
  if (verdict.violations.length > 0) throw new CheckFailure(verdict.violations[0]);
  if (!agrees(filed.objective)) {
    throw new CheckFailure(`Its cost is ${verdict.objective}, not ${filed.objective}.`);
  }
  const { estimate } = verdict;
  const claimed = estimate ? null : filed.bound;
  const bound = claimed !== null && agrees(claimed) ? verdict.objective : claimed;
  if (bound !== null && bound > verdict.objective) {
    throw new CheckFailure('It costs less than its own bound allows.');
  }

  const result = {
    ...withoutPlan(model, input, filed),
    status: statusOf(verdict, bound, filed.status),
    objective: verdict.objective,
    bound,
    gap: gapOf(verdict.objective, bound),
    ...(estimate && { estimate }),
    warnings: withWarning(filed.warnings, CHECKED_HERE),
    scope: filed.scope ?? model.scopeOf?.(problem),
    criterion: model.criterionOf?.(problem),
    figures: { ...finite(filed.figures), ...verdict.figures },
    tables,
  };
  return { ...result, decision: model.describe(result, format) };
}

/** Every table that is declared, and no other. */
export function declaredTables(schemas: readonly TableSchema[], tables: Tables): Tables {
  return Object.fromEntries(schemas.map(({ name }) => [name, tables[name] ?? []]));
}

function withoutPlan(model: Model, input: Input, filed: FiledResult): Result {
  const { bound, seconds, method, seed, rules, scope } = filed;
  const isImpossible = filed.status === 'infeasible';
  return {
    model: model.name,
    status: isImpossible ? 'infeasible' : 'unknown',
    objective: null,
    bound,
    gap: null,
    seconds,
    method,
    seed,
    decision: isImpossible
      ? 'No plan can meet every rule.'
      : 'No plan was found in the time given.',
    warnings: withWarning(filed.warnings, NO_PLAN),
    units: input.units,
    resources: input.resources ?? [],
    rules,
    scope,
    figures: {},
    tables: declaredTables(model.resultTables, {}),
  };
}

function isWithinTolerance(claim: number, verdict: Verdict, tolerance: number): boolean {
  const scale = Math.max(1, Math.abs(verdict.objective), verdict.magnitude ?? 0);
  return Math.abs(claim - verdict.objective) <= tolerance * scale;
}

function statusOf(verdict: Verdict, bound: number | null, claimed: Status): Status {
  if (!verdict.complete) return 'partial';
  return claimed === 'optimal' && bound === verdict.objective ? 'optimal' : 'feasible';
}

/** Once, however often a study is passed on. */
function withWarning(warnings: readonly string[], warning: string): string[] {
  return [...warnings.filter((other) => other !== warning), warning];
}

function finite(figures: FiledResult['figures']): Figures {
  return Object.fromEntries(
    Object.entries(figures).flatMap(([name, value]) => (value === null ? [] : [[name, value]])),
  );
}
