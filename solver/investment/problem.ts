import type { Build, Periods, System } from './system.ts';

/** The relative error within which two costs are equal. */
export const TOLERANCE = 1e-6;

export interface Options {
  /** Null where none is set. */
  readonly targetGap: number | null;
  readonly mipGap: number;
  readonly evaluation: 'stratified' | 'random' | 'exact';
  readonly batches: number;
  readonly batchSize: number;
  readonly mostClusters: number;
  readonly embeddedClusters: number;
  readonly boundClusters: number;
  readonly warmCuts: number;
}

/** In the planner's units. */
export interface InvestmentProblem {
  readonly system: System;
  /** Its weights are hours. */
  readonly year: Periods;
  readonly periodNames: readonly string[];
  readonly options: Options;
}

/** In the planner's units. */
export interface InvestmentPlan {
  readonly build: Build;
  /** For each period in turn, a value for each of the grid's columns. */
  readonly operations: Float64Array;
}
