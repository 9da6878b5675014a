import { NumberFormat } from './format.ts';
import { withDefaults } from './model.ts';
import type { Input, Method, Model, Verdict } from './model.ts';
import { InputError } from './problems.ts';
import { gapOf } from './result.ts';
import type { Progress, Result, RunOptions, Status } from './result.ts';
import { Incumbent } from './score.ts';
import type { Candidate, Finding } from './score.ts';
import type { Tables } from './table.ts';
import { validateInput } from './validate.ts';

/** The search and the checker disagree. That is always a fault of ours, never of the input. */
export class CheckFailure extends Error {
  override readonly name = 'CheckFailure';
}

/** A plan's tables, with what they were made from. */
interface Written<Solution> {
  readonly plan: Candidate<Solution>;
  readonly leastShortfall: number;
  readonly tables: Tables;
  readonly warnings: readonly string[];
  readonly verdict: Verdict;
}

/**
 * Stands between the search and the user. It validates the input, collects what the threads find,
 * and is the only source of a Result, so no plan gets out without passing the model's checker.
 */
export class Referee<Problem = unknown, Solution = unknown> {
  readonly problem: Problem;
  readonly method: Method<Problem, Solution>;
  readonly #model: Model<Problem, Solution>;
  readonly #input: Input;
  readonly #options: RunOptions;
  readonly #format: NumberFormat;
  readonly #warnings: readonly string[];
  readonly #rules: readonly string[];
  readonly #incumbent = new Incumbent<Solution>();
  #written: Written<Solution> | undefined;

  constructor(model: Model<Problem, Solution>, input: Input, options: RunOptions, locale?: string) {
    const prepared = prepareValid(model, input);
    this.problem = prepared.problem;
    this.method = findMethod(model, options.method);
    this.method.admit?.(this.problem);
    this.#warnings = prepared.warnings;
    this.#model = model;
    this.#input = input;
    this.#options = options;
    this.#format = new NumberFormat(locale);
    this.#rules = model.describeRules?.(this.problem, this.#format) ?? [];
  }

  /** Returns whether the finding was news. */
  absorb(finding: Finding<Solution>): boolean {
    return this.#incumbent.absorb(finding);
  }

  get isProved(): boolean {
    const { best, bound } = this.#incumbent;
    return best !== null && this.#proves(bound.objective, best.objective);
  }

  /** What a thread that joins late needs to know. */
  findings(): Finding<Solution>[] {
    const { best, bound } = this.#incumbent;
    const plans: Finding<Solution>[] = best ? [{ kind: 'plan', candidate: best }] : [];
    return [...plans, { kind: 'bound', bound }];
  }

  progress(seconds: number): Progress {
    const { best, bound } = this.#incumbent;
    return {
      seconds,
      objective: best?.objective ?? null,
      bound: Number.isFinite(bound.objective) ? bound.objective : null,
    };
  }

  /** The best plan so far, checked. Throws a CheckFailure rather than return a wrong one. */
  result(seconds: number): Result {
    const { best, bound, analysis } = this.#incumbent;
    if (!best) return this.#resultWithoutPlan(seconds);

    const { tables, warnings, verdict } = this.#write(best);
    this.#confirm(best, verdict);
    const { estimate } = verdict;
    // Whatever holds for a sample proves nothing about the problem.
    const closed = !estimate && this.#proves(bound.objective, verdict.objective);
    const openBound = estimate ? null : this.progress(seconds).bound;
    const provedBound = closed ? verdict.objective : openBound;
    const result = {
      ...this.#resultWithoutPlan(seconds),
      status: statusOf(verdict, closed),
      objective: verdict.objective,
      bound: provedBound,
      gap: gapOf(verdict.objective, provedBound),
      ...(estimate && { estimate }),
      warnings: [...this.#warnings, ...warnings, ...(analysis?.warnings ?? [])],
      figures: { ...verdict.figures, ...analysis?.figures },
      tables: analysis ? { ...tables, ...analysis.tables } : tables,
    };
    return { ...result, decision: this.#model.describe(result, this.#format) };
  }

  /** A large plan takes a second to write and check, so that is done once for each. */
  #write(plan: Candidate<Solution>): Written<Solution> {
    const leastShortfall = this.#incumbent.bound.shortfall;
    if (this.#written?.plan !== plan || this.#written.leastShortfall !== leastShortfall) {
      const { tables, warnings } = this.#model.tabulate(
        this.problem,
        plan.solution,
        leastShortfall,
      );
      const verdict = this.#model.check(this.problem, tables);
      this.#written = { plan, leastShortfall, tables, warnings, verdict };
    }
    return this.#written;
  }

  #resultWithoutPlan(seconds: number): Result {
    const impossible = this.#incumbent.bound.objective === Infinity;
    return {
      model: this.#model.name,
      status: impossible ? 'infeasible' : 'unknown',
      objective: null,
      bound: this.progress(seconds).bound,
      gap: null,
      seconds,
      method: this.method.name,
      seed: this.#options.seed,
      decision: impossible
        ? 'No plan can meet every rule.'
        : 'No plan was found in the time given.',
      warnings: [...this.#warnings, ...(this.#incumbent.analysis?.warnings ?? [])],
      units: this.#input.units,
      resources: this.#input.resources ?? [],
      rules: this.#rules,
      scope: this.#model.scopeOf?.(this.problem),
      criterion: this.#model.criterionOf?.(this.problem),
      figures: {},
      tables: Object.fromEntries(this.#model.resultTables.map(({ name }) => [name, []])),
    };
  }

  #confirm(best: Candidate<Solution>, verdict: Verdict): void {
    const { bound } = this.#incumbent;
    const faults = verdict.violations.slice(0, 3);
    if (!this.#equal(best.objective, verdict.objective)) {
      faults.push(`Its cost is ${verdict.objective}, not ${best.objective}.`);
    }
    const boundTooHigh =
      bound.objective > verdict.objective && !this.#equal(bound.objective, verdict.objective);
    if (boundTooHigh || bound.shortfall > best.shortfall) {
      faults.push('It is better than the bound allows, so the bound is wrong.');
    }
    if (faults.length > 0) throw new CheckFailure(`A plan failed its check. ${faults.join(' ')}`);
  }

  #proves(bound: number, objective: number): boolean {
    return this.#equal(
      bound,
      objective,
      bound < objective ? this.#model.proofTolerance : undefined,
    );
  }

  #equal(claimed: number, checked: number, tolerance = this.#model.tolerance): boolean {
    const size = Math.max(1, Math.abs(checked), this.#written?.verdict.magnitude ?? 0);
    return Math.abs(claimed - checked) <= tolerance * size;
  }
}

/** Throws an InputError with every problem that the input has. */
export function prepareValid<Problem>(
  model: Model<Problem>,
  input: Input,
): { problem: Problem; warnings: string[] } {
  const problems = validateInput(model, input);
  if (problems.length > 0) throw new InputError(problems);
  return model.prepare({ ...input, settings: withDefaults(model, input.settings) });
}

export function statusOf(verdict: Verdict, closed: boolean): Status {
  if (!verdict.complete) return 'partial';
  return closed ? 'optimal' : 'feasible';
}

export function findMethod<Problem, Solution>(
  model: Model<Problem, Solution>,
  name: string,
): Method<Problem, Solution> {
  const method = model.methods.find((candidate) => candidate.name === name);
  if (method) return method;
  const known = model.methods.map((candidate) => candidate.name).join(', ');
  throw new InputError([
    { cause: `The ${model.name} model has no method "${name}". It has: ${known}.` },
  ]);
}
