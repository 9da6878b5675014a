import { needsIn } from '../../problem.ts';
import type { Problem } from '../../problem.ts';

/** By class and type: the share of each resource that a piece takes, or null if it does not fit. */
export type Shares = readonly (readonly (readonly number[] | null)[])[];

export function sharesOf({ classes, types }: Problem): Shares {
  return classes.map((itemClass) =>
    types.map(({ limits }, type) => {
      const needs = needsIn(itemClass, type);
      if (!needs || needs.some((need, resource) => need > limits[resource])) return null;
      return needs.map((need, resource) => need / (limits[resource] || 1));
    }),
  );
}
