/** The cost as the booking goes up or down, and as the service level does. */
import type { EChartsCoreOption } from 'echarts/core';
import type { NumberFormat } from '../../solver/core/format.ts';
import { numberAt, textAt } from '../../solver/core/table.ts';
import type { Row } from '../../solver/core/table.ts';
import type { Key } from '../keys.ts';
import { axis, frame, tooltip } from '../style.ts';
import type { ChartStyle } from '../style.ts';
import { averageMoney } from '../shared/money.ts';

export interface CurvePoint {
  readonly label: string;
  /** The first lines of its tooltip. */
  readonly facts: readonly string[];
  /** Null where no plan was found that meets the service level. */
  readonly cost: number | null;
  /** Null where it is proved that there is none. */
  readonly leastCost: number | null;
  readonly isChosen: boolean;
  readonly isAllowed: boolean;
}

const MISSED = 'Misses the service level';
const NOT_FOUND = 'No plan found at the service level';

export function bookingPoints(rows: readonly Row[], format: NumberFormat): CurvePoint[] {
  return rows.map((row) => ({
    ...costsOf(row),
    label: format.number(numberAt(row, 'quantity')),
    facts: [
      `${format.number(numberAt(row, 'quantity'))} × ${textAt(row, 'type')}`,
      `Can be carried: ${format.percent(numberAt(row, 'carried'))} of the time`,
    ],
    isChosen: row.change === 0,
    isAllowed: row.allowed !== 'no',
  }));
}

export function servicePoints(
  rows: readonly Row[],
  level: number,
  format: NumberFormat,
): CurvePoint[] {
  return rows.map((row) => {
    const label = format.percent(numberAt(row, 'service_level'));
    const booking = row.booking === null ? [] : [`Book ${textAt(row, 'booking')}`];
    return {
      ...costsOf(row),
      label,
      facts: [`Service level ${label}`, ...booking],
      isChosen: row.service_level === level,
      isAllowed: true,
    };
  });
}

function costsOf({ cost, least_cost }: Row): Pick<CurvePoint, 'cost' | 'leastCost'> {
  return {
    cost: typeof cost === 'number' ? cost : null,
    leastCost: typeof least_cost === 'number' ? least_cost : null,
  };
}

/** Whether a cheaper plan than the one found may exist. */
function isOpen({ cost, leastCost }: CurvePoint): boolean {
  if (leastCost === null) return false;
  return cost === null || cost - leastCost > 1e-9 * Math.abs(cost);
}

/** Only what the curve has. */
export function curveKeys(points: readonly CurvePoint[], costName: string): Key[] {
  const missed = points.filter(({ cost }) => cost === null);
  const miss = missed.some(isOpen) ? NOT_FOUND : MISSED;
  const keys: (Key | false)[] = [
    { label: costName, mark: 'line', colour: 'accent' },
    points.some(isOpen) && { label: 'Least possible', mark: 'dashes', colour: 'muted' },
    points.some(({ isAllowed }) => !isAllowed) && {
      label: 'Not allowed',
      mark: 'ring',
      colour: 'muted',
    },
    missed.length > 0 && { label: miss, mark: 'triangle', colour: 'bad' },
  ];
  return keys.filter((key) => key !== false);
}

export function describePoint(point: CurvePoint, money: (amount: number) => string): string[] {
  const { facts, cost, leastCost, isAllowed } = point;
  const miss = isOpen(point) ? NOT_FOUND : MISSED;
  return [
    ...facts,
    cost === null ? miss : `Cost: ${money(cost)}`,
    leastCost !== null && isOpen(point) && `Least possible: ${money(leastCost)}`,
    !isAllowed && 'Not allowed: outside the limits for this type',
  ].filter((line) => line !== false);
}

export function curveChart(
  points: readonly CurvePoint[],
  currency: string | undefined,
  style: ChartStyle,
): EChartsCoreOption {
  const money = averageMoney(style.format, currency);
  const describe = ([{ dataIndex }]: { dataIndex: number }[]): string[] =>
    describePoint(points[dataIndex], money);
  const costs = {
    type: 'line',
    color: style.accent,
    z: 3,
    showAllSymbol: true,
    data: points.map((point) => ({ value: point.cost, ...lookOf(point, style) })),
  };
  const floor = {
    type: 'line',
    color: style.muted,
    z: 2,
    symbolSize: 3,
    lineStyle: { width: 1.5, type: 'dashed' },
    data: points.some(isOpen) ? points.map(({ leastCost }) => leastCost) : [],
  };
  // A miss has no cost, so it stands at the top of an axis of its own.
  const misses = {
    type: 'scatter',
    yAxisIndex: 1,
    symbol: 'triangle',
    symbolSize: 10,
    itemStyle: { color: style.bad, opacity: 1 },
    data: points.map(({ cost }) => (cost === null ? 1 : null)),
  };
  return {
    ...frame(style, { top: 24 }),
    tooltip: { ...tooltip(style, describe), trigger: 'axis' },
    xAxis: { ...axis(style), type: 'category', data: points.map(({ label }) => label) },
    yAxis: [
      { ...axis(style, money), scale: true, splitNumber: 3 },
      { show: false, min: 0, max: 1 },
    ],
    series: [costs, floor, misses],
  };
}

function lookOf({ isChosen, isAllowed }: CurvePoint, style: ChartStyle): object {
  const look = { symbol: 'circle', symbolSize: 7 };
  if (isChosen) {
    const label = {
      show: true,
      formatter: 'This plan',
      distance: 9,
      textBorderColor: style.surface,
      textBorderWidth: 3,
      color: style.text,
      fontWeight: 560,
      fontSize: 11,
    };
    return { ...look, symbolSize: 12, label };
  }
  if (isAllowed) return look;
  return {
    ...look,
    itemStyle: { color: style.surface, borderColor: style.muted, borderWidth: 1.5 },
  };
}
