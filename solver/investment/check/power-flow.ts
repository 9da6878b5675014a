/** The flows that the voltage law gives, from the nodes' angles. The search works with cycles instead. */
import { indexesOf } from '../../core/arithmetic.ts';
import type { Link } from '../system.ts';

export class PowerFlow {
  readonly lines: readonly Link[];
  /** For each node, the multiples of its row that were taken from later rows. */
  readonly #steps: { readonly later: number; readonly factor: number }[][] = [];
  /** Zero for the last node of each island, whose angle is the reference. */
  readonly #pivots: number[] = [];

  /** Eliminates the nodes one by one. Each leaves its later neighbours joined to each other. */
  constructor(nodeCount: number, links: readonly Link[]) {
    this.lines = links.filter(({ reactance, capacity }) => reactance !== null && capacity > 0);
    const ties = indexesOf({ length: nodeCount }).map(() => new Map<number, number>());
    const join = (one: number, other: number, susceptance: number): void => {
      const [first, last] = [Math.min(one, other), Math.max(one, other)];
      ties[first].set(last, (ties[first].get(last) ?? 0) + susceptance);
    };
    for (const { from, to, reactance } of this.lines) join(from, to, 1 / (reactance ?? 1));
    for (const own of ties) {
      const pivot = [...own.values()].reduce((sum, susceptance) => sum + susceptance, 0);
      for (const [one, first] of own) {
        for (const [other, second] of own)
          if (one < other) join(one, other, (first * second) / pivot);
      }
      this.#pivots.push(pivot);
      this.#steps.push(
        Array.from(own, ([later, susceptance]) => ({ later, factor: susceptance / pivot })),
      );
    }
  }

  /** For what each node puts in: each line's flow, and the most by which any island is out of balance. */
  solve(injections: Float64Array): { flows: number[]; imbalance: number } {
    const rest = injections.slice();
    let imbalance = 0;
    this.#steps.forEach((steps, node) => {
      if (steps.length === 0) imbalance = Math.max(imbalance, Math.abs(rest[node]));
      for (const { later, factor } of steps) rest[later] += factor * rest[node];
    });
    const angles = new Float64Array(rest.length);
    for (let node = rest.length - 1; node >= 0; node--) {
      if (this.#pivots[node] > 0) angles[node] = rest[node] / this.#pivots[node];
      for (const { later, factor } of this.#steps[node]) angles[node] += factor * angles[later];
    }
    const flows = this.lines.map(
      ({ from, to, reactance }) => (angles[from] - angles[to]) / (reactance ?? 1),
    );
    return { flows, imbalance };
  }
}
