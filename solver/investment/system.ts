/** What can be built and run. The same shapes serve in the planner's units and in the solver's. */

/** Stands for the profile that is 1 in every period. */
export const FLAT = -1;

export interface Node {
  readonly name: string;
  /** Times its profile. */
  readonly demand: number;
  readonly series: number;
  readonly shortageCost: number;
}

export interface Source {
  readonly name: string;
  readonly technology: string;
  readonly node: number;
  readonly existing: number;
  /** How much more can be built. It may be Infinity. */
  readonly room: number;
  readonly buildCost: number;
  readonly operatingCost: number;
  /** Its availability, as a share of its capacity. */
  readonly series: number;
}

export interface Link {
  readonly name: string;
  readonly from: number;
  readonly to: number;
  readonly capacity: number;
  /** With one, the existing capacity obeys the voltage law. Upgrades never do. */
  readonly reactance: number | null;
}

export interface Upgrade {
  readonly name: string;
  readonly link: number;
  readonly capacity: number;
  readonly cost: number;
}

/** Over the year, the sources' outputs times their rates must keep to `limit` plus `share` of the demand. */
export interface Policy {
  readonly name: string;
  /** 1 for "at most", and −1 for "at least". Times the amount less its limit, it gives the miss. */
  readonly sign: number;
  readonly limit: number;
  readonly share: number;
  readonly penalty: number;
  /** For each source. */
  readonly rates: readonly number[];
}

export interface System {
  readonly nodes: readonly Node[];
  readonly sources: readonly Source[];
  readonly links: readonly Link[];
  readonly upgrades: readonly Upgrade[];
  readonly policies: readonly Policy[];
  /** Whether part of an upgrade can be built. */
  readonly divisible: boolean;
}

/** Weighted periods: the year itself, a sample of it, or the means of its clusters. */
export interface Periods {
  readonly weights: Float64Array;
  /** For each series, its value in each period. */
  readonly series: readonly Float64Array[];
}

/** What is added to each source, and then the share that is built of each upgrade. */
export type Build = Float64Array;

export function profileAt({ series }: Periods, index: number, period: number): number {
  return index === FLAT ? 1 : series[index][period];
}

export function obeysVoltageLaw({ reactance, capacity }: Link): boolean {
  return reactance !== null && capacity > 0;
}

/** What one unit of each entry of a build costs. */
export function buildCostsOf({ sources, upgrades }: System): number[] {
  return [...sources.map(({ buildCost }) => buildCost), ...upgrades.map(({ cost }) => cost)];
}

/** The demand of all nodes, added up over the weighted periods. */
export function energyOf({ nodes }: System, periods: Periods): number {
  let energy = 0;
  periods.weights.forEach((weight, period) => {
    for (const { demand, series } of nodes)
      energy += weight * demand * profileAt(periods, series, period);
  });
  return energy;
}

export function limitsOf(system: System, periods: Periods): number[] {
  const energy = energyOf(system, periods);
  return system.policies.map(({ limit, share }) => limit + share * energy);
}
