import type { Services } from './handler.ts';

export interface CatalogApi {}

export function catalogApi(services: Services): CatalogApi {
  return {};
}
