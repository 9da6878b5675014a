/** What planning for delays is worth, and how far the sample can be trusted. */
import type { NumberFormat } from '../../solver/core/format.ts';
import type { Result } from '../../solver/core/result.ts';
import { numberAt, textAt } from '../../solver/core/table.ts';
import type { Figure } from '../figure.ts';
import { ledgerPlot } from '../shared/ledger.ts';
import type { LedgerRow } from '../shared/ledger.ts';
import { averageMoney } from '../shared/money.ts';
import type { ChartSpec } from '../spec.ts';

const COLUMNS = {
  set_up: 'Before penalties',
  service_late: 'Services late',
  service_very_late: 'Very late',
  delivery_late: 'Deliveries late',
  delivery_very_late: 'Very late',
  total: 'Estimated cost',
};

/** The first is worked out on the plan's own scenarios. The others are estimates, and say so. */
export function savingFigures({ figures, units, tables }: Result, format: NumberFormat): Figure[] {
  const money = averageMoney(format, units.money);
  const roughly = (amount: number): string =>
    money(Math.abs(amount) >= 100 ? Math.round(amount) : amount);
  const margin = (amount: number): string => `± ${roughly(amount)}, with 95% confidence`;
  const share = format.percent(figures.saving / (figures.usualCost || 1));
  const doubt = figures.usualGap > 0 ? `, whose gap is ${format.gap(figures.usualGap)}` : '';
  return [
    'saving' in figures && {
      label: 'Saving on these scenarios',
      value: roughly(figures.saving),
      detail: `${share} below a plan for the usual times${doubt}`,
    },
    'simulatedSaving' in figures && {
      label: 'Estimated saving on fresh draws',
      value: roughly(figures.simulatedSaving),
      detail: margin(figures.simulatedSavingMargin),
    },
    'simulatedCost' in figures && {
      label: 'Estimated cost on fresh draws',
      value: roughly(figures.simulatedCost),
      detail: margin(figures.simulatedMargin),
    },
    'inSampleSpread' in figures && {
      label: `Spread over ${format.count(tables.stability.length, 'other sample')}`,
      value: format.percent(figures.inSampleSpread),
      detail: `and ${format.percent(figures.outOfSampleSpread)} on fresh draws`,
    },
  ].filter((figure) => figure !== false);
}

export function simulationSpec(
  { tables, figures, units }: Result,
  format: NumberFormat,
): ChartSpec | null {
  const { simulation = [] } = tables;
  if (simulation.length === 0) return null;
  const isLarge = figures.simulatedCost >= 1000;
  const money = (amount: number): string =>
    averageMoney(format, units.money)(isLarge ? Math.round(amount) : amount);
  const rows = simulation.map((row, at): LedgerRow => ({
    name: textAt(row, 'plan'),
    bar: numberAt(row, 'total'),
    colour: at === 0 ? 'accent' : 'muted',
    cells: Object.keys(COLUMNS).map((column) => money(numberAt(row, column))),
  }));
  return {
    title: 'On fresh travel times: an estimate',
    note: `Mean costs over ${format.count(figures.simulations, 'new draw')}, with all penalties charged. Nothing here is proved.`,
    plots: [ledgerPlot({ headings: Object.values(COLUMNS), rows })],
  };
}
