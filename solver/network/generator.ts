/** Instances like the sets R and S of Crainic et al. (2009), who do not print their data. */
import { sumOf } from '../core/arithmetic.ts';
import type { Input } from '../core/model.ts';
import { Random } from '../core/random.ts';
import { correlatedTriangular } from '../flows/demand.ts';

export interface Shape {
  readonly nodes: number;
  readonly commodities: number;
  readonly scenarios: number;
  readonly correlation: number;
  readonly seed: number;
}

/** By the paper's level: how dear lanes are to open, and how tight their capacity is. */
const LEVELS = {
  1: { fixed: 0.01, tightness: 1 },
  3: { fixed: 0.1, tightness: 1 },
  5: { fixed: 0.05, tightness: 2 },
  7: { fixed: 0.01, tightness: 8 },
  9: { fixed: 0.1, tightness: 8 },
};
export type Level = keyof typeof LEVELS;

const HIGHEST_DEMAND = 1.25;
const OUTSOURCING_MARKUP = 3;

interface Pair {
  readonly from: number;
  readonly to: number;
}

interface Lane extends Pair {
  readonly unitCost: number;
  readonly fixedCost: number;
  readonly capacity: number;
}

interface Freight extends Pair {
  readonly volume: number;
}

/** A directed ring and random further arcs. It has at least the ring, and at most every pair. */
export function generateRLike(
  shape: Shape & { readonly arcs: number; readonly level: Level },
): Input {
  const random = new Random(shape.seed);
  const freight = drawFreight(shape, 10, 100, random);
  const isOnRing = ({ from, to }: Pair): boolean => to === (from + 1) % shape.nodes;
  const pairs = pairsOf(shape.nodes);
  const chords = random.shuffle(pairs.filter((pair) => !isOnRing(pair)));
  const priced = [...pairs.filter(isOnRing), ...chords]
    .slice(0, Math.max(shape.nodes, shape.arcs))
    .map((pair) => ({ ...pair, unitCost: random.integer(10, 100) }));
  const total = sumOf(freight, ({ volume }) => volume);
  const meanCost = sumOf(priced, ({ unitCost }) => unitCost) / priced.length;
  const { fixed, tightness } = LEVELS[shape.level];
  const about = (value: number): number => Math.ceil(value * (0.5 + random.fraction()));
  const lanes = priced.map((lane) => ({
    ...lane,
    fixedCost: about(fixed * total * meanCost),
    capacity: about(total / tightness),
  }));
  return inputOf(shape, lanes, freight, random);
}

/** A complete graph with one capacity and one fixed cost. */
export function generateSLike(shape: Shape): Input {
  const random = new Random(shape.seed);
  const freight = drawFreight(shape, 4, 12, random);
  const lanes = pairsOf(shape.nodes).map((pair) => ({
    ...pair,
    unitCost: random.integer(1, 10),
    fixedCost: 100,
    capacity: 20,
  }));
  return inputOf(shape, lanes, freight, random);
}

function pairsOf(nodes: number): Pair[] {
  return Array.from({ length: nodes ** 2 }, (_, at) => ({
    from: Math.floor(at / nodes),
    to: at % nodes,
  })).filter(({ from, to }) => from !== to);
}

/** No pair of nodes comes twice until all have come once. */
function drawFreight(shape: Shape, least: number, most: number, random: Random): Freight[] {
  const pairs = random.shuffle(pairsOf(shape.nodes));
  return Array.from({ length: shape.commodities }, (_, at) => ({
    ...pairs[at % pairs.length],
    volume: random.integer(least, most),
  }));
}

/** The cheapest path for one unit, if this freight alone paid for the lanes. By Bellman and Ford. */
function costAlone(nodes: number, lanes: readonly Lane[], freight: Freight): number {
  const costs = Array.from({ length: nodes }, (_, node) => (node === freight.from ? 0 : Infinity));
  for (let round = 1; round < nodes; round++) {
    for (const { from, to, unitCost, fixedCost, capacity } of lanes) {
      const step = unitCost + fixedCost / Math.min(capacity, freight.volume);
      costs[to] = Math.min(costs[to], costs[from] + step);
    }
  }
  return costs[freight.to];
}

function inputOf(
  shape: Shape,
  lanes: readonly Lane[],
  freight: readonly Freight[],
  random: Random,
): Input {
  const nameOf = (index: number): string => String(index + 1);
  const ranges = freight.map(({ volume }) => ({
    low: 0,
    mode: volume,
    high: HIGHEST_DEMAND * volume,
  }));
  const draws = correlatedTriangular(ranges, () => shape.correlation, shape.scenarios, random);
  const tables = {
    arcs: lanes.map((lane, at) => ({
      arc: nameOf(at),
      from: nameOf(lane.from),
      to: nameOf(lane.to),
      fixed_cost: lane.fixedCost,
      capacity: lane.capacity,
      unit_cost: lane.unitCost,
    })),
    commodities: freight.map((one, at) => ({
      commodity: nameOf(at),
      origin: nameOf(one.from),
      destination: nameOf(one.to),
      outsourcing_cost: Math.round(OUTSOURCING_MARKUP * costAlone(shape.nodes, lanes, one)),
    })),
    demand: draws.flatMap((demands, scenario) =>
      demands.map((amount, commodity) => ({
        scenario: nameOf(scenario),
        commodity: nameOf(commodity),
        quantity: Number(amount.toFixed(3)),
      })),
    ),
  };
  return { tables, settings: {}, units: {} };
}
