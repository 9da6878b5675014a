/** This plan against the one for the average demand. */
import type { NumberFormat } from '../../solver/core/format.ts';
import type { Result } from '../../solver/core/result.ts';
import type { Tables } from '../../solver/core/table.ts';
import type { Figure } from '../figure.ts';
import { barChart } from '../shared/bars.ts';
import { roundMoney } from '../shared/money.ts';
import type { ChartSpec } from '../spec.ts';
import type { ChartStyle } from '../style.ts';
import type { Lane } from './plan.ts';

export const AGAINST_AVERAGE = 'Against planning for the average';

export interface Difference {
  readonly label: string;
  readonly lanes: readonly Lane[];
}

export function savingFigure({ figures, units }: Result, format: NumberFormat): Figure | undefined {
  if ('averagePlanShort' in figures) {
    const value = format.percent(figures.averagePlanShort);
    return { label: 'A plan for the average fails', value, detail: 'of the time; this one never' };
  }
  if (!('vss' in figures)) return undefined;
  const value = roundMoney(format, units.money)(figures.vss);
  const share = format.percent(figures.vss / (figures.averagePlanCost || 1));
  return { label: 'Saving', value, detail: `${share} on a plan for the average` };
}

/** Undefined where the plan has no analysis. */
export function verdictOnAverage(
  { figures, units }: Result,
  format: NumberFormat,
): string | undefined {
  if ('averagePlanShort' in figures) {
    return `Lanes chosen for the average demand could not carry it all ${format.percent(figures.averagePlanShort)} of the time. These lanes carry every scenario.`;
  }
  if (!('vss' in figures)) return undefined;
  if (figures.vss === 0) return 'Lanes chosen for the average demand would do just as well.';
  const saving = roundMoney(format, units.money)(figures.vss);
  return `Lanes chosen for the average demand would cost ${saving} more over the same scenarios.`;
}

/** Undefined where the plan for the average has no cost to compare. */
export function savingSpec(result: Result, format: NumberFormat): ChartSpec | undefined {
  const { figures, objective, units } = result;
  if (!('vss' in figures)) return undefined;
  const money = roundMoney(format, units.money);
  const bars = (style: ChartStyle): Parameters<typeof barChart>[0] =>
    [
      { label: 'This plan', value: objective ?? 0, colour: style.accent },
      { label: 'Plan for the average', value: figures.averagePlanCost, colour: style.muted },
    ].map((bar) => ({ ...bar, text: money(bar.value) }));
  return {
    title: AGAINST_AVERAGE,
    plots: [{ height: 58, build: (style) => barChart(bars(style), style) }],
  };
}

/** The lanes that only one of the two plans has. */
export function differencesOf(
  lanes: readonly Lane[],
  { average_plan: rows = [] }: Tables,
): Difference[] {
  const forAverage = new Set(rows.map((row) => row.arc));
  return [
    {
      label: 'Only in this plan',
      lanes: lanes.filter(({ arc, isOpen }) => isOpen && !forAverage.has(arc)),
    },
    {
      label: 'Only in that plan',
      lanes: lanes.filter(({ arc, isOpen }) => !isOpen && forAverage.has(arc)),
    },
  ].filter((difference) => difference.lanes.length > 0);
}
