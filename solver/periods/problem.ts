/** The question in the planner's terms. Periods count from 0, which is now. */
import type { Brief } from '../program/brief.ts';
import type { Attitude } from '../program/statement.ts';

/** A limit that is not given is infinite. */
export interface Contract {
  readonly name: string;
  readonly capacity: number;
  /** For each period that it runs. */
  readonly cost: number;
  readonly fee: number;
  readonly leadTime: number;
  readonly duration: number;
  readonly maxSigned: number;
  readonly maxRunning: number;
  readonly nowOnly: boolean;
}

/** One period, after one history. Its demand and price are known before anything is signed there. */
export interface TreeNode {
  readonly name: string;
  /** The root's is −1. */
  readonly parent: number;
  readonly period: number;
  /** Of reaching it. */
  readonly probability: number;
  readonly demand: number;
  /** Null where there is no spot market. The limit is then 0. */
  readonly spotPrice: number | null;
  readonly spotLimit: number;
  /** How many demand paths go through it, if it was made from any. */
  readonly paths?: number;
  /** The row to which a complaint about its demand points. */
  readonly source?: { readonly table: string; readonly row: number };
}

export interface Horizon {
  readonly periods: readonly string[];
  /** Whether period 0 was put before the user's own, and so has no demand. */
  readonly startsEarly: boolean;
  /** Depth first. Every leaf is in the last period. */
  readonly nodes: readonly TreeNode[];
  /** For a tree that merges paths: the share of the variance of their demand that it keeps. */
  readonly detailKept?: number;
}

export interface Terms extends Horizon {
  readonly contracts: readonly Contract[];
  /** By period. */
  readonly held: readonly number[];
  /** Null where all demand must be met. */
  readonly shortageCost: number | null;
  readonly discountRate: number;
  /** The share of a contract's cost that counts in the periods after the last. */
  readonly pastHorizon: number;
  readonly attitude: Attitude;
}

/** The stated variables of one period. A contract that cannot be signed in it has −1. */
export interface PeriodVariables {
  readonly signed: readonly number[];
  readonly spot: number;
  readonly shortage: number;
}

export interface PeriodsProblem extends Terms {
  readonly variables: readonly PeriodVariables[];
  readonly brief: Brief;
}
