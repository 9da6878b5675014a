/** What the analysis found, in plain words. Each gives null where its figures are absent. */
import type { NumberFormat } from '../../solver/core/format.ts';
import type { Result } from '../../solver/core/result.ts';
import { averageMoney } from '../shared/money.ts';

export interface Finding {
  readonly value: string;
  readonly text: string;
}

/** The value of the stochastic solution (VSS). */
export function savingFinding(result: Result, format: NumberFormat): Finding | null {
  const { figures, tables } = result;
  const booking = tables.alternatives?.find(({ plan }) => plan === 'average')?.booking;
  const rival = `Planning for average demand would book ${inProse(String(booking))}`;
  if ('averageShort' in figures) {
    return {
      value: 'The average plan falls short',
      text: `${rival}. No way was found to carry everything with that ${format.percent(figures.averageShort)} of the time, which misses the service level.`,
    };
  }
  if (!('vss' in figures)) return null;
  if (mostOf(result, 'vss') === 0) {
    return { value: 'No saving', text: `${rival}, which costs no more than this plan.` };
  }
  return {
    value: amountOf(result, 'vss', format),
    text: `${rival}, and cost this much more per period.`,
  };
}

/** The expected value of perfect information (EVPI). */
export function forecastFinding(result: Result, format: NumberFormat): Finding | null {
  if (!('evpi' in result.figures)) return null;
  if (mostOf(result, 'evpi') === 0) {
    return { value: 'Nothing', text: 'Knowing demand before you book would not lower the cost.' };
  }
  return {
    value: amountOf(result, 'evpi', format),
    text: 'Knowing demand before you book would save this much per period. No forecast is worth more.',
  };
}

export function unseenFinding(
  { figures, tables, units }: Result,
  format: NumberFormat,
): Finding | null {
  if (!('heldBackCarried' in figures)) return null;
  const { heldBackCost: cost, heldBackMargin: margin, heldBackCarried: carried } = figures;
  const money = averageMoney(format, units.money);
  const sample = `${format.count(tables.held_back.length, 'scenario')} that had no say in the booking`;
  if (!('heldBackCost' in figures)) {
    return { value: 'Not carried', text: `No way was found to carry any of the ${sample}.` };
  }
  const basis =
    carried < 1
      ? `Of ${sample}, only ${format.percent(carried)} could be carried; this is their average.`
      : `The average over ${sample}.`;
  if (!('heldBackMargin' in figures)) {
    return { value: money(cost), text: `${basis} One is too few for a confidence interval.` };
  }
  return {
    value: `${averageMoney(format)(cost)} ± ${money(margin)}`,
    text: `${basis} With 95% confidence, the true average is ${money(cost - margin)} to ${money(cost + margin)}.`,
  };
}

/** A count stays on the line of its type. */
function inProse(booking: string): string {
  return new Intl.ListFormat('en-GB').format(
    booking.replaceAll(' × ', '\u00a0×\u00a0').split('; '),
  );
}

function mostOf({ figures }: Result, name: string): number {
  return figures[`${name}High`] ?? figures[name];
}

/** A range, where the solver knows no more than that. */
function amountOf(result: Result, name: string, format: NumberFormat): string {
  const { figures, units } = result;
  const [low, high] = [figures[`${name}Low`] ?? figures[name], mostOf(result, name)];
  const [plain, money] = [averageMoney(format), averageMoney(format, units.money)];
  return plain(low) === plain(high) ? money(high) : `${plain(low)} to ${money(high)}`;
}

export const FINDINGS = [
  { title: 'Saved over the average plan', hint: 'VSS', part: 'comparison', find: savingFinding },
  {
    title: 'Worth of a perfect forecast',
    hint: 'EVPI',
    part: 'comparison',
    find: forecastFinding,
  },
  { title: 'Cost on unseen scenarios', hint: '', part: 'unseen', find: unseenFinding },
] as const;
