/** The loads against the target. */
import type { EChartsCoreOption } from 'echarts/core';
import { largestOf } from '../../solver/core/arithmetic.ts';
import type { NumberFormat } from '../../solver/core/format.ts';
import type { Result } from '../../solver/core/result.ts';
import { numberAt, textAt } from '../../solver/core/table.ts';
import type { Row } from '../../solver/core/table.ts';
import type { Figure } from '../figure.ts';
import type { ChartSpec } from '../spec.ts';
import { axis, frame, guide, guides, literal, tooltip } from '../style.ts';
import type { ChartStyle } from '../style.ts';

const MOST_BINS_DRAWN = 300;
/** With more, a bin's pieces are too thin to tell apart. */
const MOST_BINS_IN_PIECES = 60;
const MOST_PIECES_IN_A_BIN = 30;

interface Piece {
  readonly item: string;
  readonly size: number;
}

export function balancingFigures(result: Result, format: NumberFormat): Figure[] {
  const { target, largest, smallest, typicalDeviation } = result.figures;
  const amount = (value: number): string => amountText(value, result, format);
  const against = (load: number): string =>
    load === target
      ? 'on target'
      : `${amount(Math.abs(load - target))} ${load > target ? 'over' : 'under'}`;
  return [
    { label: 'Target', value: amount(target), detail: 'the mean load' },
    { label: 'Heaviest bin', value: amount(largest), detail: against(largest) },
    { label: 'Lightest bin', value: amount(smallest), detail: against(smallest) },
    result.criterion === 'Largest load'
      ? { label: 'Typical deviation', value: amount(typicalDeviation), detail: 'from the target' }
      : {
          label: 'Squared deviation',
          value: format.money(result.objective ?? 0),
          detail: 'summed over the bins',
        },
  ];
}

function amountText(value: number, { units }: Result, format: NumberFormat): string {
  const cut = Math.abs(value) < 1 ? value.toPrecision(3) : value.toFixed(3);
  return format.number(Number(cut), units.measure);
}

/** Of very many bins, an even selection from the heaviest to the lightest. */
export function binsDrawn({ tables: { bins } }: Result): readonly Row[] {
  if (bins.length <= MOST_BINS_IN_PIECES) return bins;
  const sorted = bins.toSorted((a, b) => numberAt(b, 'load') - numberAt(a, 'load'));
  const count = Math.min(MOST_BINS_DRAWN, bins.length);
  return Array.from(
    { length: count },
    (_, at) => sorted[Math.round((at * (bins.length - 1)) / (count - 1))],
  );
}

/** For each bin, the largest first. Undefined where there are too many to draw. */
function piecesIn({ tables: { bins, assignments } }: Result): Piece[][] | undefined {
  const most = largestOf(bins, (bin) => numberAt(bin, 'pieces'));
  if (bins.length > MOST_BINS_IN_PIECES || most > MOST_PIECES_IN_A_BIN || most === 0)
    return undefined;
  const byBin = Map.groupBy(assignments, ({ bin }) => bin);
  return bins.map(({ bin }) =>
    (byBin.get(bin) ?? [])
      .flatMap((row) =>
        Array.from({ length: numberAt(row, 'quantity') }, () => ({
          item: textAt(row, 'item'),
          size: numberAt(row, 'size'),
        })),
      )
      .sort((a, b) => b.size - a.size),
  );
}

function axesOf(bins: readonly Row[], style: ChartStyle): object {
  return {
    xAxis: {
      ...axis(style, undefined, { width: 90, overflow: 'truncate' }),
      type: 'category',
      splitLine: { show: false },
      data: bins.map((bin) => literal(textAt(bin, 'bin'))),
    },
    yAxis: { ...axis(style, (value) => style.format.rounded(value, 9)), splitNumber: 4 },
  };
}

function loadsChart(result: Result, style: ChartStyle): EChartsCoreOption {
  const [bins, pieces] = [binsDrawn(result), piecesIn(result)];
  const amount = (value: number): string => amountText(value, result, style.format);
  const layers = pieces
    ? Array.from({ length: largestOf(pieces, ({ length }) => length) }, (_, layer) =>
        pieces.map((own) => own.at(layer)?.size),
      )
    : [bins.map((bin) => numberAt(bin, 'load'))];
  const describe = ({ dataIndex, seriesIndex }: Record<string, number>): string[] => {
    const [bin, piece] = [bins[dataIndex], pieces?.[dataIndex][seriesIndex]];
    return [
      `${textAt(bin, 'bin')}: ${amount(numberAt(bin, 'load'))} in ${style.format.count(numberAt(bin, 'pieces'), 'piece')}`,
      ...(piece ? [`${piece.item}: ${amount(piece.size)}`] : []),
    ];
  };
  const target = guide({ yAxis: result.figures.target }, 'Target', style.text, { position: 'end' });
  return {
    ...frame(style, { top: 14, right: 56 }),
    ...axesOf(bins, style),
    tooltip: tooltip(style, describe),
    series: layers.map((data, layer) => ({
      type: 'bar',
      stack: 'load',
      barMaxWidth: 46,
      color: layer % 2 === 0 ? style.accent : style.tint,
      itemStyle: pieces && { borderColor: style.surface, borderWidth: 1, borderRadius: 2 },
      markLine: layer === 0 ? guides([target]) : undefined,
      data,
    })),
  };
}

export function loadsSpec(result: Result, format: NumberFormat): ChartSpec {
  const [all, drawn] = [result.tables.bins.length, binsDrawn(result).length];
  const notes = [
    result.units.measure && `In ${result.units.measure}.`,
    all > MOST_BINS_IN_PIECES && 'From the heaviest to the lightest.',
    drawn < all && `${format.number(drawn)} of ${format.number(all)} bins, evenly picked.`,
    piecesIn(result) && 'Each block is a piece.',
  ];
  return {
    title: 'Loads against the target',
    note: notes.filter(Boolean).join(' '),
    plots: [{ height: 250, build: (style) => loadsChart(result, style) }],
  };
}

function deviationsChart(result: Result, style: ChartStyle): EChartsCoreOption {
  const bins = binsDrawn(result);
  const deviations = bins.map((bin) => numberAt(bin, 'deviation'));
  const describe = ({ dataIndex }: { dataIndex: number }): string[] => [
    `${textAt(bins[dataIndex], 'bin')}: ${amountText(deviations[dataIndex], result, style.format)}`,
  ];
  return {
    ...frame(style),
    ...axesOf(bins, style),
    tooltip: tooltip(style, describe),
    series: {
      type: 'bar',
      barMaxWidth: 22,
      data: deviations.map((value) => ({
        value,
        itemStyle: { color: value > 0 ? style.accent : style.tint },
      })),
    },
  };
}

/** A close-up, since good plans differ by too little to see. Null if every load is on target. */
export function deviationsSpec(result: Result): ChartSpec | null {
  if (result.figures.spread === 0) return null;
  return {
    title: 'Over and under the target',
    note: result.units.measure && `In ${result.units.measure}.`,
    plots: [{ height: 124, build: (style) => deviationsChart(result, style) }],
  };
}
