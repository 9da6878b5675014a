import type { Services } from './handler.ts';

export interface SweepApi {}

export function sweepApi(services: Services): SweepApi {
  return {};
}
