import type { Services } from './handler.ts';

export interface StudyFileApi {}

export function studyFileApi(services: Services): StudyFileApi {
  return {};
}
