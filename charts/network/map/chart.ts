/** The whole network, for paper. The window's is interactive. */
import type { EChartsCoreOption } from 'echarts/core';
import type { Key } from '../../keys.ts';
import type { ChartSpec } from '../../spec.ts';
import { frame, literal } from '../../style.ts';
import type { ChartStyle } from '../../style.ts';
import { backdrop } from '../../transshipment/map/chart.ts';
import { fittedView } from '../../transshipment/map/projection.ts';
import { NODE_RADIUS, sceneOf } from './scene.ts';
import type { Curve, Network, Scene, Stroke } from './scene.ts';

const HEIGHT = 450;
/** Room for the names of the outermost nodes. */
const NAME_ROOM = 60;

export function networkSpec(network: Network, note: string, keys: readonly Key[]): ChartSpec {
  return {
    title: 'The network',
    note: network.layout.isMap ? `${note} Outlines: Natural Earth.`.trim() : note,
    plots: [{ height: HEIGHT, build: (style, width) => networkChart(network, width, style) }],
    keys,
  };
}

function networkChart(network: Network, width: number, style: ChartStyle): EChartsCoreOption {
  const { sites, isMap } = network.layout;
  const size = { width, height: HEIGHT - 8 };
  const view = fittedView(sites, { width: width - 2 * NAME_ROOM, height: size.height - 10 });
  const group = {
    type: 'group',
    x: size.width / 2 - view.x * view.scale,
    y: size.height / 2 - view.y * view.scale,
    children: shapesOf(sceneOf(network, view.scale), style),
  };
  return { ...frame(style), graphic: [...(isMap ? backdrop(view, size) : []), group] };
}

function curved({ start, control, end }: Curve, style: object): object {
  const shape = {
    x1: start.x,
    y1: start.y,
    cpx1: control.x,
    cpy1: control.y,
    x2: end.x,
    y2: end.y,
  };
  return { type: 'bezierCurve', shape, style };
}

function shapesOf({ closed, open, outsourced, nodes }: Scene, style: ChartStyle): object[] {
  const arrowed = ({ curve, width, colour, arrow }: Stroke, lineDash?: number[]): object[] => [
    curved(curve, { stroke: style[colour], lineWidth: width, lineDash }),
    { type: 'polygon', shape: { points: arrow }, style: { fill: style[colour] } },
  ];
  const lettering = {
    font: `600 12px ${style.font}`,
    fill: style.text,
    stroke: style.surface,
    align: 'center',
    verticalAlign: 'middle',
  };
  return [
    ...closed.map(({ curve }) =>
      curved(curve, { stroke: style.muted, lineWidth: 0.8, opacity: 0.22 }),
    ),
    ...open.map(({ curve, casing }) =>
      curved(curve, { stroke: style.tint, lineWidth: casing, opacity: 0.7 }),
    ),
    ...outsourced.flatMap((stroke) => arrowed(stroke, [5, 3])),
    ...open.flatMap((stroke) => arrowed(stroke)),
    ...nodes.map(({ x, y, isServed }) => ({
      type: 'circle',
      shape: { cx: x, cy: y, r: NODE_RADIUS },
      style: { fill: style.surface, stroke: isServed ? style.text : style.muted, lineWidth: 2 },
    })),
    ...nodes.flatMap(({ name, label }) =>
      label ? { type: 'text', ...label, style: { ...lettering, text: literal(name) } } : [],
    ),
  ];
}
