/** Units in which power, time and money are all of a size that the simplex method handles well. */
import { largestOf, sumOf } from '../core/arithmetic.ts';
import { FLAT, obeysVoltageLaw } from './system.ts';
import type { Periods, System } from './system.ts';

/** What a unit of power costs for the year, at a typical price. */
const TYPICAL_COST = 1000;

/** Each is one of the solver's units, in the planner's. */
export interface Scaling {
  readonly power: number;
  readonly hours: number;
  readonly money: number;
  /** For each policy, the unit of its amounts. */
  readonly amounts: readonly number[];
}

/** The highest demand of any one node. */
export function peakOf({ nodes }: System, { series }: Periods): number {
  const peaks = series.map((values) => largestOf(values, Number));
  return largestOf(nodes, (node) => node.demand * (node.series === FLAT ? 1 : peaks[node.series]));
}

/**
 * Planners write "no limit" as a huge capacity, of which a sliver would pass for "not built". Flows that
 * go in no circle carry at most all the demand, and what the lines under the voltage law move.
 */
export function withUsefulUpgrades(system: System, year: Periods): System {
  if (system.divisible) return system;
  const passive = sumOf(system.links.filter(obeysVoltageLaw), ({ capacity }) => capacity);
  const most = system.nodes.length * peakOf(system, year) + passive;
  const upgrades = system.upgrades.map((own) => ({
    ...own,
    capacity: Math.min(most, own.capacity),
  }));
  return { ...system, upgrades };
}

export function scalingOf(system: System, year: Periods): Scaling {
  const [power, hours] = [peakOf(system, year) || 1, sumOf(year.weights, Number)];
  const prices = [
    ...system.sources.map(({ operatingCost, buildCost }) => operatingCost + buildCost / hours),
    system.nodes[0].shortageCost,
  ].filter((price) => price > 0);
  const typical = prices.sort((a, b) => a - b)[(prices.length - 1) >> 1] ?? 1;
  const amounts = system.policies.map(
    ({ rates }) => power * hours * (largestOf(rates, Math.abs) || 1),
  );
  return { power, hours, money: (power * hours * typical) / TYPICAL_COST, amounts };
}

export function scaledSystem(system: System, { power, hours, money, amounts }: Scaling): System {
  const perEnergy = (power * hours) / money;
  return {
    divisible: system.divisible,
    nodes: system.nodes.map((node) => ({
      ...node,
      demand: node.demand / power,
      shortageCost: node.shortageCost * perEnergy,
    })),
    sources: system.sources.map((source) => ({
      ...source,
      existing: source.existing / power,
      room: source.room / power,
      buildCost: (source.buildCost * power) / money,
      operatingCost: source.operatingCost * perEnergy,
    })),
    links: system.links.map((link) => ({ ...link, capacity: link.capacity / power })),
    upgrades: system.upgrades.map((upgrade) => ({
      ...upgrade,
      capacity: upgrade.capacity / power,
      cost: upgrade.cost / money,
    })),
    policies: system.policies.map((policy, at) => ({
      ...policy,
      limit: policy.limit / amounts[at],
      share: (policy.share * power * hours) / amounts[at],
      penalty: (policy.penalty * amounts[at]) / money,
      rates: policy.rates.map((rate) => (rate * power * hours) / amounts[at]),
    })),
  };
}
