import type { Services } from './handler.ts';

export interface AdjustmentApi {}

export function adjustmentApi(services: Services): AdjustmentApi {
  return {};
}
