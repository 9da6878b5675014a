/**
 * What-ifs around the best booking. All are reported from quick packings first, and then again from
 * closer ones, for as long as the budget lasts.
 */
import { fromUnits } from '../../core/decimal.ts';
import { withoutNoise } from '../../core/format.ts';
import type { Analysis } from '../../core/score.ts';
import type { Desk } from '../desk.ts';
import { QUICK, THOROUGH } from '../recourse/task.ts';
import type { Appraiser } from '../search/appraiser.ts';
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

/** Those that may find a better booking come first. */
const REFINABLE: readonly Question[] = [
  { title: 'the worth of planning and of forecasts', answer: alternatives },
  { title: 'the cost of booking more or fewer', answer: bookingCurve },
  { title: 'the test on unseen scenarios', answer: heldBack },
  { title: 'the cost of other service levels', answer: serviceCurve },
];
const QUESTIONS = [...REFINABLE, { title: 'the stress test', answer: stressTest }];
const PASSES = [
  { deepest: QUICK, questions: QUESTIONS },
  { deepest: THOROUGH, questions: REFINABLE },
];

export async function analyse(
  desk: Desk,
  whatIfs: WhatIfs,
  appraiser: Appraiser,
  bound: number,
): Promise<void> {
  const { context, brief, reporter, dispatcher } = desk;
  const chosen = appraiser.best;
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
      if (appraiser.best !== chosen) return analyse(desk, whatIfs, appraiser, bound);
      if (part) context.explain(merged(parts.set(question, part)));
    }
  }
}

function merged(parts: ReadonlyMap<Question, Part>): Analysis {
  const found = [...parts.values()];
  const missing = QUESTIONS.filter((question) => !parts.has(question)).map(({ title }) => title);
  const state =
    found.length > 0 ? `lacks ${new Intl.ListFormat('en-GB').format(missing)}` : 'has to be made';
  return {
    tables: Object.fromEntries(found.flatMap(({ tables }) => Object.entries(tables))),
    figures: Object.fromEntries(found.flatMap(({ figures = {} }) => Object.entries(figures))),
    warnings: [
      ...found.flatMap(({ warnings = [] }) => warnings),
      ...(missing.length > 0 ? [`The analysis still ${state}. It needs more time.`] : []),
    ],
  };
}
