/** Costing a siting on all scenarios, shared out among the crew. */
import { sumOf } from '../../core/arithmetic.ts';
import { fixedCostOf } from '../problem.ts';
import type { Problem, Routing, Siting } from '../problem.ts';
import { weightedSum } from '../relaxation/cut.ts';
import type { Cut } from '../relaxation/cut.ts';
import type { Costed } from '../search/judge.ts';
import type { Failure } from './router.ts';
import type { Shift } from './shift.ts';

/** Each shift starts cold, so they are few. Their number does not depend on the threads, nor then does a plan. */
const SHIFTS = { most: 4, leastScenarios: 12 };

export interface RoutingTask {
  readonly kind: 'route';
  readonly siting: Siting;
  readonly first: number;
  readonly end: number;
  /** The seconds before the run's deadline at which it must end. */
  readonly reserve: number;
}

export type Routings = { readonly routings: readonly Routing[] } | { readonly failure: Failure };

/** The first siting may take this much longer than the run, since a late plan is better than none. */
const OVERTIME_SECONDS = 25;

export function tasksFor(
  { scenarios }: Problem,
  siting: Siting,
  isEssential: boolean,
): RoutingTask[] {
  const count = Math.max(
    1,
    Math.min(SHIFTS.most, Math.floor(scenarios.length / SHIFTS.leastScenarios)),
  );
  const startOf = (shift: number): number => Math.floor((shift * scenarios.length) / count);
  const reserve = isEssential ? -OVERTIME_SECONDS : 0;
  return Array.from({ length: count }, (_, at) => ({
    kind: 'route',
    siting,
    first: startOf(at),
    end: startOf(at + 1),
    reserve,
  }));
}

export function joinShifts(
  problem: Problem,
  siting: Siting,
  shifts: readonly Shift[],
): Costed<Routings> | null {
  const effort = sumOf(shifts, (shift) => shift.effort);
  const failed = shifts.find((shift) => shift.kind === 'failed');
  if (failed)
    return {
      cost: Infinity,
      cuts: [],
      barriers: [failed.barrier],
      detail: { failure: failed.failure },
      effort,
    };
  const routed = shifts.filter((shift) => shift.kind === 'routed');
  if (routed.length < shifts.length) return null;

  const fixed: Cut = { constant: 0, slopes: problem.facilities.map(({ fixedCost }) => fixedCost) };
  return {
    cost: fixedCostOf(problem, siting) + sumOf(routed, ({ cost }) => cost),
    cuts: routed[0].cuts.map((_, kind) =>
      weightedSum([fixed, ...routed.map(({ cuts }) => cuts[kind])], () => 1),
    ),
    barriers: [],
    detail: { routings: routed.flatMap(({ routings }) => routings) },
    effort,
  };
}
