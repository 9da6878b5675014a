/** Ruszczyński's multicommodity network: capacities now, and flows between all nodes later. */
import type { Random } from '../../../../solver/core/random.ts';
import { exactly, oneTo, termsOf } from './builder.ts';
import type { Change, ProgramBuilder } from './builder.ts';
import { normal } from './distributions.ts';

/** For each node from 1, the later ones that it is joined to. */
const JOINED = [[2, 3], [3, 4, 5], [4], [5], [6], [7, 8], [8, 9, 10], [9], [10]];

export interface Arc {
  readonly from: number;
  readonly to: number;
  /** The two directions share it. */
  readonly edge: string;
  readonly name: string;
  readonly cost: number;
}

export interface Commodity {
  readonly from: number;
  readonly to: number;
  readonly name: string;
}

export class Network {
  readonly arcs: readonly Arc[];
  /** One direction of each edge. */
  readonly edges: readonly Arc[];
  readonly commodities: readonly Commodity[];
  readonly #builder: ProgramBuilder;
  /** The coefficients that hold a commodity's demand, as the most that an open arc carries of it. */
  readonly #gates: { commodity: number; constraint: string; variable: string }[] = [];

  /** On the first `size` of the ten nodes. Capacity is charged for each direction. */
  constructor(builder: ProgramBuilder, size: number) {
    const nodes = oneTo(size);
    const pairs = nodes.flatMap((from) => nodes.map((to) => ({ from, to, name: `${from}>${to}` })));
    this.#builder = builder;
    this.commodities = pairs.filter(({ from, to }) => from !== to);
    this.arcs = this.commodities.flatMap((pair) => {
      const [low, high] = [Math.min(pair.from, pair.to), Math.max(pair.from, pair.to)];
      const cost = 100 + 10 * (high - low) + ((low * high) % 10);
      return JOINED[low - 1].includes(high) ? [{ ...pair, edge: `${low}-${high}`, cost }] : [];
    });
    this.edges = this.arcs.filter(({ from, to }) => from < to);
    for (const { edge, cost } of this.edges) {
      builder.variable(`capacity ${edge}`, 1, { cost: 2 * cost });
    }
    for (const arc of this.arcs) this.#addFlows(arc);
    for (const commodity of this.commodities) {
      // The balance at the origin follows from the others.
      for (const node of nodes) if (node !== commodity.from) this.#addBalance(commodity, node);
    }
  }

  /** Nothing flows on the arc unless the binary variable is 1. */
  gate(arc: Arc, variable: string): void {
    this.commodities.forEach((own, commodity) => {
      const flow = flowOf(own, arc);
      const terms = [...termsOf([flow]), ...termsOf([variable], -1)];
      const constraint = this.#builder.constraint(`${flow} if ${variable}`, 2, terms, { upper: 0 });
      this.#gates.push({ commodity, constraint, variable });
    });
  }

  /** Each demand is a tenth of a common volume, with noise of its own. */
  drawDemands(random: Random, { isSymmetric }: { isSymmetric: boolean }): Change[] {
    const volume = normal(random, 30, 5);
    const drawn = new Map<string, number>();
    const demands = this.commodities.map(({ from, to, name }) => {
      const opposite = isSymmetric ? drawn.get(`${to}>${from}`) : undefined;
      const demand = opposite ?? Math.max(0, normal(random, 0.1 * volume, 0.25));
      drawn.set(name, demand);
      return demand;
    });
    const arrivals = this.commodities.map((commodity, at): Change => {
      return { constraint: balanceOf(commodity, commodity.to), part: 'both', value: demands[at] };
    });
    const gates = this.#gates.map(({ commodity, ...place }): Change => {
      return { ...place, part: 'coefficient', value: -demands[commodity] };
    });
    return [...arrivals, ...gates];
  }

  #addFlows(arc: Arc): void {
    const flows = this.commodities.map((own) => this.#builder.variable(flowOf(own, arc), 2));
    const terms = [...termsOf(flows), ...termsOf([`capacity ${arc.edge}`], -1)];
    this.#builder.constraint(`load ${arc.name}`, 2, terms, { upper: 0 });
  }

  #addBalance(commodity: Commodity, node: number): void {
    const flowsAt = (end: 'from' | 'to'): string[] =>
      this.arcs.filter((arc) => arc[end] === node).map((arc) => flowOf(commodity, arc));
    const terms = [...termsOf(flowsAt('to')), ...termsOf(flowsAt('from'), -1)];
    this.#builder.constraint(balanceOf(commodity, node), 2, terms, exactly(0));
  }
}

function flowOf(commodity: Commodity, arc: Arc): string {
  return `flow ${commodity.name} on ${arc.name}`;
}

function balanceOf(commodity: Commodity, node: number): string {
  return `balance ${commodity.name} at ${node}`;
}
