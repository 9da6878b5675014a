/** Mercator's projection, which keeps shapes true at any latitude and any zoom. */

/** In degrees of longitude. As on a screen, y grows downwards. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The point in the middle, and the pixels to a degree. */
export interface View extends Point {
  readonly scale: number;
}

export const TURN = 360;
const RADIAN = 180 / Math.PI;
/** The poles themselves are infinitely far away. */
const HIGHEST_LATITUDE = 85;
const MARGIN = 26;
const SCALES = { least: 0.5, most: 20_000 };
/** The degrees to show around a lone place. */
const LONE_SPAN = 10;

function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

export function project(longitude: number, latitude: number): Point {
  const angle = clamp(latitude, -HIGHEST_LATITUDE, HIGHEST_LATITUDE) / RADIAN;
  return { x: longitude, y: -Math.asinh(Math.tan(angle)) * RADIAN };
}

/** Where the map begins: after the widest gap, so that places around the Pacific stay together. */
export function westernEdge(longitudes: readonly number[]): number {
  const sorted = longitudes.toSorted((a, b) => a - b);
  const gaps = sorted.map(
    (longitude, at) => longitude - (sorted[at - 1] ?? sorted[sorted.length - 1] - TURN),
  );
  return sorted[gaps.indexOf(Math.max(...gaps))];
}

export function boxAround(points: readonly Point[]): Box {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  return {
    left: Math.min(...xs),
    right: Math.max(...xs),
    top: Math.min(...ys),
    bottom: Math.max(...ys),
  };
}

export function fittedView(points: readonly Point[], { width, height }: Size): View {
  const { left, right, top, bottom } = boxAround(points);
  const room = (pixels: number): number => Math.max(1, pixels - 2 * MARGIN);
  const tightest = Math.min(room(width) / (right - left), room(height) / (bottom - top));
  const scale = tightest < Infinity ? tightest : room(height) / LONE_SPAN;
  return {
    x: (left + right) / 2,
    y: (top + bottom) / 2,
    scale: clamp(scale, SCALES.least, SCALES.most),
  };
}

/** Moves the view by some pixels. */
export function panned({ x, y, scale }: View, by: Point): View {
  return { x: x + by.x / scale, y: y + by.y / scale, scale };
}

/** What is at the anchor, in pixels from the middle, stays there. */
export function zoomed(view: View, factor: number, anchor: Point = { x: 0, y: 0 }): View {
  const scale = clamp(view.scale * factor, SCALES.least, SCALES.most);
  return panned({ ...panned(view, anchor), scale }, { x: -anchor.x, y: -anchor.y });
}

export function visibleBox({ x, y, scale }: View, { width, height }: Size): Box {
  const [across, down] = [width / scale / 2, height / scale / 2];
  return { left: x - across, right: x + across, top: y - down, bottom: y + down };
}

export function overlap(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}
