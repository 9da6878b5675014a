/**
 * Barring one departure changes little, since the relaxation takes the next. So the search is also
 * given the number of departures on each connection to branch on. It is written as a staircase of
 * binaries, because presolve would take a single integer out again.
 */
import { sumOf } from '../../core/arithmetic.ts';
import type { Constraint, Variable } from '../../core/highs.ts';
import type { Question } from '../problem.ts';

export interface Tallies {
  readonly variables: readonly Variable[];
  readonly rows: readonly Constraint[];
  /** Their values, from those of the services. */
  valuesFor(design: ArrayLike<number>): number[];
}

/** With fewer, branching on the services themselves does as well. */
const FEWEST_SERVICES = 3;
const STEP: Variable = { cost: 0, lower: 0, upper: 1, integer: true };

export function talliesOf({ legs }: Question, firstColumn: number): Tallies {
  const connections = [...Map.groupBy(legs, ({ from, to }) => String([from, to])).values()]
    .map((own) => [...new Set(own.map(({ service }) => service))])
    .filter((services) => services.length >= FEWEST_SERVICES);
  let column = firstColumn;
  const rows = connections.flatMap((services): Constraint[] => {
    const steps = services.map(() => column++);
    const values = [...services.map(() => 1), ...steps.map(() => -1)];
    const descending = steps.slice(1).map((step, at) => ({
      lower: 0,
      upper: Infinity,
      entries: { indices: [steps[at], step], values: [1, -1] },
    }));
    return [
      { lower: 0, upper: 0, entries: { indices: [...services, ...steps], values } },
      ...descending,
    ];
  });
  return {
    variables: connections.flat().map(() => STEP),
    rows,
    valuesFor: (design) =>
      connections.flatMap((services) => {
        const running = sumOf(services, (service) => design[service]);
        return services.map((_, step) => Number(step < running));
      }),
  };
}
