/**
 * Weighted k-means (Lloyd) on a demand and a price. It starts from even slices by demand and draws
 * nothing at random, so the same paths give the same tree, in whatever order they are listed.
 */
import { sumOf } from '../../core/arithmetic.ts';

export interface Point {
  readonly weight: number;
  readonly demand: number;
  readonly price: number;
}

const MOST_ROUNDS = 50;

export function centreOf(points: readonly Point[]): Point {
  const weight = sumOf(points, (point) => point.weight);
  const [demand, price] = (['demand', 'price'] as const).map(
    (axis) => sumOf(points, (point) => point.weight * point[axis]) / weight,
  );
  return { weight, demand, price };
}

/** The points that are exactly alike, from the highest demand down. */
export function groupAlike<P extends Point>(points: readonly P[]): P[][] {
  const sorted = points.toSorted((a, b) => b.demand - a.demand || b.price - a.price);
  return [...Map.groupBy(sorted, ({ demand, price }) => `${demand} ${price}`).values()];
}

/** At most `most` groups, from the highest demand down. Points that are alike stay together. */
export function cluster<P extends Point>(points: readonly P[], most: number): P[][] {
  const alike = groupAlike(points);
  if (alike.length <= most) return alike;
  const spots = alike.map(centreOf);
  const mean = centreOf(spots);
  // A tenth more demand counts as much as a tenth more price, whatever their units.
  const distance = (a: Point, b: Point): number =>
    ((a.demand - b.demand) / (mean.demand || 1)) ** 2 +
    ((a.price - b.price) / (mean.price || 1)) ** 2;

  let homes = spots.map((_, at) => Math.floor((at * most) / spots.length));
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const centres = Array.from(Map.groupBy(spots, (_, at) => homes[at]).values(), centreOf);
    const nearest = spots.map((spot) => {
      const distances = centres.map((centre) => distance(spot, centre));
      return distances.indexOf(Math.min(...distances));
    });
    if (nearest.every((home, at) => home === homes[at])) break;
    homes = nearest;
  }
  const groups = Array.from(Map.groupBy(alike, (_, at) => homes[at]).values(), (own) => own.flat());
  return groups.sort((a, b) => centreOf(b).demand - centreOf(a).demand);
}
