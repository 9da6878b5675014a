/** What the timetable costs, and how that is made up. */
import type { NumberFormat } from '../../solver/core/format.ts';
import type { Result } from '../../solver/core/result.ts';
import { numberAt } from '../../solver/core/table.ts';
import type { Figure } from '../figure.ts';
import { savingFigure } from '../network/average.ts';
import { distributionSpec } from '../network/costs.ts';
import type { Share } from '../shared/bars.ts';
import type { CostBand } from '../shared/distribution.ts';
import { roundMoney } from '../shared/money.ts';
import type { ChartSpec } from '../spec.ts';
import { nameOfCost } from '../transshipment/costs.ts';
import { averageAmount } from '../transshipment/network.ts';

export function costShares({ figures }: Result): Share[] {
  const shares: Share[] = [
    { label: 'Loaded moves', amount: figures.loadedCost, colour: 'accent' },
    { label: 'Empty moves', amount: figures.emptyCost, colour: 'tint' },
    { label: 'Waiting', amount: figures.waitingCost, colour: 'muted' },
    { label: 'Handling', amount: figures.handlingCost, colour: 'text' },
    { label: 'Outsourcing', amount: figures.outsourcingCost, colour: 'spot' },
  ];
  return shares.filter(({ amount }, at) => at === 0 || amount > 0);
}

export function vehicleFigures(result: Result, format: NumberFormat): Figure[] {
  const { figures, units, objective } = result;
  const fill = 'utilisation' in figures ? `, ${format.percent(figures.utilisation)} full` : '';
  return [
    {
      label: nameOfCost(result),
      value: roundMoney(format, units.money)(objective ?? 0),
      detail: `for a cycle of ${format.count(figures.periods, 'period')}`,
    },
    {
      label: 'Vehicles',
      value: format.number(figures.vehicles),
      detail: `${format.count(figures.moves, 'move')}${fill}`,
    },
    {
      label: 'Outsourced',
      value: format.percent(figures.outsourcedShare),
      detail: `of ${averageAmount(format, units.measure)(figures.quantity)}`,
    },
    savingFigure(result, format),
  ].filter((figure) => figure !== undefined);
}

export function spreadSpec(bands: readonly CostBand[], result: Result): ChartSpec {
  return { ...distributionSpec(bands, result), title: 'What a cycle may cost' };
}

/** What the scenario asks of the timetable. Without one, the averages. */
export function scenarioFacts(result: Result, format: NumberFormat, scenario?: string): Figure[] {
  const { figures, tables, units, objective } = result;
  const row = tables.scenarios.find((own) => own.scenario === scenario) ?? {
    demand: figures.quantity,
    outsourced: figures.quantity * figures.outsourcedShare,
    cost: objective,
  };
  const amount = averageAmount(format, units.measure);
  return [
    { label: 'Demand', value: amount(numberAt(row, 'demand')) },
    { label: 'Outsourced', value: amount(numberAt(row, 'outsourced')) },
    { label: 'Cost', value: roundMoney(format, units.money)(numberAt(row, 'cost')) },
  ];
}
