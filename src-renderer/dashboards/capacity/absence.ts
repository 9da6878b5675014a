import { readYesNo } from '../../../solver/core/table.ts';
import type { PlanSummary } from '../../../src-main/app/api.ts';

export type AnalysisPart = 'comparison' | 'unseen' | 'curve' | 'stress';

export const PENDING = 'This follows once the booking is settled.';

/** Why a part of the analysis is not there, and how to get it. */
export function whyAbsent(part: AnalysisPart, plan: PlanSummary): string {
  const { state, options, settings, result } = plan;
  if (readYesNo(settings.analysis) === false) {
    return 'The analysis is off. Turn on “Analyse the booking” under Data, and solve again.';
  }
  if (options.method !== 'auto') {
    return `The method “${options.method}” does no analysis. Choose “auto” under Advanced.`;
  }
  if (part === 'comparison' && settings.booking) {
    return 'This booking is your own. Clear “Price this booking” under Data to get this.';
  }
  if (state === 'running') return PENDING;
  if (state !== 'finished')
    return 'The solve ended before this was worked out. Solve again to get it.';
  if (result?.warnings.some((warning) => wasCutShort(part, warning))) {
    return 'There was no time for this. Solve again with a longer time limit.';
  }
  return part === 'unseen'
    ? 'No scenario was tested unseen. Set “Hold back” under Data to keep some for this test.'
    : 'This study leaves nothing to work out here.';
}

/** How the solver's warning names each part. */
const NAMES: Readonly<Record<AnalysisPart, RegExp>> = {
  comparison: /forecasts/,
  unseen: /unseen/,
  curve: /more or fewer|service levels/,
  stress: /stress/,
};

function wasCutShort(part: AnalysisPart, warning: string): boolean {
  return warning.startsWith('The analysis needs more time') && NAMES[part].test(warning);
}
