import type { Services } from './handler.ts';

export interface ComparisonApi {}

export function comparisonApi(services: Services): ComparisonApi {
  return {};
}
