/** The Monte Carlo evaluation: plans as they stand, under travel times that they were not made for. */
import { sumOf } from '../../core/arithmetic.ts';
import { tidied } from '../../core/format.ts';
import { Random } from '../../core/random.ts';
import type { Analysis } from '../../core/score.ts';
import { meanWithMargin } from '../../core/statistics.ts';
import type { Row } from '../../core/table.ts';
import { Delays, totalOf } from '../delays.ts';
import type { Plan, Question, Sampling } from '../problem.ts';
import { punctualProblem, setUpCostOf } from '../statement.ts';
import { drawScenarios, STREAM } from '../travel-times.ts';

export function withFreshScenarios(question: Question, { seed, simulations }: Sampling): Question {
  const random = new Random(seed, STREAM.simulation);
  return { ...question, scenarios: drawScenarios(question.links, simulations, random) };
}

function estimateOf(values: readonly number[]): { mean: number; margin: number } {
  const { mean, margin } = meanWithMargin(values.map((value) => ({ value, weight: 1 })));
  return { mean: tidied(mean), margin: tidied(margin) };
}

function trialOf(name: string, plan: Plan, delays: Delays): { row: Row; costs: number[] } {
  const setUp = setUpCostOf(punctualProblem(delays.question), plan);
  const penalties = delays.penaltiesOf(plan);
  const costs = penalties.map((own) => setUp + totalOf(own.services) + totalOf(own.deliveries));
  const { mean, margin } = estimateOf(costs);
  const meanOf = (term: (own: (typeof penalties)[number]) => number): number =>
    tidied(sumOf(penalties, term) / penalties.length);
  const row = {
    plan: name,
    services: sumOf(plan.design, Number),
    set_up: tidied(setUp),
    service_late: meanOf(({ services }) => services.late),
    service_very_late: meanOf(({ services }) => services.veryLate),
    delivery_late: meanOf(({ deliveries }) => deliveries.late),
    delivery_very_late: meanOf(({ deliveries }) => deliveries.veryLate),
    total: mean,
    margin,
  };
  return { row, costs };
}

/** Both plans meet the same draws, so the margin of the saving is that of their differences. */
export function simulate(
  question: Question,
  sampling: Sampling,
  plan: Plan,
  usual: Plan | null,
): Analysis {
  const delays = new Delays(withFreshScenarios(question, sampling));
  const own = trialOf('This plan', plan, delays);
  const rival = usual && trialOf('Plan for the usual times', usual, delays);
  const cost = estimateOf(own.costs);
  const saving = rival && estimateOf(rival.costs.map((other, at) => other - own.costs[at]));
  return {
    tables: { simulation: rival ? [own.row, rival.row] : [own.row] },
    figures: {
      simulations: sampling.simulations,
      simulatedCost: cost.mean,
      simulatedMargin: cost.margin,
      ...(saving && { simulatedSaving: saving.mean, simulatedSavingMargin: saving.margin }),
    },
    warnings: [],
  };
}
