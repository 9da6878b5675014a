/** What the present value of a decision setting means, in the planner's words. */
import type { Settings } from '../../../solver/core/model.ts';
import { numberAt } from '../../../solver/core/table.ts';
import { format } from '../../lib/locale.ts';

export function decisionHelp(
  model: string,
  setting: string,
  settings: Settings,
): string | undefined {
  const value = numberAt(settings, setting);
  if (Number.isNaN(value)) return undefined;
  const tail = format.percent(1 - numberAt(settings, 'risk_level', 0.9));
  switch (setting) {
    case 'service_level':
      // Other models have service levels too, but these words are about a booking.
      if (model !== 'capacity') return undefined;
      return value === 1
        ? 'Everything is carried in every scenario. Lower it to plan without the rarest peaks.'
        : `Everything is carried at least ${format.percent(value)} of the time. The plan names the exceptions.`;
    case 'risk_weight':
      return value === 0
        ? 'Only the average cost counts. Raise it to guard against dear scenarios.'
        : `The dearest ${tail} of scenarios count for ${format.percent(value)}, and the average for ${format.percent(1 - value)}.`;
    case 'risk_level':
      return `Risk aversion looks at the dearest ${tail}.`;
    default:
      return undefined;
  }
}
