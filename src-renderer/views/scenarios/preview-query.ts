import type { ScenarioPreview } from '../../../src-main/app/api.ts';
import { call } from '../../lib/api.ts';
import { Query } from '../../lib/query.svelte.ts';

export function previewQuery(studyId: number): Query<ScenarioPreview> {
  return new Query(
    () => call('scenarios.preview', { studyId }),
    (event) => event.kind === 'changed' && event.studyId === studyId && event.what === 'study',
  );
}
