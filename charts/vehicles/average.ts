/** This timetable against the one for the average demand, in words. */
import type { NumberFormat } from '../../solver/core/format.ts';
import type { Result } from '../../solver/core/result.ts';
import { roundMoney } from '../shared/money.ts';

const SUBJECT = 'The best timetable found for the average demand';

/** Undefined where the plan has no analysis. */
export function verdictOnAverage(
  { figures, units }: Result,
  format: NumberFormat,
): string | undefined {
  if ('averagePlanShort' in figures) {
    const chance = format.percent(figures.averagePlanShort);
    return `${SUBJECT} could not carry all the freight ${chance} of the time. This one always can.`;
  }
  if (!('vss' in figures)) return undefined;
  if (figures.vss === 0) return `${SUBJECT} would do just as well.`;
  const money = roundMoney(format, units.money);
  const running = figures.loadedCost + figures.emptyCost + figures.waitingCost;
  const cheaper = running - figures.averagePlanTimetable;
  if (cheaper < 0.005)
    return `${SUBJECT} would cost ${money(figures.vss)} more over the same scenarios.`;
  const freight = figures.handlingCost > 0 ? 'outsourcing and handling' : 'outsourcing';
  return `${SUBJECT} would cost ${money(cheaper)} less to run, but ${money(cheaper + figures.vss)} more in ${freight}.`;
}
