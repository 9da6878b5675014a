/** What opening or closing one hub would cost, in the planner's words. */
import { numberAt, readYesNo, textAt } from '../../../solver/core/table.ts';
import type { Row } from '../../../solver/core/table.ts';
import type { PlanSummary } from '../../../src-main/app/api.ts';

export type Action = 'open' | 'close';

export interface Change {
  readonly hub: string;
  /** The extra cost, or a bound on it. Infinity if the change is not possible. */
  readonly extra: number;
  readonly isExact: boolean;
  readonly isAllowed: boolean;
}

/** The cheapest first. */
export function changesOf(rows: readonly Row[], action: Action): Change[] {
  return rows
    .filter((row) => row.action === action)
    .map((row) => ({
      hub: textAt(row, 'facility'),
      extra:
        row.possible === 'no'
          ? Infinity
          : numberAt(row, 'change', numberAt(row, 'least_change', -Infinity)),
      isExact: typeof row.change === 'number',
      isAllowed: row.allowed !== 'no',
    }))
    .sort((a, b) => a.extra - b.extra || 0);
}

export function describeChange(
  { extra, isExact }: Change,
  money: (amount: number) => string,
): string {
  if (extra === Infinity) return 'Not possible';
  if (extra === -Infinity) return 'Not worked out';
  if (isExact) {
    if (extra === 0) return 'Costs the same';
    return extra > 0 ? `+${money(extra)}` : `Saves ${money(-extra)}`;
  }
  // Rounded down, so that the bound stays true.
  const least = Math.floor(extra * 100) / 100;
  return least >= 0 ? `At least +${money(least)}` : `Saves at most ${money(-least)}`;
}

export const PENDING = 'This follows once the hubs are settled.';

const ANALYSING_METHODS = ['auto', 'benders', 'lagrangian'];

/** Why the plan has no changes, and how to get them. */
export function whyNoChanges({ state, options, settings }: PlanSummary): string {
  if (readYesNo(settings.analysis) === false) {
    return 'The analysis is off. Turn on “Analyse the hubs” under Data, and solve again.';
  }
  if (!ANALYSING_METHODS.includes(options.method)) {
    return `The method “${options.method}” does no analysis. Choose “auto” under Advanced.`;
  }
  return state === 'running'
    ? PENDING
    : 'The solve ended before this was worked out. Solve again to get it.';
}
