import { z } from 'zod';
import { declarationOf } from '../../solver/core/model.ts';
import type { Units } from '../../solver/core/table.ts';
import { findModel } from '../../solver/registry.ts';
import { askWorker } from '../one-off-worker.ts';
import type { PlanSummary } from '../store/records.ts';
import { UserError } from '../user-error.ts';
import type { Differences, Pair } from './comparisons/report.ts';
import type { ComparisonJob, StoredContender } from './comparisons/worker.ts';
import { handler, ID, LOCALE } from './handler.ts';
import type { Handler, Services } from './handler.ts';

export interface ComparedPlan {
  readonly plan: PlanSummary;
  readonly number: number;
  readonly studyName: string;
  readonly units: Units;
}

export interface Comparison extends Pair<ComparedPlan>, Differences {}

/** A study's plans, the newest first. */
export interface Candidates {
  readonly studyId: number;
  readonly name: string;
  readonly plans: readonly PlanSummary[];
}

export interface ComparisonApi {
  /** The studies of a model that have plans, the most recently used first. */
  'comparisons.candidates': Handler<{ model: string }, Candidates[]>;
  /** What changed from the first plan to the second. They may be of different studies. */
  'comparisons.get': Handler<{ planId: number; otherPlanId: number; locale?: string }, Comparison>;
}

const COMPARE = z.strictObject({ planId: ID, otherPlanId: ID, locale: LOCALE.optional() });

export function comparisonApi({ store, installation }: Services): ComparisonApi {
  function load(planId: number): { model: string; stored: StoredContender; shown: ComparedPlan } {
    const plan = store.plans.summary(planId);
    const { model, name } = store.studies.summary(plan.studyId);
    const dataset = store.datasets.encoded(plan.datasetId);
    const units = JSON.parse(dataset.units) as Units;
    return {
      model,
      stored: { plan, dataset, tablesJson: store.plans.tablesJson(planId) },
      shown: { plan, number: store.plans.numberOf(planId), studyName: name, units },
    };
  }

  return {
    'comparisons.candidates': handler(z.strictObject({ model: z.string() }), ({ model }) =>
      store.studies
        .list()
        .filter((study) => study.model === model)
        .map(({ id, name }) => ({ studyId: id, name, plans: store.plans.ofStudy(id) }))
        .filter(({ plans }) => plans.length > 0),
    ),

    'comparisons.get': handler(COMPARE, async ({ planId, otherPlanId, locale }) => {
      const [before, after] = [planId, otherPlanId].map(load);
      if (before.model !== after.model) {
        throw new UserError('These plans answer different questions, so they cannot be compared.');
      }
      const model = declarationOf(findModel(before.model));
      const job: ComparisonJob = { model, before: before.stored, after: after.stored, locale };
      const differences = await askWorker<Differences>(
        installation.bundle('comparison-worker'),
        job,
      );
      return { before: before.shown, after: after.shown, ...differences };
    }),
  };
}
