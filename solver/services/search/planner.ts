/** Routes, costs and solves one question, and keeps the best plan that it has seen. */
import { sumOf } from '../../core/arithmetic.ts';
import type { Budget } from '../../core/budget.ts';
import type { Constraint, Highs } from '../../core/highs.ts';
import { solveExtensive } from '../../flows/extensive.ts';
import { FlowForm } from '../../flows/form.ts';
import type { Design, DesignProblem, Fixings, Route } from '../../flows/problem.ts';
import { Router } from '../../flows/router.ts';
import { Delays, totalOf } from '../delays.ts';
import { loadsOf } from '../problem.ts';
import type { CostedPlan, Plan, Question } from '../problem.ts';
import {
  punctualProblem,
  risksOf,
  setUpCostOf,
  withServicePenalties,
  withSurcharges,
} from '../statement.ts';
import type { Risk } from '../statement.ts';
import { designIn, solveWithCuts, tighten, withLinks } from './exact.ts';
import type { Statement } from './exact.ts';
import { solveByLatest } from './latest-arrival.ts';

export interface ExactOptions {
  /** In place of the services' own, to which their penalties are still added. */
  readonly fixedCosts?: readonly number[];
  readonly fixings?: Fixings;
  readonly rules?: readonly Constraint[];
  /** It must keep to the fixings and rules. */
  readonly start?: Plan | null;
  readonly gap?: number;
  readonly onBound?: (bound: number) => void;
}

export interface ExactOutcome {
  /** As HiGHS chose it, with any services that it runs empty. */
  readonly plan: Plan | null;
  /** Within the fixings and rules. Infinite if they leave no plan. */
  readonly bound: number;
}

/** With more pairs of a shipment and a leg, their rows are added only as the relaxation needs them. */
const MOST_EAGER_LINKS = 10_000;

export class Planner {
  readonly question: Question;
  /** With the expected penalties, by shares. It is exact unless shipments go by their latest part, and then costs no more. */
  readonly problem: DesignProblem;
  best: CostedPlan | null = null;
  readonly #delays: Delays;
  readonly #risks: readonly Risk[];
  readonly #punctual: DesignProblem;
  readonly #router: Router;
  readonly #onBest: ((plan: CostedPlan) => void) | undefined;

  constructor(question: Question, onBest?: (plan: CostedPlan) => void) {
    const { scenarios, shipments } = question;
    this.question = question;
    this.#onBest = onBest;
    this.#delays = new Delays(question);
    this.#risks = risksOf(this.#delays);
    this.#punctual = punctualProblem(question);
    this.problem = withSurcharges(
      withServicePenalties(this.#punctual, this.#delays),
      this.#risks,
      ({ shipment, penalties }) =>
        sumOf(scenarios, ({ probability }, at) => probability * penalties[at]) /
        shipments[shipment].volume,
    );
    this.#router = new Router(this.problem);
  }

  /** Null if the services cannot carry what they must. */
  route(design: Design, router = this.#router): readonly Route[] | null {
    router.open(design);
    const { cost, routes } = router.route(this.problem.scenarios[0].demands);
    return cost < Infinity ? routes : null;
  }

  costOf(plan: Plan): number {
    const penalties = this.#delays.penaltiesOf(plan);
    const expected = sumOf(
      penalties,
      ({ services, deliveries }, at) =>
        this.question.scenarios[at].probability * (totalOf(services) + totalOf(deliveries)),
    );
    return setUpCostOf(this.#punctual, plan) + expected;
  }

  /** The plan that runs just the services which these routes use, or which must run. */
  consider(routes: readonly Route[]): CostedPlan {
    const loads = loadsOf(this.question, routes);
    const design = this.question.services.map(({ fixing, legs }) =>
      Number(fixing === 1 || legs.some((leg) => loads[leg] > 0)),
    );
    const plan = { design, routes, cost: this.costOf({ design, routes }) };
    if (this.best && plan.cost >= this.best.cost) return plan;
    this.best = plan;
    this.#onBest?.(plan);
    return plan;
  }

  judge(design: Design): CostedPlan | null {
    const routes = this.route(design);
    return routes && this.consider(routes);
  }

  solve(highs: Highs, budget: Budget, options: ExactOptions = {}): ExactOutcome {
    const { start, gap, onBound, rules, fixings = this.problem.fixings } = options;
    const fixedCosts = this.problem.fixedCosts.map((cost, at) =>
      options.fixedCosts ? cost - this.#punctual.fixedCosts[at] + options.fixedCosts[at] : cost,
    );
    let plan = start ?? null;
    const take = (design: Design, router?: Router): void => {
      const routes = this.route(design, router);
      if (!routes) return;
      this.consider(routes);
      plan = { design, routes };
    };
    if (budget.exhausted) return { plan, bound: -Infinity };

    if (this.question.goesByLatest && this.#risks.length > 0) {
      const problem = { ...this.#punctual, fixedCosts, fixings, rules };
      const bound = solveByLatest(
        { problem, question: this.question, risks: this.#risks },
        highs,
        budget,
        {
          gap,
          onBound,
          onDesign: (design, shunned) =>
            take(design, new Router(withSurcharges(problem, shunned, () => Infinity))),
        },
      );
      return { plan, bound };
    }
    const problem = { ...this.problem, fixedCosts, fixings, rules };
    const known = start ? { design: start.design, routings: [start.routes] } : undefined;
    if (this.question.shipments.length * this.question.legs.length > MOST_EAGER_LINKS) {
      const lazily = { gap, start: known, onDesign: take, onBound };
      const { design, bound } = solveExtensive(problem, highs, budget, lazily);
      if (design) take(design);
      return { plan, bound };
    }
    const statement = this.#statementOf(problem);
    const bound = solveWithCuts(statement, highs, budget, {
      relativeGap: gap,
      start: known && statement.form.valuesOf(known),
      onSolution: (values) => take(designIn(values, this.question)),
      onBound,
    });
    return { plan, bound };
  }

  /** The bound of the linear relaxation with its cuts, if there is time for it. */
  relax(highs: Highs, budget: Budget): number {
    return tighten(this.#statementOf(this.problem), highs, budget).bound;
  }

  #statementOf(problem: DesignProblem): Statement {
    const form = new FlowForm(problem);
    return { question: this.question, form, program: withLinks(form) };
  }
}
