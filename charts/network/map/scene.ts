/** The network in pixels, for the window and for paper alike. */
import { largestOf } from '../../../solver/core/arithmetic.ts';
import type { Key } from '../../keys.ts';
import { overlap } from '../../transshipment/map/projection.ts';
import type { Box, Point } from '../../transshipment/map/projection.ts';
import type { Handover, Lane } from '../plan.ts';
import type { Layout, Site } from './layout.ts';

export interface Network {
  readonly layout: Layout;
  readonly lanes: readonly Lane[];
  readonly handovers: readonly Handover[];
}

/** A quadratic curve. It bends to the right of its direction, which keeps the way back apart. */
export interface Curve {
  readonly start: Point;
  readonly control: Point;
  readonly end: Point;
}

export interface Stroke {
  readonly curve: Curve;
  readonly width: number;
  readonly colour: Key['colour'];
  /** The corners of its arrowhead. */
  readonly arrow: number[][];
}

export interface Scene {
  readonly closed: readonly { lane: Lane; curve: Curve }[];
  /** The heaviest first. The casing is the width of the capacity. */
  readonly open: readonly (Stroke & { lane: Lane; casing: number })[];
  readonly outsourced: readonly (Stroke & { handover: Handover })[];
  readonly nodes: readonly (Site & { isServed: boolean; label?: Point })[];
}

export const NODE_RADIUS = 5.5;
const WIDTHS = { least: 1.25, most: 9 };
/** A curve's control point lies this many pixels off the straight line, plus a share of its length. */
const BEND = { least: 11, share: 0.07, further: 20 };
/** A handover with less than this share of the heaviest load would only clutter the picture. */
const LEAST_HANDOVER = 0.02;
const [LETTER_WIDTH, LINE_HEIGHT] = [7, 14];

export function networkKeys(isAverage: boolean): Key[] {
  return [
    { label: 'Load', mark: 'line', colour: 'accent' },
    { label: 'Capacity', mark: 'box', colour: 'tint' },
    { label: isAverage ? 'Usually full' : 'Full', mark: 'line', colour: 'warn' },
    { label: 'Outsourced', mark: 'dashes', colour: 'spot' },
    { label: 'Not contracted', mark: 'shade', colour: 'muted' },
  ];
}

/** `scale` is the pixels to a unit of the layout. Widths are the same in every scenario. */
export function sceneOf({ layout, lanes, handovers }: Network, scale: number): Scene {
  const sites = layout.sites.map(({ name, x, y }) => ({ name, x: x * scale, y: y * scale }));
  const curveFor = curveDealer(sites);
  const contracted = lanes.filter(({ isOpen }) => isOpen);
  const peak =
    largestOf(contracted, (lane) => lane.peak) || largestOf(handovers, (one) => one.quantity);
  const roomiest = largestOf(contracted, ({ capacity }) => (capacity < Infinity ? capacity : 0));
  // Capacity far beyond any load would leave the loads too thin to compare.
  const widest = Math.max(peak, Math.min(roomiest, 1.5 * peak)) || 1;
  const widthOf = (amount: number): number =>
    Math.max(WIDTHS.least, WIDTHS.most * Math.min(1, amount / widest));
  function stroke(ends: Lane | Handover, amount: number, colour: Key['colour']): Stroke {
    const [curve, width] = [curveFor(ends), widthOf(amount)];
    return { curve, width, colour, arrow: arrowOn(curve, width) };
  }
  const open = contracted.map((lane) => ({
    ...stroke(lane, lane.ownLoad, colourOf(lane)),
    lane,
    casing: lane.capacity < Infinity ? widthOf(lane.capacity) : 0,
  }));
  const closed = lanes
    .filter(({ isOpen }) => !isOpen)
    .map((lane) => ({ lane, curve: curveFor(lane) }));
  const outsourced = handovers
    .filter(({ quantity }) => handovers.length === 1 || quantity >= LEAST_HANDOVER * peak)
    .map((handover) => ({ ...stroke(handover, handover.quantity, 'spot'), handover }));
  const served = new Set(contracted.flatMap(({ from, to }) => [from, to]));
  const labels = labelsOf(sites, [...open, ...outsourced]);
  return {
    closed,
    open: open.sort((a, b) => b.width - a.width),
    outsourced,
    nodes: sites.map((site, at) => ({
      ...site,
      isServed: served.has(site.name),
      label: labels[at],
    })),
  };
}

