/** The scenario tree as a fan: each scenario's cost so far, from stage to stage. */
import type { EChartsCoreOption } from 'echarts/core';
import type { NumberFormat } from '../../solver/core/format.ts';
import type { ChartSpec } from '../spec.ts';
import { axis, frame, tooltip } from '../style.ts';
import type { ChartStyle } from '../style.ts';
import { costText } from './figures.ts';
import { isLeaf, nameOf, pathTo } from './tree.ts';
import type { TreeNode } from './tree.ts';

const MOST_PATHS = 100;
const MOST_POINTS = 2000;

/** The nodes to draw. Of a large tree, those of scenarios spread evenly from the cheapest to the dearest. */
export function fanOf(nodes: readonly TreeNode[]): TreeNode[] {
  const leaves = nodes.filter(isLeaf).sort((a, b) => a.total - b.total);
  const room = Math.max(2, Math.floor(MOST_POINTS / leaves[0].stage));
  const count = Math.min(leaves.length, MOST_PATHS, room);
  const stride = (leaves.length - 1) / Math.max(1, count - 1);
  const drawn = Array.from({ length: count }, (_, at) => leaves[Math.round(at * stride)]);
  return [...new Set(drawn.flatMap(pathTo))];
}

function pointOf({ stage, total }: TreeNode): number[] {
  return [stage, total];
}

function fanChart(
  fan: readonly TreeNode[],
  chosen: TreeNode | undefined,
  style: ChartStyle,
): EChartsCoreOption {
  const { format } = style;
  const describe = ({ dataIndex }: { dataIndex: number }): string[] => [
    nameOf(fan[dataIndex], format),
    `Chance: ${format.percent(fan[dataIndex].probability)}`,
    `Cost so far: ${costText(fan[dataIndex].total, format)}`,
  ];
  // One series holds all the edges, with a gap after each.
  const edges = fan.flatMap((node) =>
    node.parent ? [pointOf(node.parent), pointOf(node), [node.stage, null]] : [],
  );
  const line = { type: 'line', silent: true, symbol: 'circle' };
  return {
    ...frame(style, { right: 28 }),
    tooltip: tooltip(style, describe),
    xAxis: {
      ...axis(style, (stage) => (stage === 1 ? 'Now' : `Stage ${stage}`)),
      min: 1,
      max: 'dataMax',
      minInterval: 1,
      axisLine: { show: false },
      splitLine: { show: false },
    },
    yAxis: {
      ...axis(style, (cost) => format.rounded(cost, 9)),
      axisLine: { show: false },
      scale: true,
      splitNumber: 4,
    },
    series: [
      { ...line, showSymbol: false, color: style.tint, lineStyle: { width: 1.25 }, data: edges },
      { type: 'scatter', symbolSize: 7, color: style.accent, z: 3, data: fan.map(pointOf) },
      {
        ...line,
        symbolSize: 9,
        color: style.text,
        z: 4,
        data: chosen ? pathTo(chosen).map(pointOf) : [],
      },
    ],
  };
}

export function fanSpec(
  fan: readonly TreeNode[],
  format: NumberFormat,
  chosen?: TreeNode,
): ChartSpec {
  const [drawn, all] = [fan.filter(isLeaf).length, fan[0].scenarios];
  const which =
    drawn < all
      ? `${drawn} of ${format.count(all, 'scenario')}, from the cheapest to the dearest`
      : 'each scenario';
  return {
    title: 'How the costs branch',
    note: `The cost so far in ${which}.`,
    plots: [{ height: 220, build: (style) => fanChart(fan, chosen, style) }],
  };
}
