/**
 * One period of operations as a linear program. Its columns are the sources' outputs, the nodes'
 * shortages and the flows. Its rows balance each node, and hold the voltage law around each cycle.
 */
import { indexesOf, largestOf } from '../core/arithmetic.ts';
import type { Range, SparseVector } from '../core/highs.ts';
import { obeysVoltageLaw, profileAt } from './system.ts';
import type { Periods, System } from './system.ts';

export interface Flow {
  readonly link: number;
  /** Whether it is chosen freely, rather than set by the voltage law. */
  readonly steered: boolean;
  /** Either way, before any upgrade. */
  readonly capacity: number;
  /** The entries of a build that widen it, each with the capacity that it adds. */
  readonly upgrades: readonly (readonly [entry: number, capacity: number])[];
}

export class Grid {
  readonly system: System;
  readonly flows: readonly Flow[];
  readonly firstShortage: number;
  readonly firstFlow: number;
  readonly width: number;
  /** The nodes' rows, each equal to its demand; and then the cycles', each equal to zero. */
  readonly rows: readonly SparseVector[];
  /** For each column, what a unit costs. */
  readonly costs: Float64Array;

  constructor(system: System) {
    const { sources, nodes } = system;
    this.system = system;
    this.flows = flowsOf(system);
    this.firstShortage = sources.length;
    this.firstFlow = sources.length + nodes.length;
    this.width = this.firstFlow + this.flows.length;
    this.rows = [...this.#balances(), ...this.#cycles()];
    this.costs = new Float64Array(this.width);
    this.costs.set(sources.map(({ operatingCost }) => operatingCost));
    this.costs.set(
      nodes.map(({ shortageCost }) => shortageCost),
      this.firstShortage,
    );
  }

  demandAt(periods: Periods, node: number, period: number): number {
    const { demand, series } = this.system.nodes[node];
    return demand * profileAt(periods, series, period);
  }

  /** With nothing built. */
  rangesAt(periods: Periods, period: number): Range[] {
    const { sources, nodes } = this.system;
    const limits = [
      ...sources.map(({ existing, series }) => existing * profileAt(periods, series, period)),
      ...nodes.map((_, node) => this.demandAt(periods, node, period)),
    ];
    return [
      ...limits.map((upper) => ({ lower: 0, upper })),
      ...this.flows.map(({ capacity }) => ({ lower: -capacity, upper: capacity })),
    ];
  }

  #balances(): SparseVector[] {
    const { nodes, sources, links } = this.system;
    const rows = nodes.map((_, node) => ({ indices: [this.firstShortage + node], values: [1] }));
    const enter = (node: number, column: number, value: number): void => {
      rows[node].indices.push(column);
      rows[node].values.push(value);
    };
    sources.forEach(({ node }, source) => enter(node, source, 1));
    this.flows.forEach(({ link }, flow) => {
      enter(links[link].from, this.firstFlow + flow, -1);
      enter(links[link].to, this.firstFlow + flow, 1);
    });
    return rows;
  }

  /** A node's angle is the sum of the drops on its path in a spanning forest. Each other line closes a cycle. */
  #cycles(): SparseVector[] {
    const { nodes, links } = this.system;
    const lines = this.flows.flatMap(({ link, steered }, flow) =>
      steered ? [] : [{ ...links[link], column: this.firstFlow + flow }],
    );
    const unused = new Set(lines);
    const angles: (Map<number, number> | undefined)[] = [];
    for (const root of indexesOf(nodes)) {
      if (angles[root]) continue;
      angles[root] = new Map();
      const reached = [root];
      for (const node of reached) {
        for (const line of lines.filter(({ from, to }) => from === node || to === node)) {
          const [far, sign] = line.from === node ? [line.to, -1] : [line.from, 1];
          if (angles[far]) continue;
          angles[far] = new Map(angles[node]).set(line.column, sign * (line.reactance ?? 0));
          unused.delete(line);
          reached.push(far);
        }
      }
    }
    return Array.from(unused, ({ from, to, column, reactance }) => {
      const terms = new Map(angles[to]).set(column, reactance ?? 0);
      for (const [at, drop] of angles[from] ?? []) terms.set(at, (terms.get(at) ?? 0) - drop);
      const kept = [...terms].filter(([, value]) => value !== 0);
      const largest = largestOf(kept, ([, value]) => Math.abs(value));
      return { indices: kept.map(([at]) => at), values: kept.map(([, value]) => value / largest) };
    });
  }
}

function flowsOf({ links, upgrades, sources }: System): Flow[] {
  const byLink = Map.groupBy(upgrades.entries(), ([, { link }]) => link);
  return links.flatMap((own, link): Flow[] => {
    const widenings = (byLink.get(link) ?? []).map(
      ([at, { capacity }]) => [sources.length + at, capacity] as const,
    );
    const steered = { link, steered: true, capacity: own.capacity, upgrades: widenings };
    if (!obeysVoltageLaw(own)) return [steered];
    const passive = { ...steered, steered: false, upgrades: [] };
    return widenings.length > 0 ? [passive, { ...steered, capacity: 0 }] : [passive];
  });
}
