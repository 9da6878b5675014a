import type { Draft } from '../../../solver/core/adjuster.ts';
import type { Prepared } from '../../../solver/core/hand-made.ts';
import { adjusterOf } from '../../../solver/core/locked-referee.ts';
import { prepareValid } from '../../../solver/core/referee.ts';
import type { Tables } from '../../../solver/core/table.ts';
import { findModel } from '../../../solver/registry.ts';
import type { PlanSummary } from '../../store/records.ts';
import type { Store } from '../../store/store.ts';
import { UserError } from '../../user-error.ts';

/** A stored plan, laid out against its study's data as it is now. */
export interface Bench extends Prepared<unknown> {
  readonly plan: PlanSummary;
  readonly tables: Tables;
  readonly draft: Draft;
  readonly notes: readonly string[];
}

/** Keeps the last bench, since a large order takes a second to prepare and each move asks for it. */
export function benches(store: Store): (planId: number) => Bench {
  let last: { key: string; bench: Bench } | undefined;
  return (planId) => {
    const plan = store.plans.summary(planId);
    if (plan.state === 'queued' || plan.state === 'running') {
      throw new UserError('This plan is still being solved. Stop it, or wait for it.');
    }
    const { datasetId, settings } = store.studies.outline(plan.studyId);
    const key = JSON.stringify([planId, datasetId, settings]);
    if (last?.key !== key) last = { key, bench: openBench(store, plan) };
    return last.bench;
  };
}

function openBench(store: Store, plan: PlanSummary): Bench {
  const { tables } = store.plans.get(plan.id);
  if (!tables || plan.result?.objective === null)
    throw new UserError('This run has no plan to adjust.');
  const { model: name, input } = store.studies.get(plan.studyId);
  const model = findModel(name);
  const adjuster = adjusterOf(model);
  const { problem, warnings } = prepareValid(model, input);
  return { model, input, problem, warnings, plan, tables, ...adjuster.open(problem, tables) };
}
