/** The map with all of its places in view, for paper. The window's map is interactive. */
import type { EChartsCoreOption } from 'echarts/core';
import type { NumberFormat } from '../../../solver/core/format.ts';
import type { ChartSpec } from '../../spec.ts';
import { frame, literal } from '../../style.ts';
import type { ChartStyle } from '../../style.ts';
import { OUTLINES } from './outlines.ts';
import { fittedView, overlap, TURN, visibleBox } from './projection.ts';
import type { Point, Size, View } from './projection.ts';
import { labelsOf, MAP_KEYS } from './scene.ts';
import type { Scene, Site } from './scene.ts';

const HEIGHT = 430;
const [SEA, LAND, BORDER] = ['#e9f0f5', '#fcfcfb', '#c3ccd6'];
/** Room for the names of the outermost places. */
const NAME_ROOM = 60;

export function mapSpec(scene: Scene, format: NumberFormat): ChartSpec {
  const missing = `Not shown: ${format.count(scene.missing, 'place')} without coordinates. `;
  return {
    title: 'Map',
    note: `${scene.missing > 0 ? missing : ''}Outlines: Natural Earth.`,
    plots: [{ height: HEIGHT, build: (style, width) => mapChart(scene, width, style) }],
    keys: MAP_KEYS,
  };
}

function mapChart({ sites, lanes }: Scene, width: number, style: ChartStyle): EChartsCoreOption {
  const size = { width, height: HEIGHT - 8 };
  const view = fittedView(sites, { width: width - 2 * NAME_ROOM, height: size.height - 10 });
  const { scale } = view;
  const lines = lanes.map(({ end, place, hub, width: lineWidth }) => ({
    type: 'line',
    shape: { x1: hub.x * scale, y1: hub.y * scale, x2: place.x * scale, y2: place.y * scale },
    style: { stroke: end === 'origin' ? style.muted : hub.hub?.colour, lineWidth, opacity: 0.55 },
  }));
  const names = labelsOf(sites, scale).map(({ site, at }) => ({
    type: 'text',
    ...at,
    style: {
      text: literal(site.name),
      font: `${site.kind === 'facility' ? '600 12px' : '11px'} ${style.font}`,
      fill: site.kind === 'facility' ? style.text : style.muted,
      stroke: style.surface,
      align: 'center',
      verticalAlign: 'middle',
    },
  }));
  const network = {
    type: 'group',
    x: size.width / 2 - view.x * scale,
    y: size.height / 2 - view.y * scale,
    children: [...lines, ...sites.map((site) => marker(site, scale, style)), ...names],
  };
  return { ...frame(style), graphic: [...backdrop(view, size), network] };
}

export function backdrop(view: View, size: Size): object[] {
  return [{ type: 'rect', shape: size, style: { fill: SEA } }, ...land(view, size)];
}

/** Points beyond the edge are drawn on it, and those that fall together are dropped: the file stays small. */
function land(view: View, size: Size): object[] {
  const visible = visibleBox(view, size);
  const along = (degrees: number, most: number): number =>
    Math.min(most, Math.max(0, Math.round(2 * degrees * view.scale) / 2));
  return [-TURN, 0, TURN].flatMap((shift) => {
    const box = { ...visible, left: visible.left - shift, right: visible.right - shift };
    const pixelOf = ({ x, y }: Point): number[] => [
      along(x - box.left, size.width),
      along(y - box.top, size.height),
    ];
    return OUTLINES.filter((outline) => overlap(outline.box, box)).map(({ points }) => ({
      type: 'polygon',
      shape: { points: points.map(pixelOf).filter(isNew).filter(isTurn) },
      style: { fill: LAND, stroke: BORDER, lineWidth: 0.6 },
    }));
  });
}

/** Two copies of a corner would each take the other for a reason to go. */
function isNew([x, y]: number[], at: number, all: number[][]): boolean {
  return all[at - 1]?.[0] !== x || all[at - 1][1] !== y;
}

/** False for a point on a level or upright line between its neighbours. */
function isTurn(point: number[], at: number, all: number[][]): boolean {
  const isLevel = (axis: number): boolean =>
    all[at - 1]?.[axis] === point[axis] && all[at + 1]?.[axis] === point[axis];
  return !isLevel(0) && !isLevel(1);
}

function marker({ kind, hub, radius: r, x, y }: Site, scale: number, style: ChartStyle): object {
  const at = { x: x * scale, y: y * scale };
  const circle = (paint: object): object => ({ type: 'circle', ...at, shape: { r }, style: paint });
  const polygon = (points: number[][], paint: object): object => ({
    type: 'polygon',
    ...at,
    shape: { points },
    style: paint,
  });
  if (kind === 'destination') return circle({ fill: hub?.colour ?? style.muted, opacity: 0.8 });
  if (kind === 'origin')
    return polygon(
      [
        [0, -r],
        [r, r],
        [-r, r],
      ],
      { fill: style.text },
    );
  if (!hub) return circle({ fill: style.surface, stroke: style.muted, lineWidth: 1.5 });
  return polygon(
    [
      [0, -r],
      [r, 0],
      [0, r],
      [-r, 0],
    ],
    { fill: hub.colour, stroke: style.text, lineWidth: 1.5 },
  );
}
