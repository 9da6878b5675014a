/**
 * What-ifs around the best booking. All are reported from quick packings first, and then again from
 * closer ones, for as long as the budget lasts.
 */
import { fromUnits } from '../../core/decimal.ts';
import { withoutNoise } from '../../core/format.ts';
import type { Analysis } from '../../core/score.ts';
import { isSame } from '../box.ts';
import type { Desk } from '../desk.ts';
import { QUICK, THOROUGH } from '../recourse/task.ts';
import type { Appraiser, Priced } from '../search/appraiser.ts';
import type { WhatIfs } from '../study.ts';
import { alternatives } from './alternatives.ts';
import { bookingCurve, serviceCurve } from './curves.ts';
import { heldBack } from './held-back.ts';
import type { Part, Subject } from './part.ts';
import { stressTest } from './stress.ts';

interface Question {
  readonly title: string;
  /** Null if the time ran out. */
  readonly answer: (subject: Subject) => Promise<Part | null>;
}

const COMPARISON = { title: 'the worth of planning and of forecasts', answer: alternatives };
const BOOKINGS = { title: 'the cost of booking more or fewer', answer: bookingCurve };
const UNSEEN = { title: 'the test on unseen scenarios', answer: heldBack };
const LEVELS = { title: 'the cost of other service levels', answer: serviceCurve };
const STRESS = { title: 'the stress test', answer: stressTest };
const QUESTIONS: readonly Question[] = [COMPARISON, BOOKINGS, UNSEEN, LEVELS, STRESS];

/** The curves may find better packings for the plan, so the comparison with it is made last. */
const PASSES = [
  { deepest: QUICK, questions: QUESTIONS },
  { deepest: THOROUGH, questions: [BOOKINGS, LEVELS, UNSEEN, COMPARISON] },
];

export async function analyse(
  desk: Desk,
  whatIfs: WhatIfs,
  appraiser: Appraiser,
  bound: number,
): Promise<void> {
  const { context, brief, reporter, dispatcher } = desk;
  let chosen = appraiser.best;
  if (!chosen) return;
  const money = (units: number): number => withoutNoise(fromUnits(units, brief.moneyScale));
  const parts = new Map<Question, Part>();
  reporter.polish();
  context.explain(merged(parts));

  for (const { deepest, questions } of PASSES) {
    for (const [at, question] of questions.entries()) {
      if (!dispatcher.proceed()) break;
      appraiser.dispatcher = dispatcher.part(1 / (questions.length - at));
      const part = await question.answer({ ...whatIfs, appraiser, chosen, bound, money, deepest });
      if (part) parts.set(question, part);
      appraiser.consider(chosen.booking);
      const best: Priced = appraiser.best ?? chosen;
      if (!isSame(best.booking, chosen.booking)) return analyse(desk, whatIfs, appraiser, bound);
      chosen = best;
      reporter.polish();
      context.explain(merged(parts));
    }
  }
}

function merged(parts: ReadonlyMap<Question, Part>): Analysis {
  const found = [...parts.values()];
  const missing = QUESTIONS.filter((question) => !parts.has(question)).map(({ title }) => title);
  const list = new Intl.ListFormat('en-GB').format(missing);
  return {
    tables: Object.fromEntries(found.flatMap(({ tables }) => Object.entries(tables))),
    figures: Object.fromEntries(found.flatMap(({ figures = {} }) => Object.entries(figures))),
    warnings: [
      ...found.flatMap(({ warnings = [] }) => warnings),
      ...(missing.length > 0 ? [`The analysis needs more time for ${list}.`] : []),
    ],
  };
}
