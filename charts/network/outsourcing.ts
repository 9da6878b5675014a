/** Which commodities go to other carriers, and in which scenarios. */
import type { EChartsCoreOption } from 'echarts/core';
import { largestOf, sumOf } from '../../solver/core/arithmetic.ts';
import type { NumberFormat } from '../../solver/core/format.ts';
import type { Result } from '../../solver/core/result.ts';
import { numberAt, textAt } from '../../solver/core/table.ts';
import type { Row, Tables } from '../../solver/core/table.ts';
import { textWidth } from '../picture/drawing.ts';
import { ledgerPlot } from '../shared/ledger.ts';
import { roundMoney } from '../shared/money.ts';
import type { ChartSpec, Plot } from '../spec.ts';
import { axis, frame, literal, tooltip } from '../style.ts';
import type { ChartStyle } from '../style.ts';
import { averageAmount } from '../transshipment/network.ts';
import { nameOfCommodity } from './plan.ts';
import type { Focus } from './plan.ts';

export interface Outsourcing {
  /** Rows of the commodities table, the most outsourced first. */
  readonly commodities: readonly Row[];
  /** In their own order. It is empty where demand is certain. */
  readonly scenarios: readonly string[];
  /** In the order of the chart's marks. */
  readonly cells: readonly (Focus & { readonly row?: Row })[];
  readonly isCut: boolean;
}

const MOST = { commodities: 16, scenarios: 64 };
const [ROW_HEIGHT, AXIS_HEIGHT, MARGIN, MOST_NAME_WIDTH] = [22, 30, 14, 170];
const PALEST = 0.22;

function mostOutsourced(rows: readonly Row[]): Row[] {
  return rows.toSorted((a, b) => numberAt(b, 'outsourced') - numberAt(a, 'outsourced'));
}

export function outsourcingOf(tables: Tables): Outsourcing {
  const all = mostOutsourced(tables.commodities).filter((row) => numberAt(row, 'outsourced') > 0);
  const commodities = all.slice(0, MOST.commodities);
  const worst = new Set(mostOutsourced(tables.scenarios).slice(0, MOST.scenarios));
  const scenarios =
    worst.size > 1
      ? tables.scenarios.filter((row) => worst.has(row)).map((row) => textAt(row, 'scenario'))
      : [];
  const rows = new Map(tables.outsourced.map((row) => [`${row.commodity}\0${row.scenario}`, row]));
  const cells = commodities.flatMap((row): Outsourcing['cells'] => {
    const commodity = textAt(row, 'commodity');
    if (scenarios.length === 0) return [{ commodity }];
    return scenarios.map((scenario) => ({
      commodity,
      scenario,
      row: rows.get(`${commodity}\0${scenario}`),
    }));
  });
  const isCut = all.length > commodities.length || tables.scenarios.length > worst.size;
  return { commodities, scenarios, cells, isCut };
}

export function outsourcingSpec(
  outsourcing: Outsourcing,
  { units }: Result,
  format: NumberFormat,
): ChartSpec {
  const { commodities, scenarios, isCut } = outsourcing;
  const title = 'What is outsourced';
  const cut = isCut ? ' Only those with the most are shown.' : '';
  if (scenarios.length === 0)
    return { title, note: cut.trim(), plots: [listPlot(commodities, units.measure, format)] };
  const height = ROW_HEIGHT * commodities.length + AXIS_HEIGHT;
  return {
    title,
    note: `By commodity and scenario. The stronger the colour, the more. On the right is the average.${cut}`,
    plots: [{ height, build: (style, width) => gridChart(outsourcing, units, style, width) }],
  };
}

function shareOf(row: Row): number {
  return numberAt(row, 'outsourced') / numberAt(row, 'demand');
}

function listPlot(
  commodities: readonly Row[],
  unit: string | undefined,
  format: NumberFormat,
): Plot {
  const amount = averageAmount(format, unit);
  const rows = commodities.map((row) => ({
    name: nameOfCommodity(row),
    bar: numberAt(row, 'outsourced'),
    colour: 'spot' as const,
    cells: [amount(numberAt(row, 'outsourced')), format.percent(shareOf(row))],
  }));
  return ledgerPlot({ headings: ['Outsourced', 'Of its demand'], rows });
}

function gridChart(
  { commodities, scenarios, cells }: Outsourcing,
  units: Result['units'],
  style: ChartStyle,
  width: number,
): EChartsCoreOption {
  const { format } = style;
  const [amount, money] = [averageAmount(format, units.measure), roundMoney(format, units.money)];
  const names = commodities.map(nameOfCommodity);
  const means = commodities.map(
    (row) => `${amount(numberAt(row, 'outsourced'))} (${format.percent(shareOf(row))})`,
  );
  const rooms = [names, means].map((texts) =>
    Math.min(MOST_NAME_WIDTH, 12 + largestOf(texts, (text) => textWidth(text, 11))),
  );
  const cellWidth = (width - sumOf(rooms, (room) => room + MARGIN)) / scenarios.length;
  const largest = largestOf(cells, ({ row }) => numberAt(row ?? {}, 'quantity', 0));
  const bare = { type: 'category', axisLine: { show: false }, splitLine: { show: false } };
  const side = (texts: readonly string[], label: object): object => ({
    ...axis(style, undefined, { interval: 0, overflow: 'truncate', ...label }),
    ...bare,
    inverse: true,
    data: texts.map(literal),
  });

  function describe({ dataIndex }: { dataIndex: number }): string[] {
    const { commodity, scenario, row } = cells[dataIndex];
    const heading = `${commodity}, ${scenario}`;
    if (!row) return [heading, 'Nothing is outsourced'];
    const [quantity, share, cost] = ['quantity', 'share', 'cost'].map((name) =>
      numberAt(row, name),
    );
    return [heading, `${amount(quantity)}, which is ${format.percent(share)} of it`, money(cost)];
  }

  return {
    ...frame(style, {
      left: MARGIN + rooms[0],
      right: MARGIN + rooms[1],
      top: 0,
      bottom: AXIS_HEIGHT,
      outerBoundsMode: 'none',
    }),
    tooltip: tooltip(style, describe),
    xAxis: { ...axis(style), ...bare, data: scenarios.map(literal) },
    yAxis: [
      side(names, { color: style.text, width: rooms[0] - 6, margin: rooms[0], align: 'left' }),
      { ...side(means, { margin: rooms[1], align: 'right' }), position: 'right' },
    ],
    series: {
      type: 'scatter',
      symbol: 'rect',
      symbolSize: [Math.max(1, cellWidth - 2), ROW_HEIGHT - 2],
      emphasis: { scale: false },
      data: cells.map(({ row }, at) => ({
        value: [at % scenarios.length, Math.floor(at / scenarios.length)],
        itemStyle: row
          ? {
              color: style.spot,
              opacity: PALEST + ((1 - PALEST) * numberAt(row, 'quantity')) / largest,
            }
          : { color: style.line, opacity: 0.4 },
      })),
    },
  };
}
