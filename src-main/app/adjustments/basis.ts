/** What a plan keeps of the one that it was made from, and which bounds carry over. */
import { z } from 'zod';
import type { Step } from '../../../solver/core/adjuster.ts';
import type { Inherited } from '../../../solver/core/hand-made.ts';
import { adjusterOf } from '../../../solver/core/locked-referee.ts';
import type { Tables } from '../../../solver/core/table.ts';
import type { PlanSummary } from '../../store/records.ts';
import { isFiled } from '../../study-file/remark.ts';
import type { Bench } from './bench.ts';

const BASIS = z.object({
  locked: z.array(z.string()),
  /** A bound on every complete plan for the same input, whatever it locks. */
  floor: z.number().nullable(),
});
export type Basis = z.infer<typeof BASIS>;

/** A file's bound is only a claim, and comes without the locks that it may be about. */
function isBoundTrusted({ outdated, remark }: PlanSummary): boolean {
  return !outdated && !isFiled(remark);
}

export function basisOf(plan: PlanSummary): Basis {
  const { basis, result } = plan;
  const isGlobal = result !== null && result.status !== 'partial' && result.scope === undefined;
  const stored = BASIS.safeParse(basis).data ?? { locked: [], floor: null };
  if (!isBoundTrusted(plan)) return { ...stored, floor: null };
  return isGlobal ? { ...stored, floor: result.bound } : stored;
}

export function binsTouchedBy(steps: readonly Step[]): Set<string> {
  const bins = steps.flatMap((step) => (step.kind === 'type' ? [step.bin] : [step.from, step.to]));
  return new Set(bins.filter((bin) => bin !== null));
}

/**
 * The earlier plan's own bound holds for the same input, with the same bins locked, and for plans
 * that serve as much. Failing that, a complete plan still has the floor.
 */
export function inheritedBound(
  { model, problem, plan, tables: before }: Bench,
  tables: Tables,
  { touched, complete }: { touched: ReadonlySet<string>; complete: boolean },
): Inherited {
  const { locked, floor } = basisOf(plan);
  const present = new Set(tables.bins.map(({ bin }) => bin));
  const keepsLocks = locked.every((bin) => present.has(bin) && !touched.has(bin));
  const holds =
    isBoundTrusted(plan) &&
    (plan.result?.scope === undefined || keepsLocks) &&
    adjusterOf(model).servesAsMuch(problem, tables, before);
  const { bound = null, scope } = plan.result ?? {};
  if (holds && bound !== null) return { bound, scope };
  return { bound: complete ? floor : null };
}
