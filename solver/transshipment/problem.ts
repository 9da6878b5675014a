/** What the searches see. Amounts are whole numbers, and costs are money for one of those units. */
import { sumOf } from '../core/arithmetic.ts';

export interface Facility {
  readonly fixedCost: number;
  /** The least and the most throughput when it is open. The most is finite. */
  readonly min: number;
  readonly max: number;
}

/** Each has a row for each facility. A lane that does not exist costs Infinity. */
export type Lanes =
  | {
      readonly kind: 'legs';
      readonly inbound: readonly Float64Array[];
      readonly outbound: readonly Float64Array[];
    }
  | {
      readonly kind: 'routes';
      /** By destination, and within that by origin. */
      readonly routes: readonly Float64Array[];
    };

export interface Scenario {
  readonly probability: number;
  /** For each facility. */
  readonly handling: readonly number[];
}

/** 1 for each facility that is open, and 0 for the others. */
export type Siting = readonly number[];

/** The same with FREE for a facility that is not decided. */
export type Fixings = readonly number[];
export const FREE = -1;

export interface Problem {
  /** Each is finite. */
  readonly supplies: readonly number[];
  /** Each is above zero. */
  readonly demands: readonly number[];
  readonly total: number;
  readonly facilities: readonly Facility[];
  readonly fixings: Fixings;
  readonly leastOpen: number;
  readonly mostOpen: number;
  readonly lanes: Lanes;
  readonly scenarios: readonly Scenario[];
}

/** Four numbers for each flow: its origin, facility, destination and amount. */
export type Routing = Float64Array;
export const FLOW_WIDTH = 4;

export interface Plan {
  readonly siting: Siting;
  /** For each scenario. */
  readonly routings: readonly Routing[];
}

export function costOfRoute(
  { lanes, supplies }: Pick<Problem, 'lanes' | 'supplies'>,
  origin: number,
  facility: number,
  destination: number,
): number {
  return lanes.kind === 'legs'
    ? lanes.inbound[facility][origin] + lanes.outbound[facility][destination]
    : lanes.routes[facility][destination * supplies.length + origin];
}

export function tablesOf(lanes: Lanes): (readonly Float64Array[])[] {
  return lanes.kind === 'legs' ? [lanes.inbound, lanes.outbound] : [lanes.routes];
}

export function mapLanes(lanes: Lanes, change: (cost: number) => number): Lanes {
  const changed = (rows: readonly Float64Array[]): Float64Array[] =>
    rows.map((row) => row.map(change));
  return lanes.kind === 'legs'
    ? { kind: 'legs', inbound: changed(lanes.inbound), outbound: changed(lanes.outbound) }
    : { kind: 'routes', routes: changed(lanes.routes) };
}

/** The same lanes for nothing, to ask only whether the demand can be carried. */
export function withoutCosts(lanes: Lanes): Lanes {
  return mapLanes(lanes, (cost) => (cost < Infinity ? 0 : cost));
}

/** No unit costs more than this on its way, handling included. */
export function dearestUnit({ lanes, scenarios }: Problem): number {
  const dearestIn = (rows: readonly ArrayLike<number>[]): number => {
    let dearest = 0;
    for (const row of rows) {
      for (let at = 0; at < row.length; at++)
        if (row[at] > dearest && row[at] < Infinity) dearest = row[at];
    }
    return dearest;
  };
  return sumOf([...tablesOf(lanes), scenarios.map(({ handling }) => handling)], dearestIn);
}

export function fixedCostOf({ facilities }: Problem, siting: Siting): number {
  return sumOf(facilities, ({ fixedCost }, at) => fixedCost * siting[at]);
}

export function openIn(siting: Siting): number[] {
  return siting.flatMap((isOpen, facility) => (isOpen === 1 ? [facility] : []));
}
