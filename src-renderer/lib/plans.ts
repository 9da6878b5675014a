import type { Result, RunOptions } from '../../solver/core/result.ts';
import type { AppInfo, PlanSummary } from '../../src-main/app/api.ts';
import { call } from './api.ts';
import { format, locale } from './locale.ts';
import { go, studyLink } from './router.svelte.ts';

export type ModelInfo = AppInfo['models'][number];

export function isActive(plan: PlanSummary | null | undefined): boolean {
  return plan?.state === 'running' || plan?.state === 'queued';
}

export async function solveStudy(studyId: number, options: RunOptions): Promise<void> {
  await call('plans.solve', { studyId, options, locale });
  go(studyLink(studyId));
}

/** A dash where there is no plan. */
export function costOf(plan: PlanSummary | null): string {
  const objective = plan?.result?.objective ?? null;
  if (objective === null) return '–';
  const cost = format.money(objective, plan?.result?.units.money);
  return plan?.result?.estimate ? `≈ ${cost}` : cost;
}

/** For the head of a column of objectives. */
export function objectiveName(results: readonly (Pick<Result, 'criterion'> | null)[]): string {
  const names = new Set(results.flatMap((result) => (result ? (result.criterion ?? 'Cost') : [])));
  return names.size > 1 ? 'Objective' : ([...names].at(0) ?? 'Cost');
}

export function gapText(gap: number | null | undefined): string {
  return typeof gap === 'number' ? format.gap(gap) : '–';
}
