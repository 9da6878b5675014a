/** Compares two plans off the application's thread, so that large ones do not freeze it. */
import type { ModelDeclaration } from '../../../solver/core/model.ts';
import type { Tables } from '../../../solver/core/table.ts';
import { answerJob } from '../../one-off-worker.ts';
import { decodeDataset } from '../../store/datasets.ts';
import type { EncodedDataset } from '../../store/datasets.ts';
import type { PlanSummary } from '../../store/records.ts';
import { comparePlans } from './compare.ts';
import type { Contender } from './compare.ts';
import type { Pair } from './report.ts';

export interface StoredContender {
  readonly plan: PlanSummary;
  readonly dataset: EncodedDataset;
  readonly tablesJson: string | undefined;
}

export interface ComparisonJob extends Pair<StoredContender> {
  readonly model: ModelDeclaration;
  readonly locale?: string;
}

function decode({ plan, dataset, tablesJson }: StoredContender): Contender {
  const { options, appVersion, settings, result } = plan;
  const run = { options, appVersion, input: { ...decodeDataset(dataset), settings } };
  if (!result || result.objective === null || !tablesJson) return { ...run, outcome: null };
  return { ...run, outcome: { figures: result.figures, tables: JSON.parse(tablesJson) as Tables } };
}

await answerJob(({ model, before, after, locale }: ComparisonJob) =>
  comparePlans(model, { before: decode(before), after: decode(after) }, locale),
);
