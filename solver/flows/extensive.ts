/** A design problem in HiGHS, with those rows of the links that its relaxation turns out to need. */
import type { Budget } from '../core/budget.ts';
import type { Constraint, Highs, Program } from '../core/highs.ts';
import { extended, relaxed } from '../linear/program.ts';
import { FlowForm, rowOf } from './form.ts';
import type { Design, DesignPlan, DesignProblem } from './problem.ts';
import { restated } from './units.ts';

export interface ExtensiveOptions {
  /** `none` is the papers' weak form. */
  readonly links?: 'lazy' | 'all' | 'none';
  readonly gap?: number;
  readonly start?: DesignPlan;
  readonly onDesign?: (design: Design) => void;
  readonly onBound?: (bound: number) => void;
}

export interface ExtensiveOutcome {
  /** Its flows are best found again by a `Router`, since HiGHS's keep to the rows only within a tolerance. */
  readonly design: Design | null;
  readonly cost: number;
  /** Infinite if there is no plan. */
  readonly bound: number;
}

const SHARE_FOR_LINKS = 0.5;
const MOST_ROUNDS = 12;
/** As a share of the flow's limit. */
const LEAST_VIOLATION = 1e-3;

export function solveExtensive(
  given: DesignProblem,
  highs: Highs,
  budget: Budget,
  options: ExtensiveOptions = {},
): ExtensiveOutcome {
  const { links = 'lazy', gap = 0, onDesign } = options;
  const { problem, start, money } = restated(given, options.start);
  const onBound = (bound: number): void => options.onBound?.(money * bound);
  const form = new FlowForm(problem);
  const designIn = (values: Float64Array): Design =>
    problem.fixedCosts.map((_, decision) => Number(values[decision] > 0.5));
  return highs.withProgram((model) => {
    const { rows, bound: floor } =
      links === 'lazy'
        ? separateLinks(form, model, budget.share(SHARE_FOR_LINKS))
        : { rows: links === 'all' ? form.links.map(rowOf) : [], bound: -Infinity };
    onBound(floor);
    model.load(extended(form.program, [], rows));
    const { best, bound } = model.solveMip(budget, {
      relativeGap: gap,
      start: start && form.valuesOf(start),
      onSolution: (values) => onDesign?.(designIn(values)),
      onBound,
    });
    const cost = best?.objective ?? Infinity;
    return {
      design: best && designIn(best.values),
      cost: money * cost,
      bound: money * Math.min(cost, Math.max(floor, bound)),
    };
  });
}

function separateLinks(
  form: FlowForm,
  model: Program,
  budget: Budget,
): { rows: Constraint[]; bound: number } {
  const rows: Constraint[] = [];
  let bound = -Infinity;
  model.load(relaxed(form.program));
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { status, objective, values } = model.solveLp(budget);
    if (status !== 'optimal') break;
    bound = objective;
    const broken = form.links
      .filter(
        ({ column, decision, most }) =>
          values[column] > most * (values[decision] + LEAST_VIOLATION),
      )
      .map(rowOf);
    if (broken.length === 0) break;
    model.addConstraints(broken);
    for (const row of broken) rows.push(row);
  }
  return { rows, bound };
}
