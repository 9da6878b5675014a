/** Balanced vehicles fall apart into closed tours. */
import { indexesOf, sumOf } from '../core/arithmetic.ts';
import { ShortestPaths } from '../flows/shortest-paths.ts';
import type { Counts, VehiclesProblem } from './problem.ts';

/** Each as its legs, in order. Tours of one cycle are taken first, since they bring a driver home each time. */
export function rotationsOf({ legs, periods, brief }: VehiclesProblem, counts: Counts): number[][] {
  const { links, nodeCount } = brief;
  const arcs = links.map((link, decision) => ({ ...link, decision }));
  const paths = new ShortestPaths({ nodeCount, arcs });
  const durations = legs.map(({ duration }) => duration);
  const noTolls = new Float64Array(legs.length);
  const left = [...counts];
  const order = indexesOf(legs).sort((a, b) => legs[a].departs - legs[b].departs);
  const rotations: number[][] = [];
  for (const longest of [periods, Infinity]) {
    for (const leg of order) {
      while (left[leg] > 0) {
        paths.restrictTo((_, other) => left[other] > 0);
        paths.search(links[leg].head, durations, noTolls);
        const tour = [leg, ...paths.pathTo(links[leg].tail)];
        if (sumOf(tour, (own) => durations[own]) > longest) break;
        for (const own of tour) left[own]--;
        rotations.push(tour);
      }
    }
  }
  return rotations;
}
