/**
 * Valério de Carvalho's arc-flow model. A node is a load, and a bin is a path from 0 to its capacity,
 * closed by an arc back to 0 that carries its cost. Pieces lie along a path by falling size, which
 * removes most arcs. The graph is not compressed.
 */
import { largestOf } from '../../../solver/core/arithmetic.ts';
import type { ItemClass, Problem } from '../../../solver/packing/problem.ts';
import { addDemand } from './demand.ts';
import { addConstraint, addVariable, totalOf } from './mip.ts';
import type { Mip, Term } from './mip.ts';

export function arcFlowModel({ classes, types, maxBins }: Problem): Mip {
  const mip: Mip = { variables: [], constraints: [] };
  const balances = new Map<number, Term[]>([[0, []]]);

  function addArc(tail: number, head: number, flow: number): number {
    for (const node of [tail, head]) if (!balances.has(node)) balances.set(node, []);
    balances.get(tail)?.push([flow, -1]);
    balances.get(head)?.push([flow, 1]);
    return flow;
  }

  const available = types.filter(({ max }) => max > 0);
  // A bin too small for anything still needs a node other than 0.
  const endOf = (capacity: number): number => Math.max(capacity, 0.5);
  const ends = available.map(({ capacity }) => endOf(capacity)).sort((a, b) => a - b);
  const longest = largestOf(ends, (end) => end);

  for (const itemClass of classes) {
    const flows = tailsOf(itemClass, [...balances.keys()], longest).map((tail) =>
      addArc(tail, tail + itemClass.weight, addVariable(mip, 0, 0, itemClass.demand)),
    );
    addDemand(mip, itemClass, flows);
  }
  const bins = available.map(({ capacity, cost, min, max }) =>
    addArc(endOf(capacity), 0, addVariable(mip, cost, min, max)),
  );
  // Waste comes last in a bin, so one loss arc leads from each load to the next capacity.
  const mayBeEmpty = available.some(({ min }) => min > 0);
  for (const node of [...balances.keys()]) {
    const end = ends.find((candidate) => candidate > node);
    if (end !== undefined && (node > 0 || mayBeEmpty)) {
      addArc(node, end, addVariable(mip, 0, 0, Infinity));
    }
  }
  for (const balance of balances.values()) addConstraint(mip, balance, 0, 0);
  if (maxBins < Infinity) addConstraint(mip, totalOf(bins), -Infinity, maxBins);
  return mip;
}

/** Where a piece may start: at a load of larger pieces, plus fewer of its own than are wanted. */
function tailsOf({ weight, demand }: ItemClass, loads: number[], longest: number): number[] {
  const tails = new Set<number>();
  // From the top down, a chain that meets an earlier one has nothing to add to it.
  for (const load of loads.sort((a, b) => b - a)) {
    const last = Math.min(load + (demand - 1) * weight, longest - weight);
    for (let tail = load; tail <= last && !tails.has(tail); tail += weight) tails.add(tail);
  }
  return [...tails].sort((a, b) => a - b);
}