function colourOf({ ownLoad, isFull }: Lane): Key['colour'] {
  if (ownLoad === 0) return 'tint';
  return isFull ? 'warn' : 'accent';
}

/** Each further curve between the same two nodes bends more. */
function curveDealer(sites: readonly Site[]): (ends: { from: string; to: string }) => Curve {
  const byName = new Map(sites.map((site) => [site.name, site]));
  const dealt = new Map<string, number>();
  return ({ from, to }) => {
    const [start, end] = [from, to].map((name) => byName.get(name) ?? sites[0]);
    const earlier = dealt.get(`${from}\0${to}`) ?? 0;
    dealt.set(`${from}\0${to}`, earlier + 1);
    const [across, down] = [end.x - start.x, end.y - start.y];
    const length = Math.hypot(across, down) || 1;
    const bend = BEND.share + (BEND.least + earlier * BEND.further) / length;
    const control = {
      x: start.x + across / 2 - bend * down,
      y: start.y + down / 2 + bend * across,
    };
    return { start, control, end };
  };
}

function pointOn({ start, control, end }: Curve, share: number): Point {
  const along = (axis: 'x' | 'y'): number =>
    (1 - share) ** 2 * start[axis] +
    2 * share * (1 - share) * control[axis] +
    share ** 2 * end[axis];
  return { x: along('x'), y: along('y') };
}

/** Past the middle, so that the two arrows of a two-way lane do not meet. */
function arrowOn(curve: Curve, width: number): number[][] {
  const [at, ahead] = [pointOn(curve, 0.6), pointOn(curve, 0.61)];
  const heading = Math.atan2(ahead.y - at.y, ahead.x - at.x);
  const radius = 4.5 + 0.62 * width;
  return [0, 2.25, -2.25].map((turn) => [
    at.x + radius * Math.cos(heading + turn),
    at.y + radius * Math.sin(heading + turn),
  ]);
}

export function pathOf({ start, control, end }: Curve): string {
  const [a, b, c] = [start, control, end].map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`);
  return `M${a}Q${b} ${c}`;
}

function boxAt({ x, y }: Point, across: number, down: number): Box {
  return { left: x - across, right: x + across, top: y - down, bottom: y + down };
}

/** Each name goes to the side of its node that the fewest lanes cross. One with no room is left out. */
function labelsOf(sites: readonly Site[], strokes: readonly Stroke[]): (Point | undefined)[] {
  const taken = sites.map((site) => boxAt(site, NODE_RADIUS, NODE_RADIUS));
  const shares = Array.from({ length: 19 }, (_, at) => (at + 1) / 20);
  return sites.map((site) => {
    const ink = strokes
      .filter(({ curve }) => curve.start === site || curve.end === site)
      .flatMap(({ curve, width }) =>
        shares.map((share) => boxAt(pointOn(curve, share), width, width)),
      );
    const [across, down] = [(LETTER_WIDTH * site.name.length) / 2, LINE_HEIGHT / 2];
    const best = spotsAround(site, across, down)
      .map((spot) => ({ spot, box: boxAt(spot, across, down) }))
      .filter(({ box }) => !taken.some((other) => overlap(box, other)))
      .map((option) => ({
        ...option,
        crossings: ink.filter((dot) => overlap(dot, option.box)).length,
      }))
      .sort((a, b) => a.crossings - b.crossings)
      .at(0);
    if (best) taken.push(best.box);
    return best?.spot;
  });
}

/** Above, below and to each side; and then the corners, which may be closer. */
function spotsAround({ x, y }: Point, across: number, down: number): Point[] {
  const clear = NODE_RADIUS + 4;
  const sides = [-1, 1];
  return [
    ...sides.map((side) => ({ x, y: y + side * (clear + down) })),
    ...sides.map((side) => ({ x: x - side * (clear + across), y })),
    ...sides.flatMap((side) =>
      sides.map((level) => ({ x: x + side * (across + 2), y: y + level * (clear - 2 + down) })),
    ),
  ];
}
