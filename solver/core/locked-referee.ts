import type { Adjuster } from './adjuster.ts';
import { NumberFormat, withoutNoise } from './format.ts';
import type { Input, Model, Verdict } from './model.ts';
import { InputError } from './problems.ts';
import { CheckFailure, prepareValid, Referee } from './referee.ts';
import { gapOf } from './result.ts';
import type { Progress, Result, RunOptions } from './result.ts';
import type { Tables } from './table.ts';

const LOCKED_SCOPE = 'with these bins locked';

export function adjusterOf<Problem>(model: Model<Problem>): Adjuster<Problem> {
  if (model.adjuster) return model.adjuster;
  throw new InputError([{ cause: `A plan of the ${model.name} model has no bins to adjust.` }]);
}

interface Brief {
  readonly input: Input;
  readonly options: RunOptions;
  readonly locale?: string;
  readonly locked?: Tables;
}

export function refereeFor<Problem, Solution>(
  model: Model<Problem, Solution>,
  job: Brief,
): Referee<Problem, Solution> {
  if (job.locked) return new LockedReferee(model, job, job.locked);
  return new Referee(model, job.input, job.options, job.locale);
}

/**
 * The search sees only what the locked bins leave. Each of its plans is joined to them and checked
 * again as a whole, against the whole problem.
 */
class LockedReferee<Problem, Solution> extends Referee<Problem, Solution> {
  readonly #model: Model<Problem, Solution>;
  readonly #whole: Problem;
  readonly #locked: Tables;
  readonly #format: NumberFormat;
  /** What the locked bins add to the objective. */
  readonly #offset: number;
  #joined: { rest: Tables; tables: Tables; verdict: Verdict } | undefined;

  constructor(model: Model<Problem, Solution>, job: Brief, locked: Tables) {
    const { problem: whole, warnings } = prepareValid(model, job.input);
    const rest: Model<Problem, Solution> = {
      ...model,
      prepare: () => ({ problem: adjusterOf(model).without(whole, locked), warnings }),
      describeRules: (_rest, format) => [
        ...(model.describeRules?.(whole, format) ?? []),
        `${format.count(locked.bins.length, 'bin')} locked`,
      ],
      scopeOf: () => LOCKED_SCOPE,
    };
    super(rest, job.input, job.options, job.locale);
    this.#model = model;
    this.#whole = whole;
    this.#locked = locked;
    this.#format = new NumberFormat(job.locale);
    this.#offset = adjusterOf(model).objectiveOf(whole, locked);
  }

  override progress(seconds: number): Progress {
    const { objective, bound } = super.progress(seconds);
    return { seconds, objective: this.#shifted(objective), bound: this.#shifted(bound) };
  }

  override result(seconds: number): Result {
    const rest = super.result(seconds);
    if (rest.status === 'infeasible') {
      return { ...rest, decision: `No plan ${LOCKED_SCOPE} can meet every rule.` };
    }
    if (rest.objective === null) return rest;
    const { tables, verdict } = this.#join(rest.tables);
    const bound = rest.gap === 0 ? verdict.objective : this.progress(seconds).bound;
    const result = {
      ...rest,
      objective: verdict.objective,
      bound,
      gap: gapOf(verdict.objective, bound),
      figures: verdict.figures,
      tables,
    };
    return { ...result, decision: this.#model.describe(result, this.#format) };
  }

  #join(rest: Tables): { tables: Tables; verdict: Verdict } {
    if (this.#joined?.rest === rest) return this.#joined;
    const tables = adjusterOf(this.#model).join(this.#whole, this.#locked, rest);
    const verdict = this.#model.check(this.#whole, tables);
    if (verdict.violations.length > 0) {
      throw new CheckFailure(`A plan failed its check. ${verdict.violations[0]}`);
    }
    this.#joined = { rest, tables, verdict };
    return this.#joined;
  }

  #shifted(value: number | null): number | null {
    return value === null ? null : withoutNoise(value + this.#offset);
  }
}
