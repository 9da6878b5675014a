/** What the plan costs, how that is made up, and how it varies. */
import type { EChartsCoreOption } from 'echarts/core';
import type { NumberFormat } from '../../solver/core/format.ts';
import type { Result } from '../../solver/core/result.ts';
import { numberAt, textAt } from '../../solver/core/table.ts';
import type { Row, Tables } from '../../solver/core/table.ts';
import type { Figure } from '../figure.ts';
import type { Share } from '../shared/bars.ts';
import { costHistogram } from '../shared/distribution.ts';
import type { CostBand } from '../shared/distribution.ts';
import { roundMoney } from '../shared/money.ts';
import type { ChartSpec } from '../spec.ts';
import { axis, frame, literal, tooltip } from '../style.ts';
import type { ChartStyle } from '../style.ts';
import { nameOfCost } from '../transshipment/costs.ts';
import { averageAmount } from '../transshipment/network.ts';
import { savingFigure } from './average.ts';

const PARTS = [
  { label: 'Lane contracts', figure: 'fixedCost', column: undefined, colour: 'accent' },
  { label: 'Transport', figure: 'transportCost', column: 'transport_cost', colour: 'tint' },
  { label: 'Outsourcing', figure: 'outsourcingCost', column: 'outsourcing_cost', colour: 'spot' },
] as const;
const HEIGHT = 190;
const MOST_COLUMNS = 100;

function partsIn({ figures }: Result): (typeof PARTS)[number][] {
  return PARTS.filter(({ figure }) => figure !== 'outsourcingCost' || figures[figure] > 0);
}

export function costShares(result: Result): Share[] {
  return partsIn(result).map(({ label, figure, colour }) => ({
    label,
    amount: result.figures[figure],
    colour,
  }));
}

export function laneFigures(result: Result, format: NumberFormat): Figure[] {
  const { figures, tables, units } = result;
  const [money, amount] = [roundMoney(format, units.money), averageAmount(format, units.measure)];
  const { length: count } = tables.scenarios;
  const used = 'utilisation' in figures ? `, filled to ${format.percent(figures.utilisation)}` : '';
  const saving = savingFigure(result, format);
  return [
    {
      label: nameOfCost(result),
      value: money(result.objective ?? 0),
      detail: count > 1 ? `over ${format.count(count, 'scenario')}` : 'in total',
    },
    {
      label: 'Lanes open',
      value: format.number(figures.arcsOpen),
      detail: `of ${format.number(tables.arcs.length)}${used}`,
    },
    {
      label: 'Outsourced',
      value: format.percent(figures.outsourcedShare),
      detail: `of ${amount(figures.quantity)}`,
    },
    ...(saving ? [saving] : []),
  ];
}

export function distributionSpec(
  bands: readonly CostBand[],
  { objective, units }: Result,
): ChartSpec {
  const layers = [{ colour: 'accent', includes: () => true }] as const;
  const markers = [{ name: 'Expected', cost: objective ?? 0, colour: 'text' }] as const;
  const build = (style: ChartStyle): EChartsCoreOption =>
    costHistogram({ bands, money: roundMoney(style.format, units.money), layers, markers }, style);
  return {
    title: 'What these lanes may cost',
    note: 'The chance of each cost.',
    plots: [{ height: HEIGHT + 20, build }],
  };
}

/** The cheapest first. Of very many, an even selection that has both ends. */
export function scenariosByCost({ scenarios }: Tables): Row[] {
  const sorted = scenarios.toSorted((a, b) => numberAt(a, 'cost') - numberAt(b, 'cost'));
  if (sorted.length <= MOST_COLUMNS) return sorted;
  const step = (sorted.length - 1) / (MOST_COLUMNS - 1);
  return Array.from({ length: MOST_COLUMNS }, (_, at) => sorted[Math.round(at * step)]);
}

export function scenarioCostsSpec(rows: readonly Row[], result: Result): ChartSpec {
  const { length } = result.tables.scenarios;
  return {
    title: 'Cost by scenario',
    note:
      rows.length < length ? `${rows.length} of the ${length}, cheapest first.` : 'Cheapest first.',
    plots: [{ height: HEIGHT, build: (style) => scenarioCostsChart(rows, result, style) }],
    keys: partsIn(result).map(({ label, colour }) => ({ label, mark: 'box', colour })),
  };
}

function scenarioCostsChart(
  rows: readonly Row[],
  result: Result,
  style: ChartStyle,
): EChartsCoreOption {
  const money = roundMoney(style.format, result.units.money);
  const parts = partsIn(result).map(({ label, colour, column }) => ({
    label,
    colour,
    amounts: rows.map((row) => (column ? numberAt(row, column) : result.figures.fixedCost)),
  }));
  const describe = ([{ dataIndex }]: { dataIndex: number }[]): string[] => [
    `${rows[dataIndex].scenario}: ${money(numberAt(rows[dataIndex], 'cost'))}`,
    ...parts.map(({ label, amounts }) => `${label}: ${money(amounts[dataIndex])}`),
  ];
  return {
    ...frame(style),
    tooltip: { ...tooltip(style, describe), trigger: 'axis', axisPointer: { type: 'shadow' } },
    xAxis: {
      ...axis(style),
      type: 'category',
      splitLine: { show: false },
      data: rows.map((row) => literal(textAt(row, 'scenario'))),
    },
    yAxis: { ...axis(style, money), axisLine: { show: false }, splitNumber: 3 },
    series: parts.map(({ colour, amounts }) => ({
      type: 'bar',
      stack: 'cost',
      barCategoryGap: '18%',
      barMaxWidth: 48,
      color: style[colour],
      data: amounts,
    })),
  };
}
