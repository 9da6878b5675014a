/** Whether there are enough scenarios: the question is solved again on other samples of the same size. */
import type { Budget } from '../../core/budget.ts';
import { tidied } from '../../core/format.ts';
import type { Highs } from '../../core/highs.ts';
import { Random } from '../../core/random.ts';
import { gapOf } from '../../core/result.ts';
import type { Analysis } from '../../core/score.ts';
import type { Plan, Question, Sampling } from '../problem.ts';
import { Planner } from '../search/planner.ts';
import { drawScenarios, STREAM } from '../travel-times.ts';
import { withFreshScenarios } from './simulation.ts';

function spreadOf(costs: readonly number[]): number {
  const [low, high] = [Math.min(...costs), Math.max(...costs)];
  return high > 0 ? tidied((high - low) / high) : 0;
}

/** Out of sample, a timetable keeps its services and is routed anew, as in the paper. */
export function testStability(
  question: Question,
  sampling: Sampling,
  { highs, budget, start }: { highs: Highs; budget: Budget; start: Plan },
): Analysis {
  const { seed, stabilitySamples } = sampling;
  const outside = new Planner(withFreshScenarios(question, sampling));
  const rows = [];
  for (let sample = 0; sample < stabilitySamples && !budget.exhausted; sample++) {
    const random = new Random(seed, STREAM.stability + sample);
    const scenarios = drawScenarios(question.links, question.scenarios.length, random);
    const planner = new Planner({ ...question, scenarios });
    const first = planner.consider(start.routes);
    const { bound } = planner.solve(highs, budget.share(1 / (stabilitySamples - sample)), {
      start,
    });
    const best = planner.best ?? first;
    const routes = outside.route(best.design) ?? best.routes;
    const costs = [best, { ...best, routes }].map((plan) => outside.costOf(plan));
    rows.push({
      sample: sample + 1,
      in_sample: tidied(best.cost),
      out_of_sample: tidied(Math.min(...costs)),
      gap: Number((gapOf(best.cost, Math.max(0, bound)) ?? 0).toFixed(6)),
    });
  }
  if (rows.length < 2) {
    return { tables: {}, figures: {}, warnings: ['There was no time left to test stability.'] };
  }
  const figures = {
    inSampleSpread: spreadOf(rows.map((row) => row.in_sample)),
    outOfSampleSpread: spreadOf(rows.map((row) => row.out_of_sample)),
  };
  return { tables: { stability: rows }, figures, warnings: [] };
}
