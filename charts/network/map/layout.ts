/** Where each node is drawn: on the map, at its x and y, or where its lanes pull it. */
import { largestOf, sumOf } from '../../../solver/core/arithmetic.ts';
import { numberAt, textAt } from '../../../solver/core/table.ts';
import type { Row, Tables } from '../../../solver/core/table.ts';
import { boxAround, project, TURN, westernEdge } from '../../transshipment/map/projection.ts';
import type { Point } from '../../transshipment/map/projection.ts';

export interface Site extends Point {
  readonly name: string;
}

export interface Layout {
  readonly sites: readonly Site[];
  readonly isMap: boolean;
  /** How many nodes lack the coordinates that others have. */
  readonly unplaced: number;
}

/** The width of a drawing without a map, in the map's degrees. */
const SPAN = 20;
/** The length of a lane, where an open one has 1. */
const CLOSED_LENGTH = 2;
/** The pairs of nodes that the layout may look at, which keeps it within a blink. */
const MOST_EFFORT = 2e7;
const MOST_ROUNDS = 200;
/** A card is wider than it is high. */
const STRETCH = 1.3;

export function layoutOf({ arcs, commodities, places = [] }: Tables): Layout {
  const ends = [
    ...arcs.flatMap(({ from, to }) => [from, to]),
    ...commodities.flatMap(({ origin, destination }) => [origin, destination]),
  ];
  const names = [...new Set(ends.map(String))];
  const byName = new Map(places.map((row) => [textAt(row, 'node'), row]));
  const rowsWith = (column: string): Row[] =>
    names
      .flatMap((name) => byName.get(name) ?? [])
      .filter((row) => typeof row[column] === 'number');
  const named = (points: readonly Point[]): Site[] =>
    points.map((point, at) => ({ ...point, name: names[at] }));
  const [onGlobe, onPlane] = [rowsWith('latitude'), rowsWith('x')];
  if (onGlobe.length === names.length)
    return { sites: named(projected(onGlobe)), isMap: true, unplaced: 0 };
  const placed = Math.max(onGlobe.length, onPlane.length);
  const points =
    onPlane.length === names.length
      ? onPlane.map((row) => ({ x: numberAt(row, 'x'), y: -numberAt(row, 'y') }))
      : pulledByLanes(names, arcs);
  return {
    sites: named(toSpan(points)),
    isMap: false,
    unplaced: placed > 0 ? names.length - placed : 0,
  };
}

function projected(rows: readonly Row[]): Point[] {
  const west = westernEdge(rows.map((row) => numberAt(row, 'longitude')));
  return rows.map((row) => {
    const longitude = numberAt(row, 'longitude');
    return project(longitude < west ? longitude + TURN : longitude, numberAt(row, 'latitude'));
  });
}

function toSpan(points: readonly Point[]): Point[] {
  const { left, right, top, bottom } = boxAround(points);
  const factor = SPAN / (Math.max(right - left, bottom - top) || 1);
  return points.map(({ x, y }) => ({ x: (x - left) * factor, y: (y - top) * factor }));
}

/** Stress majorisation from a circle: distances on the page come to match those over the lanes. */
function pulledByLanes(names: readonly string[], arcs: readonly Row[]): Point[] {
  const { length } = names;
  const points = names.map((_, at) => {
    const angle = (2 * Math.PI * at) / length;
    return { x: Math.cos(angle), y: Math.sin(angle) };
  });
  if (length ** 3 > MOST_EFFORT) return points;
  const distances = distancesOver(names, arcs);
  const rounds = Math.min(MOST_ROUNDS, MOST_EFFORT / 10 / length ** 2);
  for (let round = 0; round < rounds; round++) {
    distances.forEach((wanted, node) => (points[node] = settled(node, points, wanted)));
  }
  return laidFlat(points);
}

function settled(node: number, points: readonly Point[], wanted: readonly number[]): Point {
  const own = points[node];
  const sum = { x: 0, y: 0, weight: 0 };
  points.forEach(({ x, y }, other) => {
    if (other === node) return;
    const weight = wanted[other] ** -2;
    const reach = wanted[other] / (Math.hypot(own.x - x, own.y - y) || 1);
    sum.x += weight * (x + reach * (own.x - x));
    sum.y += weight * (y + reach * (own.y - y));
    sum.weight += weight;
  });
  return { x: sum.x / sum.weight, y: sum.y / sum.weight };
}

/** By Floyd and Warshall, in either direction. Parts that no lane joins lie just beyond the farthest. */
function distancesOver(names: readonly string[], arcs: readonly Row[]): number[][] {
  const distances = names.map((_, a) => names.map((__, b) => (a === b ? 0 : Infinity)));
  for (const row of arcs) {
    const [a, b] = ['from', 'to'].map((end) => names.indexOf(textAt(row, end)));
    const length = Math.min(distances[a][b], row.open === 'yes' ? 1 : CLOSED_LENGTH);
    distances[a][b] = distances[b][a] = length;
  }
  distances.forEach((onward, via) => {
    for (const own of distances) {
      for (let to = 0; to < own.length; to++) own[to] = Math.min(own[to], own[via] + onward[to]);
    }
  });
  const apart = 1 + largestOf(distances.flat().filter(Number.isFinite), (distance) => distance);
  return distances.map((own) => own.map((distance) => Math.min(distance, apart)));
}

/** Turned so that the longest extent runs across. */
function laidFlat(points: readonly Point[]): Point[] {
  const mean = (valueOf: (point: Point) => number): number =>
    sumOf(points, valueOf) / points.length;
  const [midX, midY] = [mean(({ x }) => x), mean(({ y }) => y)];
  const skew = mean(({ x, y }) => 2 * (x - midX) * (y - midY));
  const angle =
    Math.atan2(
      skew,
      mean(({ x, y }) => (x - midX) ** 2 - (y - midY) ** 2),
    ) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return points.map(({ x, y }) => ({ x: STRETCH * (x * cos + y * sin), y: y * cos - x * sin }));
}
