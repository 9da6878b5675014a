/** How likely each cost is. */
import type { EChartsCoreOption } from 'echarts/core';
import { sumOf } from '../../solver/core/arithmetic.ts';
import type { Key } from '../keys.ts';
import { axis, frame, guide, guides, tooltip } from '../style.ts';
import type { ChartStyle } from '../style.ts';
import type { RowSelection } from '../selection.ts';

export interface PricedScenario {
  readonly name: string;
  readonly probability: number;
  readonly cost: number;
}

export interface CostBand<S = PricedScenario> {
  readonly centre: number;
  /** The cheapest first. */
  readonly scenarios: readonly S[];
}

interface Marker {
  readonly name: string;
  readonly cost: number;
  readonly colour: Key['colour'];
}

interface Histogram<S> {
  readonly bands: readonly CostBand<S>[];
  readonly money: (amount: number) => string;
  /** The kinds of scenario that are stacked in each bar. */
  readonly layers: readonly { colour: Key['colour']; includes: (scenario: S) => boolean }[];
  readonly markers: readonly Marker[];
  /** The costs from here up are shaded. */
  readonly shadedFrom?: number;
}

export function chanceOf(scenarios: readonly PricedScenario[]): number {
  // A long sum loses its last digits, and a certainty should not read as 99.9%.
  return Number(sumOf(scenarios, ({ probability }) => probability).toPrecision(12));
}

const BAND_COUNT = 21;

/** Bands of one width. The lowest and the highest cost are each in the middle of theirs. */
export function costBands<S extends PricedScenario>(scenarios: readonly S[]): CostBand<S>[] {
  const sorted = scenarios.toSorted((a, b) => a.cost - b.cost);
  const [lowest, highest] = [sorted[0].cost, sorted[sorted.length - 1].cost];
  const margin = highest > lowest ? 0 : Math.abs(lowest) / 2 || 1;
  const start = lowest - margin;
  const width = (highest + margin - start) / (BAND_COUNT - 1);
  const members = Map.groupBy(sorted, ({ cost }) => Math.round((cost - start) / width));
  return Array.from({ length: BAND_COUNT }, (_, index) => ({
    centre: start + index * width,
    scenarios: members.get(index) ?? [],
  }));
}

export function nameOfCosts({ scenarios }: CostBand, money: (amount: number) => string): string {
  const ends = [scenarios[0], scenarios[scenarios.length - 1]].map(({ cost }) => money(cost));
  return [...new Set(ends)].join(' to ');
}

export function rowsOfBand(band: CostBand, money: (amount: number) => string): RowSelection {
  const names = new Set<unknown>(band.scenarios.map(({ name }) => name));
  return {
    table: 'scenarios',
    label: nameOfCosts(band, money),
    includes: (row) => names.has(row.scenario),
  };
}

export function costHistogram<S extends PricedScenario>(
  { bands, money, layers, markers, shadedFrom }: Histogram<S>,
  style: ChartStyle,
): EChartsCoreOption {
  const { format } = style;
  const width = bands[1].centre - bands[0].centre;
  const [min, max] = [bands[0].centre - width, bands[bands.length - 1].centre + width];
  const scenarios = bands.flatMap((band) => band.scenarios);
  const dearest = scenarios[scenarios.length - 1].cost;

  function describe([{ dataIndex }]: { dataIndex: number }[]): string[] {
    const band = bands[dataIndex];
    if (band.scenarios.length === 0) return ['No scenario costs this much'];
    const chance = format.percent(chanceOf(band.scenarios));
    return [
      nameOfCosts(band, money),
      `${chance}, in ${format.count(band.scenarios.length, 'scenario')}`,
    ];
  }

  /** Each name has a line of its own above the plot, and leans away from the nearer edge. */
  function marker({ name, cost, colour }: Marker, line: number): object {
    const align = ['left', 'center', 'right'][Math.floor((3 * (cost - min)) / (max - min))];
    return guide({ xAxis: cost }, `${name} ${money(cost)}`, style[colour], {
      distance: 3 + 14 * line,
      align,
    });
  }

  const bars = layers.map(({ colour, includes }) => ({
    type: 'bar',
    stack: 'chance',
    barCategoryGap: '12%',
    color: style[colour],
    data: bands.map((band) => [band.centre, chanceOf(band.scenarios.filter(includes))]),
  }));
  const marks = {
    type: 'line',
    markLine: guides(markers.map(marker)),
    markArea: {
      silent: true,
      itemStyle: { color: style.warn, opacity: 0.11 },
      data:
        shadedFrom === undefined ? [] : [[{ xAxis: shadedFrom }, { xAxis: dearest + width / 2 }]],
    },
  };
  return {
    ...frame(style, { top: 4 + 14 * markers.length }),
    tooltip: { ...tooltip(style, describe), trigger: 'axis', axisPointer: { type: 'none' } },
    xAxis: {
      ...axis(style, money, { showMinLabel: false, showMaxLabel: false }),
      min,
      max,
      splitLine: { show: false },
    },
    yAxis: {
      ...axis(style, (chance) => format.percent(chance)),
      axisLine: { show: false },
      splitNumber: 3,
      // Rounding up would take the axis past 100%.
      ...(bands.some((band) => chanceOf(band.scenarios) > 0.75) && { max: 1, interval: 0.25 }),
    },
    series: [...bars, marks],
  };
}
