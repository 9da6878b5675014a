/** The question in HiGHS, after rounds of cuts on its relaxation. */
import type { Budget } from '../../core/budget.ts';
import type { Constraint, Highs, MipOptions } from '../../core/highs.ts';
import { rowOf } from '../../flows/form.ts';
import type { FlowForm } from '../../flows/form.ts';
import type { Design } from '../../flows/problem.ts';
import { extended, relaxed } from '../../linear/program.ts';
import type { LinearProgram } from '../../linear/program.ts';
import type { Question } from '../problem.ts';
import { cutsetsBrokenBy } from './cutsets.ts';
import { talliesOf } from './tallies.ts';

const MOST_ROUNDS = 40;
/** The rounds end once so many in a row have hardly raised the bound. */
const MOST_IDLE_ROUNDS = 3;
const SHARE_FOR_CUTS = 0.4;
/** As a share of the bound. */
const LEAST_GAIN = 1e-5;

export interface Statement {
  readonly question: Question;
  readonly form: FlowForm;
  /** The form's, with its links, and perhaps with more columns and rows after them. */
  readonly program: LinearProgram;
}

export function designIn(values: Float64Array, { services }: Question): Design {
  return services.map((_, service) => Number(values[service] > 0.5));
}

export function withLinks(form: FlowForm): LinearProgram {
  return extended(form.program, [], form.links.map(rowOf));
}

/** Gives the cuts that hold the last relaxation up, and its bound. It ends early once that is `enough`. */
export function tighten(
  { question, form, program }: Statement,
  highs: Highs,
  budget: Budget,
  enough = Infinity,
): { cuts: Constraint[]; bound: number } {
  return highs.withProgram((model) => {
    model.load(relaxed(program));
    const added: Constraint[] = [];
    let outcome = { cuts: [] as Constraint[], bound: -Infinity };
    for (let round = 0, idle = 0; round < MOST_ROUNDS && !budget.exhausted; round++) {
      const { status, objective, values, duals } = model.solveLp(budget);
      if (status !== 'optimal') break;
      idle = objective - outcome.bound > LEAST_GAIN * Math.abs(objective) ? 0 : idle + 1;
      const cuts = added.filter((_, at) => duals[program.rowLower.length + at] !== 0);
      outcome = { cuts, bound: objective };
      if (objective >= enough || idle === MOST_IDLE_ROUNDS) break;
      const broken = cutsetsBrokenBy(values, question, form, budget);
      if (broken.length === 0) break;
      model.addConstraints(broken);
      added.push(...broken);
    }
    return outcome;
  });
}

/** Gives the bound, which is infinite if there is no plan. */
export function solveWithCuts(
  statement: Statement,
  highs: Highs,
  budget: Budget,
  options: MipOptions,
): number {
  const { question, program } = statement;
  const { start, relativeGap = 0, onBound, onSolution } = options;
  const known = start?.reduce((total, value, at) => total + value * program.costs[at], 0);
  const enough = known === undefined ? Infinity : known - relativeGap * Math.abs(known);
  const { cuts, bound: floor } = tighten(statement, highs, budget.share(SHARE_FOR_CUTS), enough);
  onBound?.(floor);
  if (floor >= enough || budget.exhausted) return floor;
  return highs.withProgram((model) => {
    const tallies = talliesOf(question, program.costs.length);
    model.load(extended(program, tallies.variables, [...cuts, ...tallies.rows]));
    const { best, bound } = model.solveMip(budget, {
      ...options,
      start: start && Float64Array.from([...start, ...tallies.valuesFor(start)]),
    });
    if (best) onSolution?.(best.values);
    return Math.min(best?.objective ?? Infinity, Math.max(floor, bound));
  });
}
