import { VERSION } from '../installation.ts';
import type { PlanSummary } from '../store/records.ts';
import type { Store } from '../store/store.ts';
import { seal } from './envelope.ts';

/** Tables go from the database into the file as text, since parsing them would take seconds. */
export function writeStudyFile(store: Store, id: number, withPlans: boolean): Promise<Buffer> {
  const { model, name, tags, origin, datasetId, settings } = store.studies.outline(id);
  const plans = withPlans ? store.plans.ofStudy(id).toReversed() : [];
  const datasetIds = [...new Set([datasetId, ...plans.map((plan) => plan.datasetId)])];
  const study = { model, name, tags, origin, dataset: 0, settings };

  const datasets = datasetIds.map((one) => {
    const { tables, units, resources } = store.datasets.encoded(one);
    return `{"units":${units},"resources":${resources ?? 'null'},"tables":${tables}}`;
  });
  const planTexts = plans.map((plan) => planJson(store, plan, datasetIds.indexOf(plan.datasetId)));
  return seal([
    `{"appVersion":${JSON.stringify(VERSION)},"study":${JSON.stringify(study)},"datasets":[`,
    ...withCommas(datasets),
    '],"plans":[',
    ...withCommas(planTexts),
    ']}',
  ]);
}

/** A plan's `basis` stays behind: it may point to other rows of this database. */
function planJson(store: Store, plan: PlanSummary, dataset: number): string {
  const { id, createdAt, appVersion, error, remark, options, settings, result } = plan;
  // A run that is still going on is filed as if it had been stopped now.
  const state = plan.state === 'queued' || plan.state === 'running' ? 'stopped' : plan.state;
  const trace = store.plans.trace(id);
  const facts = { createdAt, appVersion, state, error, remark, options, dataset, settings, result };
  const head = JSON.stringify({ ...facts, trace }).slice(0, -1);
  return `${head},"tables":${store.plans.tablesJson(id) ?? 'null'}}`;
}

function withCommas(texts: readonly string[]): string[] {
  return texts.flatMap((text, index) => (index === 0 ? [text] : [',', text]));
}
