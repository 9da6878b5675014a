/** What-ifs around the best booking, for as long as the budget lasts. */
import { fromUnits } from '../../core/decimal.ts';
import { withoutNoise } from '../../core/format.ts';
import type { Analysis } from '../../core/score.ts';
import type { Desk } from '../desk.ts';
import type { Appraiser } from '../search/appraiser.ts';
import type { WhatIfs } from '../study.ts';
import { alternatives } from './alternatives.ts';
import { bookingCurve, serviceCurve } from './curves.ts';
import { heldBack } from './held-back.ts';
import type { Part, Subject } from './part.ts';
import { stressTest } from './stress.ts';

/** A part gives null if the time ran out. Those that may find a better booking come first. */
const PARTS: readonly (readonly [string, (subject: Subject) => Promise<Part | null>])[] = [
  ['the cost of booking more or fewer', bookingCurve],
  ['the worth of planning and of forecasts', alternatives],
  ['the test on unseen scenarios', heldBack],
  ['the cost of other service levels', serviceCurve],
  ['the stress test', stressTest],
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
  const subject = { ...whatIfs, appraiser, chosen, bound, money };

  const parts: (Part | null)[] = [];
  for (const [at, [, work]] of PARTS.entries()) {
    appraiser.dispatcher = dispatcher.part(1 / (PARTS.length - at));
    parts.push(dispatcher.proceed() ? await work(subject) : null);
    if (appraiser.best !== chosen) return analyse(desk, whatIfs, appraiser, bound);
  }
  reporter.polish();
  context.explain(merged(parts));
}

function merged(parts: readonly (Part | null)[]): Analysis {
  const found = parts.filter((part) => part !== null);
  const missing = PARTS.filter((_, at) => !parts[at]).map(([title]) => title);
  const what = found.length > 0 ? new Intl.ListFormat('en-GB').format(missing) : 'the analysis';
  return {
    tables: Object.fromEntries(found.flatMap(({ tables }) => Object.entries(tables))),
    figures: Object.fromEntries(found.flatMap(({ figures = {} }) => Object.entries(figures))),
    warnings: missing.length > 0 ? [`There was no time for ${what}.`] : [],
  };
}
