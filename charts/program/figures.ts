import type { NumberFormat } from '../../solver/core/format.ts';
import type { Settings } from '../../solver/core/model.ts';
import type { Result } from '../../solver/core/result.ts';
import { numberAt } from '../../solver/core/table.ts';
import type { Figure } from '../figure.ts';
import { tailDetail } from '../shared/tail.ts';

/** A program's costs have no currency, and may be of any size. */
export function costText(amount: number, format: NumberFormat): string {
  return format.rounded(amount, 5);
}

export function programFigures(result: Result, settings: Settings, format: NumberFormat): Figure[] {
  const { stages, scenarios, firstStageCost, recourseCost, tailCost } = result.figures;
  const riskWeight = numberAt(settings, 'risk_weight', 0);
  const serviceLevel = numberAt(settings, 'service_level', 1);
  const cost = format.rounded(result.objective ?? 0);
  if (stages === 1) return [{ label: 'Cost', value: cost, detail: 'in total' }];
  const over = format.count(scenarios, result.estimate ? 'sampled scenario' : 'scenario');
  return [
    {
      label: riskWeight > 0 ? 'Risk-weighted cost' : 'Expected cost',
      value: result.estimate ? `≈ ${cost}` : cost,
      detail: `over ${over}`,
    },
    {
      label: 'Cost now',
      value: costText(firstStageCost, format),
      detail: `${costText(recourseCost, format)} later`,
    },
    scenarios > 1 && {
      label: 'In bad scenarios',
      value: costText(tailCost, format),
      detail: tailDetail(settings, format),
    },
    'serviceLevel' in result.figures && {
      label: 'Covered',
      value: format.percent(result.figures.serviceLevel),
      detail: `at least ${format.percent(serviceLevel)} asked for`,
    },
    'optimumEstimate' in result.figures && {
      label: 'Estimated bound',
      value: `≈ ${costText(result.figures.optimumEstimate, format)}`,
      detail:
        'optimumMargin' in result.figures
          ? `± ${format.rounded(result.figures.optimumMargin, 3)}, not proved`
          : 'not proved',
    },
    'evpi' in result.figures && {
      label: 'Perfect forecast',
      value: costText(result.figures.evpi, format),
      detail: 'would save this',
    },
  ].filter((figure) => figure !== false);
}
