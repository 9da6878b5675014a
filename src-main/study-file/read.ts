import { NumberFormat } from '../../solver/core/format.ts';
import { withDefaults } from '../../solver/core/model.ts';
import type { Model } from '../../solver/core/model.ts';
import { messageOf } from '../../solver/core/problems.ts';
import { validateSettings } from '../../solver/core/validate.ts';
import { MODELS } from '../../solver/registry.ts';
import type { Dataset } from '../store/datasets.ts';
import type { PortablePlan } from '../store/records.ts';
import { UserError } from '../user-error.ts';
import { damaged, unseal, UPDATE } from './envelope.ts';
import { STUDY_FILE } from './format.ts';
import type { FiledPlan, StudyFile } from './format.ts';
import { declaredTables, recheck } from './recheck.ts';
import { markedAsFiled } from './remark.ts';

export interface ReadJob {
  readonly base64: string;
  readonly locale?: string;
}

/** A study that is fit to be stored. */
export interface ReadStudy {
  readonly study: StudyFile['study'];
  /** Each is a `Dataset` in JSON, which leaves a thread far sooner than its rows would. */
  readonly datasets: readonly string[];
  /** The oldest first. A `datasetId` is an index into `datasets`. */
  readonly plans: readonly PortablePlan[];
  /** A sentence for each plan that failed its check. */
  readonly leftOut: readonly string[];
}

export function readStudyFile({ base64, locale }: ReadJob): ReadStudy {
  const file = parse(unseal(Buffer.from(base64, 'base64')));
  const model = modelOf(file);
  const datasets = file.datasets.map(({ tables, units, resources }) => ({
    tables: { ...tables, ...declaredTables(model.tables, tables) },
    units,
    resources: resources ?? undefined,
  }));

  const format = new NumberFormat(locale);
  const plans: PortablePlan[] = [];
  const leftOut: string[] = [];
  for (const [index, plan] of file.plans.entries()) {
    try {
      plans.push(admit(model, plan, datasets[plan.dataset], format));
    } catch (error) {
      leftOut.push(
        `Plan ${index + 1} of the file failed its check and was left out. ${messageOf(error)}`,
      );
    }
  }
  return {
    study: { ...file.study, settings: withDefaults(model, file.study.settings) },
    datasets: datasets.map((dataset) => JSON.stringify(dataset)),
    plans,
    leftOut,
  };
}

function parse(json: unknown): StudyFile {
  const { data, error } = STUDY_FILE.safeParse(json, {
    error: ({ input }) => (input === undefined ? 'missing' : undefined),
  });
  if (data) return data;
  const [{ path, message }] = error.issues;
  throw damaged(`${path.join('.') || 'its content'} is wrong (${message}).`);
}

/** Models, tables and settings are added to Stowage without any change to the format. */
function modelOf({ study, datasets }: StudyFile): Model {
  const model = MODELS.find(({ name }) => name === study.model);
  if (!model) throw lacking('model', study.model);
  const isUnknown = (declared: readonly { name: string }[], name: string): boolean =>
    !declared.some((known) => known.name === name);

  for (const [name, rows] of Object.entries(datasets[study.dataset].tables)) {
    if (rows.length > 0 && isUnknown(model.tables, name)) throw lacking('table', name);
  }
  const setting = Object.keys(study.settings).find((name) => isUnknown(model.settings, name));
  if (setting !== undefined) throw lacking('setting', setting);
  const [fault] = validateSettings(model, study.settings);
  if (fault) throw damaged(`its setting ${fault.setting} is wrong. ${fault.cause}`);
  return model;
}

function lacking(kind: string, name: string): UserError {
  return new UserError(`It uses the ${kind} "${name}", which this version lacks. ${UPDATE}`);
}

function admit(model: Model, plan: FiledPlan, data: Dataset, format: NumberFormat): PortablePlan {
  const { dataset, result: filed, tables: filedTables, ...facts } = plan;
  const settings = withDefaults(model, plan.settings);
  const run = { ...facts, datasetId: dataset, settings, remark: markedAsFiled(plan.remark) };
  if (!filed) return { ...run, result: null, tablesJson: null };

  const { tables, ...result } = recheck(
    model,
    { ...data, settings },
    filed,
    filedTables ?? {},
    format,
  );
  return { ...run, result, tablesJson: JSON.stringify(tables) };
}
