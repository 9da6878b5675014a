/** The flows from origins through hubs to destinations, with the small places grouped. */
import type { EChartsCoreOption } from 'echarts/core';
import { largestOf } from '../../solver/core/arithmetic.ts';
import { frame, literal, tooltip } from '../style.ts';
import type { ChartStyle } from '../style.ts';
import { averageAmount, legsOf, onePlace, totalOf } from './network.ts';
import type { End, Flow, Hub, Leg, Places } from './network.ts';

export interface SankeyNode extends Places {
  readonly quantity: number;
  readonly colour?: string;
}

interface SankeyLink {
  readonly source: SankeyNode;
  readonly target: SankeyNode;
  readonly hub: SankeyNode;
  readonly quantity: number;
}

export interface Sankey {
  /** Column by column, from the top. */
  readonly nodes: readonly SankeyNode[];
  readonly links: readonly SankeyLink[];
}

const MOST_NAMED = 16;
/** Where places must be grouped, one with less of the whole is too thin to be worth its name. */
const LEAST_SHARE_NAMED = 0.01;
const DEPTHS = { origin: 0, facility: 1, destination: 2 };
const LABEL_WIDTH = 140;
const NODE_GAP = 10;
const MARGIN = 12;

export function sankeyOf(flows: readonly Flow[], hubs: readonly Hub[]): Sankey {
  const byHub = Map.groupBy(flows, ({ facility }) => facility);
  const middle = byMainOrigin(hubs, flows).flatMap(({ name, colour }) => {
    const own = byHub.get(name);
    return own ? [{ ...onePlace('facility', name), colour, quantity: totalOf(own) }] : [];
  });
  const [left, right] = (['origin', 'destination'] as const).map((end) =>
    sideOf(end, legsOf(flows, end), middle),
  );
  return {
    nodes: [...left.nodes, ...middle, ...right.nodes],
    links: [...left.links, ...right.links],
  };
}

/** Hubs that draw on the same origin stand together. */
function byMainOrigin(hubs: readonly Hub[], flows: readonly Flow[]): Hub[] {
  const largestLast = legsOf(flows, 'origin').sort((a, b) => a.quantity - b.quantity);
  const mainOrigins = new Map(largestLast.map(({ hub, place }) => [hub, place]));
  return [...Map.groupBy(hubs, ({ name }) => mainOrigins.get(name)).values()].flat();
}

/** Each place stands beside its main hub, which keeps crossings few. */
function sideOf(end: End, legs: readonly Leg[], hubs: readonly SankeyNode[]): Sankey {
  const places = Array.from(
    Map.groupBy(legs, ({ place }) => place),
    ([name, own]) => ({
      name,
      legs: own,
      quantity: totalOf(own),
      mainHub: own.toSorted((a, b) => b.quantity - a.quantity)[0].hub,
    }),
  ).sort((a, b) => b.quantity - a.quantity);
  const least = places.length > MOST_NAMED ? LEAST_SHARE_NAMED * totalOf(places) : 0;
  const named = new Set(places.slice(0, MOST_NAMED).filter(({ quantity }) => quantity >= least));

  const groups = hubs.flatMap((hub) => {
    const own = places.filter(({ mainHub }) => mainHub === hub.label);
    const small = own.filter((place) => !named.has(place));
    const large = own.filter((place) => named.has(place)).map((place) => [place]);
    return small.length > 0 ? [...large, small] : large;
  });
  const nodes = groups.map((group) => ({
    kind: end,
    label: group.length === 1 ? group[0].name : `${group.length} small ${end}s`,
    names: group.map(({ name }) => name),
    quantity: totalOf(group),
  }));
  const links = groups.flatMap((group, at) =>
    linksOf(
      nodes[at],
      group.flatMap((place) => place.legs),
      hubs,
    ),
  );
  return { nodes, links };
}

function linksOf(
  node: SankeyNode,
  legs: readonly Leg[],
  hubs: readonly SankeyNode[],
): SankeyLink[] {
  const byHub = Map.groupBy(legs, ({ hub }) => hub);
  return hubs.flatMap((hub) => {
    const own = byHub.get(hub.label);
    const [source, target] = node.kind === 'origin' ? [node, hub] : [hub, node];
    return own ? [{ source, target, hub, quantity: totalOf(own) }] : [];
  });
}

function longestColumn({ nodes }: Sankey): number {
  return largestOf(Map.groupBy(nodes, ({ kind }) => kind).values(), ({ length }) => length);
}

/** Room for a label beside each node. */
export function heightOf(sankey: Sankey): number {
  return 2 * MARGIN + Math.max(180, 2 * NODE_GAP * longestColumn(sankey));
}

/** Each node's top, as a share of the height. Left to itself, ECharts piles a short column at the top. */
function topsOf(sankey: Sankey): number[] {
  const gaps = (NODE_GAP * (longestColumn(sankey) - 1)) / (heightOf(sankey) - 2 * MARGIN);
  return [...Map.groupBy(sankey.nodes, ({ kind }) => kind).values()].flatMap((column) => {
    const isLongest = column.length === longestColumn(sankey) && column.length > 1;
    const gap = gaps / (isLongest ? column.length - 1 : column.length);
    return column.map((_, at) => {
      const above = totalOf(column.slice(0, at)) / totalOf(column);
      return above * (1 - gaps) + gap * (isLongest ? at : at + 0.5);
    });
  });
}

export function sankeyChart(
  sankey: Sankey,
  unit: string | undefined,
  style: ChartStyle,
): EChartsCoreOption {
  const { nodes, links } = sankey;
  const tops = topsOf(sankey);
  const amount = averageAmount(style.format, unit);
  const ids = new Map(nodes.map((node, at) => [node, `node ${at}`]));

  function describe({ dataType, dataIndex }: { dataType: string; dataIndex: number }): string[] {
    if (dataType !== 'edge') return [nodes[dataIndex].label, amount(nodes[dataIndex].quantity)];
    const { source, target, quantity } = links[dataIndex];
    return [`${source.label} → ${target.label}`, amount(quantity)];
  }

  const series = {
    type: 'sankey',
    left: LABEL_WIDTH + 14,
    right: LABEL_WIDTH + 14,
    top: MARGIN,
    bottom: MARGIN,
    nodeWidth: 12,
    nodeGap: NODE_GAP,
    layoutIterations: 0,
    draggable: false,
    emphasis: { focus: 'adjacency' },
    label: {
      formatter: ({ dataIndex }: { dataIndex: number }) => literal(nodes[dataIndex].label),
      color: style.text,
      fontSize: 11,
      width: LABEL_WIDTH,
      overflow: 'truncate',
    },
    data: nodes.map((node, at) => ({
      localY: tops[at],
      name: ids.get(node),
      depth: DEPTHS[node.kind],
      itemStyle: { color: node.colour ?? style.muted },
      label: {
        position: node.kind === 'origin' ? 'left' : 'right',
        ...(node.kind === 'facility' && { fontSize: 12, fontWeight: 620 }),
        ...(node.names.length > 1 && { color: style.muted }),
      },
    })),
    links: links.map(({ source, target, hub, quantity }) => ({
      source: ids.get(source),
      target: ids.get(target),
      value: quantity,
      lineStyle: { color: hub.colour, opacity: 0.38 },
    })),
  };
  return { ...frame(style), tooltip: tooltip(style, describe), series: [series] };
}
