import { indexesOf } from '../../core/arithmetic.ts';
import type { Grid } from '../grid.ts';
import { profileAt } from '../system.ts';
import type { Periods } from '../system.ts';

/** A way to run the year that needs no solver: each node uses the sources that it has, the cheapest first. */
export function standAloneOperations(grid: Grid, year: Periods): Float64Array {
  const { sources, nodes } = grid.system;
  const operations = new Float64Array(year.weights.length * grid.width);
  const byMerit = indexesOf(sources)
    .filter((at) => sources[at].operatingCost < nodes[sources[at].node].shortageCost)
    .sort((a, b) => sources[a].operatingCost - sources[b].operatingCost);
  year.weights.forEach((_, period) => {
    const values = operations.subarray(period * grid.width);
    nodes.forEach(
      (_, node) => (values[grid.firstShortage + node] = grid.demandAt(year, node, period)),
    );
    for (const source of byMerit) {
      const { node, existing, series } = sources[source];
      values[source] = Math.min(
        values[grid.firstShortage + node],
        existing * profileAt(year, series, period),
      );
      values[grid.firstShortage + node] -= values[source];
    }
  });
  return operations;
}
